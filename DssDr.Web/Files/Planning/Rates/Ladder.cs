using DssDr.Domain.Tariffs;
using DssDr.Domain.Units;
using DssDr.Domain.Wording;
using static DssDr.Web.Files.Phrases;

namespace DssDr.Web.Files.Planning.Rates;

/// <summary>One firm's prices from one depot to one zone, each from its load on.</summary>
internal sealed class Ladder(string depot, CardTerms terms, ReadLog log)
{
    /// <summary>A price that leaps by more than this from one load to the next is probably a slip, or of the other kind.</summary>
    private const int Leap = 5;

    public List<RateCell> Cells { get; } = [];

    public void AddTo(List<Rate> rates)
    {
        Cells.Sort((a, b) => a.Band.Position != b.Band.Position ? a.Band.Position.CompareTo(b.Band.Position) : a.Cell - b.Cell);
        var first = rates.Count;
        RateCell? previous = null;
        var isCut = false;
        foreach (var cell in Cells)
        {
            if (cell.Price is not { } price)
            {
                // Below the first price, loads are billed as that one anyway.
                var answer = previous is null || isCut ? null : Unpriced(cell);
                if (answer == "no-zone")
                {
                    rates.RemoveRange(first, rates.Count - first);
                    return;
                }

                if (answer is not null)
                {
                    isCut = answer == "no-price";
                    rates[^1] = rates[^1] with { To = isCut ? cell.Band.Position - RateMeasure.GapOf(terms) : cell.Band.To };
                }
            }
            else if (previous is null || Follows(previous, cell))
            {
                // A sheet's band that reaches the next needs no end of its own.
                if (previous is { IsClean: false } && rates[^1].To + terms.Step >= cell.Band.Position && !isCut)
                {
                    rates[^1] = rates[^1] with { To = null };
                }

                rates.Add(RateOf(cell, price));
                isCut = false;
                previous = cell;
                if (price == 0)
                {
                    log.Warn(cell.At(
                        P($"The price is 0, so such loads cost only their fees. If there is no price, leave the cell empty.")));
                }
            }
        }
    }

    private Rate RateOf(RateCell cell, decimal price) => new Rate("", depot, cell.Zone, 0, cell.IsPerTour == true ? null : price)
    {
        From = cell.Band.Position,
        To = cell.Band.To,
        PricePerTour = cell.IsPerTour == true ? Money.FromAmount(price) : null,
        Minimum = cell.Minimum,
        Maximum = cell.Maximum,
        VehicleTypeId = cell.Truck,
    }.For(cell.Firm);

    private bool Follows(RateCell previous, RateCell cell)
    {
        if (previous.Band.Position == cell.Band.Position)
        {
            if (RateOf(previous, previous.Price!.Value) != RateOf(cell, cell.Price!.Value))
            {
                var other = previous.At(Phrase.Empty);
                log.Fault(cell.At(P($"{cell.Firm} has another price from {depot} to zone {cell.Zone} "
                    + $"for {terms.Words(cell.Band.Position)}, in {SourceName(other.Source)}, row {other.Row}. "
                    + $"Keep one of them, or name each one's provider and depot.")));
            }

            return false;
        }

        if (previous.IsPerTour == cell.IsPerTour && (cell.IsPerTour == true ? cell.Price * Leap < previous.Price : cell.Price > previous.Price * Leap) && previous.Price > 0)
        {
            var (from, to) = (Figure(previous.Price!.Value), Figure(cell.Price!.Value));
            log.Warn(cell.At(cell.IsPerTour == true
                ? P($"The price leaps from {from} to {to}, and is read per tour like the one before.")
                : P($"The price leaps from {from} to {to}, and is read per unit like the one before.")));
        }

        return true;
    }

    private string? Unpriced(RateCell cell) => log.Ask(
        Topics.OnRequest,
        cell.About(P($"{cell.Firm} has no price to zone {cell.Zone} from {terms.Words(cell.Band.Position)} on, "
            + $"but has one for smaller loads.")),
        new("no-price", P($"such loads have no price")),
        new("previous", P($"price them like the smaller load before")),
        new("no-zone", P($"plan nothing with this firm to such a zone")));
}
