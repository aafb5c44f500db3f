using DssDr.Domain.Tariffs;
using DssDr.Domain.Units;

namespace DssDr.Domain.Agreements.Billing;

/// <summary>What a firm is owed for one tour or consignment. <see cref="Date"/>, <see cref="Firm"/> and <see cref="Key"/> name it.</summary>
/// <param name="Work">The tour, or a record of the consignment.</param>
internal sealed record Charge(Agreement Work, IReadOnlyList<string> OrderIds, IReadOnlyList<Extra> Extras)
{
    public DateOnly Date => Work.DeliveryDate;

    public FirmId Firm => new(Work.FirmId, Work is HandedShipment);

    /// <summary>A tour's reference, or a consignment's first order.</summary>
    public string Key => Work is HandedTour tour ? tour.Reference : OrderIds[0];

    /// <summary>What the firm's papers call it.</summary>
    public string Title => Work is HandedTour ? Key : string.Join(", ", OrderIds);

    public bool Stands => Work.Stands;

    /// <summary>Zero unless it stands.</summary>
    public Money Price => !Stands ? default : Work is HandedTour tour ? tour.Figures.Cost : ((HandedShipment)Work).WholeCost;

    /// <summary>It was approved although the contract has no price for it.</summary>
    public bool LacksPrice => Stands && Work is (HandedTour { Figures.Price: null } or HandedShipment { LacksPrice: true });

    public Money ExtrasCost => Extras.Total(extra => extra.Amount);

    public Money Owed => Price + ExtrasCost;

    public bool IsAtCost => Work is HandedTour { Figures.IsAtCost: true };

    /// <summary>Whether anything is to be paid for it.</summary>
    public bool IsDue => Stands || Extras.Count > 0;

    /// <summary>The keys by which an extra or an invoice's line may name it.</summary>
    public IReadOnlyList<string> Keys => Work is HandedTour ? [Key] : OrderIds;

    /// <summary>Each <see cref="InvoiceLine.Target"/> that means this work.</summary>
    public IEnumerable<(DateOnly? Date, string Key)> Targets => Keys.Select(key => (Work is HandedTour ? (DateOnly?)null : Date, key));

    /// <summary>
    /// The part of <see cref="Owed"/> that these lines cover, at contract prices: all of it where they agree within the tolerance or
    /// their difference is accepted, and otherwise what they bill, held between zero and <see cref="Owed"/>.
    /// </summary>
    public Money InvoicedBy(IReadOnlyList<InvoiceLine> lines, Tolerance tolerance)
    {
        var net = new Money(lines.Sum(line => line.Cents));
        var isSettled = (net.Cents > 0 && tolerance.Covers(net - Owed, Owed))
            || lines.Any(line => line.Decision is { IsAccepted: true } decision && decision.Cents == (net - Owed).Cents);
        return isSettled ? Owed : new(Math.Min(Math.Max(net.Cents, 0), Owed.Cents));
    }
}

/// <summary>The one definition of spend: the sum of <see cref="Charge.Owed"/>.</summary>
internal static class Charges
{
    /// <summary>One for each tour or consignment that stands or has extras. The work may be of many dates.</summary>
    public static List<Charge> Of(IEnumerable<HandedTour> tours, IEnumerable<HandedShipment> shipments, IEnumerable<Extra> extras) =>
        [.. OfAllWork(tours, shipments, extras).Where(charge => charge.IsDue)];

    /// <summary>
    /// With the work that nothing is owed for. An order that left its carrier and came back counts where it is now, so each extra
    /// has exactly one charge, however revisions re-form the consignments.
    /// </summary>
    public static List<Charge> OfAllWork(IEnumerable<HandedTour> tours, IEnumerable<HandedShipment> shipments, IEnumerable<Extra> extras)
    {
        var recorded = extras.ToLookup(extra => (extra.DeliveryDate, extra.Firm, extra.WorkKey));
        var consignments = shipments.GroupBy(s => (s.DeliveryDate, s.CarrierId, s.OrderId))
            .Select(records => records.MaxBy(s => s.IssuedInRevision)!)
            .GroupBy(s => s.Whole[0], s => s.OrderId)
            .Select(parts => new Charge(parts.Key, [.. parts.Order(StringComparer.Ordinal)], []));
        return [.. tours.Select(tour => new Charge(tour, tour.OrderIds, [])).Concat(consignments).Select(WithExtras)];

        Charge WithExtras(Charge charge) => recorded.Count == 0 ? charge
            : charge with { Extras = [.. charge.Keys.SelectMany(key => recorded[(charge.Date, charge.Firm, key)]).OrderBy(e => e.Id)] };
    }
}
