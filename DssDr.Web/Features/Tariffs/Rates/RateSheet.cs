using DssDr.Domain;
using DssDr.Domain.Tariffs;
using DssDr.Domain.Tariffs.Versions;
using DssDr.Domain.Units;
using DssDr.Domain.Wording;
using DssDr.Web.Files.Columns;

namespace DssDr.Web.Features.Tariffs.Rates;

/// <summary>A rectangle of the grid, both ends included. Its loads are where rows start, in the firm's measure.</summary>
internal sealed record CellRange(decimal FromLoad, int FromZone, decimal ToLoad, int ToZone)
{
    public static CellRange All { get; } = new(0, 0, int.MaxValue, int.MaxValue);

    public bool Holds(decimal load, int zone) => load >= FromLoad && load <= ToLoad && zone >= FromZone && zone <= ToZone;

    public bool Holds(Rate rate) => Holds(rate.From, rate.Zone);
}

/// <summary>
/// The rates of one depot and truck type as the contract prints them, loads down and zones across. Each edit gives a new contract and
/// says what it did.
/// </summary>
/// <param name="truck">Null: the rates for every truck type that has none of its own.</param>
internal sealed class RateSheet(Contract contract, string depotId, List<decimal> loads, List<int> zones, string? truck = null)
{
    private static readonly decimal HighestPrice = Measures.Price.Most;

    private readonly Dictionary<(decimal Load, int Zone), Rate> _cells =
        contract.Rates.Where(rate => rate.DepotId == depotId && rate.VehicleTypeId == truck).ToDictionary(rate => (rate.From, rate.Zone));

    public List<decimal> Loads => loads;

    public List<int> Zones => zones;

    /// <summary>The card without its rates, for its measure and its zones' names.</summary>
    public RateCard Card => field ??= (contract with { Rates = [] }).AsCard();

    /// <summary>Which figure of the cells is shown and entered.</summary>
    public RateFigure Figure { get; init; } = RateFigure.Price;

    public bool HasEnds => _cells.Values.Any(rate => rate.To is not null);

    public bool IsAllFlat => _cells.Count > 0 && _cells.Values.All(rate => rate.PricePerTour is not null);

    private ILookup<decimal, Rate> Rows => field ??= _cells.Values.ToLookup(rate => rate.From);

    private Phrase Name => truck is null ? Phrase.AsIs(depotId) : P($"{depotId} for {truck} trucks");

    public Rate? this[decimal load, int zone] => _cells.GetValueOrDefault((load, zone));

    public List<Rate> In(CellRange range) => [.. _cells.Values.Where(range.Holds)];

    /// <summary>The upper end that all cells of the row have, if there is one.</summary>
    public decimal? EndOf(decimal load) => Rows[load].Select(rate => rate.To).Distinct().ToList() is [var shared] ? shared : null;

    /// <summary>Lays a block over the grid from the range's first cell. A single value fills the whole range; an empty cell clears.</summary>
    /// <param name="ownLoads">The block's own rows, where it names them; likewise <paramref name="ownZones"/>.</param>
    public (Contract, Phrase) Enter(CellRange range, decimal?[][] block, List<PastedBand>? ownLoads = null, List<int>? ownZones = null)
    {
        var rows = ownLoads?.ConvertAll(band => band.From) ?? [.. loads.SkipWhile(load => load < range.FromLoad)];
        var columns = ownZones ?? [.. zones.SkipWhile(zone => zone < range.FromZone)];
        if (block.Length > rows.Count || block[0].Length > columns.Count)
        {
            throw new RefusalException(
                T($"The block has {Format.Count(block.Length, "row")} and {Format.Count(block[0].Length, "column")}, "
                + $"but from this cell there is room for {rows.Count} and {columns.Count}. "
                + $"Start at another cell, or add loads or zones first."));
        }

        var entries = block is [[var only]] && ownLoads is null && ownZones is null
            ? rows.SelectMany(load => columns.Where(zone => range.Holds(load, zone)).Select(zone => (Load: load, Zone: zone, Price: only))).ToList()
            : [.. block.SelectMany((row, r) => row.Select((price, c) => (rows[r], columns[c], price)))];
        var cells = _cells.ToDictionary();
        var blanks = entries.Select(entry => entry.Load).Distinct().ToDictionary(load => load, Blank);
        foreach (var (load, zone, price) in entries)
        {
            cells.Remove((load, zone), out var rate);
            if (Figure != RateFigure.Price && (rate is not null || price is not null))
            {
                var cell = blanks[load] with { Zone = zone };
                cells[(load, zone)] =
                    Figure.Set(rate ?? throw new RefusalException(T($"{cell.Cell(Card)} has no price yet. Enter that first.")), price)
                    .Checked(Card);
            }
            else if (price is { } given)
            {
                rate ??= blanks[load] with { Zone = zone };
                var end = ownLoads?.Find(band => band.From == load)?.To ?? rate.To;
                cells[(load, zone)] = Priced(rate with { To = end }, given, rate.PricePerTour is not null).Checked(Card);
            }
        }

        var count = Figure.Called.Count(entries.Count);
        return (With(cells.Values),
            entries.TrueForAll(entry => entry.Price is null) ? P($"Cleared {count} from {Name}") : P($"Entered {count} from {Name}"));
    }

