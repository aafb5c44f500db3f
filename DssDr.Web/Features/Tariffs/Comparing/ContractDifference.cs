using DssDr.Domain;
using DssDr.Domain.Tariffs;
using DssDr.Domain.Tariffs.Checks;
using DssDr.Domain.Tariffs.Versions;
using DssDr.Domain.Wording;
using DssDr.Web.Features.Network.Tables;
using DssDr.Web.Files.Columns;

namespace DssDr.Web.Features.Tariffs.Comparing;

/// <summary>One thing that differs, in words.</summary>
internal sealed record Difference(Phrase What, Phrase Before, Phrase After);

/// <summary>A cell that differs. Either side is null where it is empty.</summary>
internal sealed record RateChange(Rate? Before, Rate? After)
{
    public Rate Cell => (After ?? Before)!;

    /// <summary>Of the price at the cell's own load, so that flat prices and those per quantity compare.</summary>
    public decimal? Percent => Before is not null && After is not null && PriceOf(Before) is > 0 and var before
        ? (PriceOf(After) - before) * 100 / before
        : null;

    private static decimal PriceOf(Rate rate) => rate.PricePerTour?.Amount ?? (rate.Listed() * (rate.From > 0 ? rate.From : rate.To ?? 1));
}

/// <summary>What differs between two contracts.</summary>
internal sealed class ContractDifference(Contract before, Contract after)
{
    private const int MostNamed = 6;
    private static readonly Phrase None = P($"none");

    public List<Difference> Terms { get; } =
    [
        .. TermFields(after.Firm).Where(field => field.Differs(before.Terms, after.Terms))
            .Select(field => new Difference(field.Label, field.WordsWithUnit(before.Terms), field.WordsWithUnit(after.Terms))),
    ];

    public List<Difference> Ranges { get; } =
    [
        .. Pairs(before.Zones, after.Zones, range => range.Span())
            .Select(pair => new Difference((pair.After ?? pair.Before)!.Span(), Zone(pair.Before), Zone(pair.After))),
    ];

    public List<Difference> Fees { get; } =
    [
        .. Pairs(before.Fees, after.Fees, Name)
            .Select(pair => new Difference(Name((pair.After ?? pair.Before)!), pair.Before?.Shown() ?? None, pair.After?.Shown() ?? None)),
    ];

    /// <summary>Rates in different measures do not compare: the old ones are all removed, and the new ones added.</summary>
    public List<RateChange> Rates { get; } = before.Terms.Card.Measure == after.Terms.Card.Measure
        ? [.. Pairs(before.Rates, after.Rates, r => (r.DepotId, r.VehicleTypeId, r.From, r.Zone)).Select(p => new RateChange(p.Before, p.After))]
        : [.. after.Rates.Select(rate => new RateChange(null, rate)), .. before.Rates.Select(rate => new RateChange(rate, null))];

    public bool IsEmpty => Terms.Count + Ranges.Count + Rates.Count + Fees.Count == 0;

    /// <summary>"2 terms, 140 rates".</summary>
    public string Summary => IsEmpty ? T("nothing") : string.Join(", ", new[]
    {
        Terms.Count > 0 ? Format.Count(Terms.Count, "term") : null,
        Ranges.Count > 0 ? Format.Count(Ranges.Count, "zone range") : null,
        Rates.Count > 0 ? Format.Count(Rates.Count, "rate") : null,
        Fees.Count > 0 ? Format.Count(Fees.Count, "fee") : null,
    }.OfType<string>());

    /// <summary>A firm's identifier and name are no terms of its contract.</summary>
    public static IReadOnlyList<Field> TermFields(FirmId firm) =>
        [.. (firm.IsCarrier ? ContractTables.Carriers : ContractTables.Providers).Fields
            .Where(field => field is { IsKey: false, IsDescriptive: false, Name: not "name" })];

    /// <summary>The stores that the two contracts count to different zones, for each depot where zones depend on it.</summary>
    public List<Difference> Rezoned(PlanningData network)
    {
        var (old, now, zones) = (before.AsCard(), after.AsCard(), new StoreZones(network));
        List<string?> depots = old.ZonesDependOnDepot || now.ZonesDependOnDepot ? [.. network.Depots.Select(depot => depot.Id)] : [null];
        return
        [
            .. from store in network.Stores
               from depot in depots
               let there = Named(old, zones.Of(old, depot, store))
               let here = Named(now, zones.Of(now, depot, store))
               where there != here
               select new Difference(
                   depot is null ? P($"{store.Id} {store.Name}") : P($"{store.Id} {store.Name}, from {depot}"), there, here),
        ];

        static Phrase Named(RateCard card, int? zone) => zone is { } known ? P($"zone {card.ZoneName(known)}") : P($"no zone");
    }

    /// <summary>For the history: the first few differences, before and after.</summary>
    public (Phrase? From, Phrase? To) FromTo()
    {
        var (old, now) = ((before with { Rates = [] }).AsCard(), (after with { Rates = [] }).AsCard());
        var rates = Rates.Select(rate => new Difference(
            rate.Cell.Cell(rate.After is null ? old : now), rate.Before?.WithLimits(old.Terms) ?? None, rate.After?.WithLimits(now.Terms) ?? None));
        var named = Terms.Concat(Ranges).Concat(Fees).Concat(rates).Take(MostNamed).ToList();
        var more = Terms.Count + Ranges.Count + Fees.Count + Rates.Count - named.Count;
        return IsEmpty ? default : (List(d => d.Before), List(d => d.After));

        Phrase List(Func<Difference, Phrase> side)
        {
            var parts = named.ConvertAll(d => P($"{d.What}: {side(d)}"));
            return more > 0 ? P($"{parts:semicolon}; and {more:#,0} more") : P($"{parts:semicolon}");
        }
    }

    private static Phrase Name(Fee fee) => P($"{fee.Name} at {fee.Span()}");

    private static Phrase Zone(ZoneRange? range) =>
        range is null ? P($"no zone") : range.Label is null ? P($"zone {range.Zone}") : P($"zone {range.Zone} ({range.Label})");

    private static IEnumerable<(T? Before, T? After)> Pairs<T, TKey>(IEnumerable<T> before, IEnumerable<T> after, Func<T, TKey> key)
        where T : class
    {
        var (old, now) = (before.ToLookup(key), after.ToLookup(key));
        return old.Concat(now).Select(rows => rows.Key).Distinct().Select(k => (old[k].FirstOrDefault(), now[k].FirstOrDefault()))
            .Where(pair => !Equals(pair.Item1, pair.Item2));
    }
}
