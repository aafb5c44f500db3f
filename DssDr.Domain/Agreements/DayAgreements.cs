using DssDr.Domain.Plans;
using DssDr.Domain.Tariffs;
using DssDr.Domain.Wording;

namespace DssDr.Domain.Agreements;

/// <summary>All work that was ever issued for one date, withdrawn work included.</summary>
internal sealed record DayAgreements(IReadOnlyList<HandedTour> Tours, IReadOnlyList<HandedShipment> Shipments)
{
    public static DayAgreements None { get; } = new([], []);

    /// <summary>Each tour, and each consignment once.</summary>
    public IEnumerable<Agreement> All => Tours.Concat<Agreement>(Shipments.Where(s => s.Leads));

    /// <summary>All that is stored: each tour, and each shipped order.</summary>
    public IEnumerable<Agreement> Records => Tours.Concat<Agreement>(Shipments);

    /// <summary>What the firms have yet to hear.</summary>
    public IEnumerable<Notice> Notices => All.Where(work => work.News is not null).Select(work => Notice.Of(work, work.News!.Value));

    /// <summary>Work of the approved plan that its firm will not do.</summary>
    public IEnumerable<Agreement> Off => All.Where(work => work is { IsCurrent: true, IsOff: true });

    /// <summary>The approved plan's orders that are on nobody's papers, each with the cause.</summary>
    public IEnumerable<UnplannedOrder> NotCarried(Plan approved, Day? day = null) =>
        approved.Unplanned.Concat(Off.SelectMany(work => work.OrderIds, (work, id) => new UnplannedOrder(id, P($"{WhyOff(work, day)}."))));

    /// <summary>Each of the firm's tours, or each of its consignments once.</summary>
    public IEnumerable<Agreement> Of(FirmId firm) => All.Where(work => work.FirmId == firm.Id && (work is HandedShipment) == firm.IsCarrier);

    /// <summary>The tours that are to be driven with a truck of this fleet.</summary>
    public IEnumerable<HandedTour> On(string providerId, string vehicleTypeId) =>
        Tours.Where(t => t.Stands && t.Tour.Uses(providerId, vehicleTypeId));

    /// <summary>Work whose state is not as in an earlier reading of the same approved plan's agreements, or null.</summary>
    public Agreement? AnsweredSince(DayAgreements earlier) => All.Zip(earlier.All)
        .FirstOrDefault(work => work.First.State != work.Second.State || (work.First as HandedTour)?.RefusesMore != (work.Second as HandedTour)?.RefusesMore)
        .First;

    public static Phrase WhyOff(Agreement work, Day? day = null) =>
        work.State == TourState.Lost ? P($"{work.Name} lost its truck") : P($"{work.FirmIn(day)} refused {work.Name}");
}