    /// <summary>Gives each rate of the range the same limits. A null value takes the limit away.</summary>
    public (Contract, Phrase) Limit(CellRange range, IReadOnlyList<(RateFigure Figure, decimal? Value)> limits) =>
        (With(_cells.Values.Select(rate => range.Holds(rate)
            ? limits.Aggregate(rate, (r, one) => one.Figure.Set(r, one.Value)).Checked(Card) : rate)),
            P($"Changed the {limits.Select(one => one.Figure.Called.One):all} of {Phrase.Count(In(range).Count, "rate")} from {Name}"));

    /// <summary>Rounds to cents, or to the decimals that a rate has where those are more. Minimums and maximums go along.</summary>
    public (Contract, Phrase) Raise(CellRange range, decimal percent, bool everyDepot)
    {
        var chosen = contract.Rates.Where(rate => (everyDepot || rate.DepotId == depotId) && rate.VehicleTypeId == truck && range.Holds(rate))
            .ToHashSet();
        var (count, start) = (Phrase.Count(chosen.Count, "rate"), everyDepot ? P($"every depot|from") : Name);
        return (contract with { Rates = [.. contract.Rates.Select(rate => chosen.Contains(rate) ? Changed(rate) : rate)] },
            percent < 0
                ? P($"Lowered {count} from {start} by {-percent:0.####} %") : P($"Raised {count} from {start} by {percent:0.####} %"));

        Rate Changed(Rate rate) => Priced(rate, Raised(rate.Listed()), rate.PricePerTour is not null) with
        {
            Minimum = rate.Minimum is { } least ? Money.FromAmount(Raised(least.Amount)) : null,
            Maximum = rate.Maximum is { } most ? Money.FromAmount(Raised(most.Amount)) : null,
        };

        decimal Raised(decimal price) => Math.Round(price * (100 + percent) / 100, Enumerable.Range(2, 5).FirstOrDefault(d => Math.Round(price, d) == price, 6), MidpointRounding.AwayFromZero);
    }

    /// <summary>The numbers stay; only what they are a price for changes.</summary>
    public (Contract, Phrase) Declare(CellRange range, bool perTour) =>
        (With(_cells.Values.Select(rate => range.Holds(rate) ? Priced(rate, rate.Listed(), perTour) : rate)),
            perTour ? P($"Made {Phrase.Count(In(range).Count, "rate")} from {Name} a flat price")
                : P($"Made {Phrase.Count(In(range).Count, "rate")} from {Name} a price per {Card.Terms.OneUnit}"));

    /// <summary>A card holds prices per kg, but most sheets print them per 100.</summary>
    public (Contract, Phrase) DeclarePerHundred(CellRange range) =>
        (With(_cells.Values.Select(rate => range.Holds(rate) ? Priced(rate, rate.Listed() / 100, perTour: false) : rate)),
            P($"Turned {Phrase.Count(In(range).Count, "rate")} from {Name} into prices per kg, a hundredth of what was there"));

    /// <summary>From another depot, with the rates for each truck type.</summary>
    public (Contract, Phrase) CopyFrom(string otherDepotId)
    {
        var copies = contract.Rates.Where(rate => rate.DepotId == otherDepotId).Select(rate => rate with { DepotId = depotId });
        return (contract with { Rates = [.. contract.Rates.Where(rate => rate.DepotId != depotId), .. copies] },
            P($"Copied the rates of {otherDepotId} to {depotId}"));
    }

    public (Contract, Phrase) CopyFromEveryTruck() =>
        (With(contract.Rates.Where(rate => rate.DepotId == depotId && rate.VehicleTypeId is null)
            .Select(rate => rate with { VehicleTypeId = truck })),
            P($"Copied the rates for every truck to {Name}"));

    public (Contract, Phrase) RemoveLoads(CellRange range) =>
        (With(_cells.Values.Where(rate => rate.From < range.FromLoad || rate.From > range.ToLoad)),
            P($"Removed {Phrase.Count(loads.Count(load => range.Holds(load, range.FromZone)), "load row")} from {Name}|depot"));

    private static Rate Priced(Rate rate, decimal price, bool perTour) => price < 0 || price > HighestPrice
        ? throw new RefusalException(T($"A rate lies between 0 and {HighestPrice:#,0}, which {price:#,0.00} does not."))
        : rate with { PricePerUnit = perTour ? null : Math.Round(price, 6), PricePerTour = perTour ? Money.FromAmount(price) : null };

    /// <summary>A new cell is of the kind of its row, else of the nearest row. It ends where its row does, or the band that it splits.</summary>
    private Rate Blank(decimal load)
    {
        var like = Rows.MinBy(row => Math.Abs(row.Key - load))?.First() ?? (contract.Rates is [var first, ..] ? first : null);
        var end = Rows.Where(row => row.Key <= load).MaxBy(row => row.Key) is { } above ? EndOf(above.Key) : null;
        return new Rate("", depotId, 0, 0, null)
        {
            From = load,
            To = end >= load ? end : null,
            VehicleTypeId = truck,
            PricePerTour = like?.PricePerTour,
        }.For(contract.Firm);
    }

    private Contract With(IEnumerable<Rate> own) =>
        contract with { Rates = [.. contract.Rates.Where(rate => rate.DepotId != depotId || rate.VehicleTypeId != truck), .. own] };
}
