using DssDr.Domain.Agreements;
using DssDr.Domain.Agreements.Billing;
using DssDr.Web.Data;
using DssDr.Web.Features.Approval;
using DssDr.Web.Features.HandOver.Outcomes;
using Microsoft.Data.Sqlite;
using Microsoft.EntityFrameworkCore;

namespace DssDr.Web.Features.Reports;

/// <summary>All that was ever issued for a date with an approved plan.</summary>
/// <param name="Stamp">Differs once a plan is approved, be it of a day that was removed and made again, a firm answers or an outcome is recorded.</param>
internal sealed record IssuedDay(DateOnly Date, string Stamp, IReadOnlyList<HandedTour> Tours, IReadOnlyList<HandedShipment> Shipments)
{
    public IReadOnlyList<Extra> Extras { get; init; } = [];

    public IReadOnlyList<Undelivered> Undelivered { get; init; } = [];

    /// <summary>Also for the work that nothing is owed for.</summary>
    public IReadOnlyList<Charge> AllWork => field ??= Domain.Agreements.Billing.Charges.OfAllWork(Tours, Shipments, Extras);

    public IReadOnlyList<Charge> Charges => field ??= [.. AllWork.Where(charge => charge.IsDue)];
}

/// <summary>The tours and shipments that reports add up. A year has some ten thousand, so a date is read again only when it has changed.</summary>
internal sealed class ApprovedDays
{
    private const string Stamps = $"""
        SELECT DeliveryDate, Version || coalesce(DecidedAt, '')
            || (SELECT coalesce(group_concat(Reference || State), '') FROM HandedTours WHERE DeliveryDate = review.DeliveryDate)
            || (SELECT coalesce(group_concat(OrderId || State), '') FROM HandedShipments WHERE DeliveryDate = review.DeliveryDate AND RecordedAt IS NOT NULL)
            || (SELECT coalesce(group_concat('+' || Id), '') FROM Extras WHERE DeliveryDate = review.DeliveryDate)
            || (SELECT coalesce(group_concat(OrderId || RecordedAt), '') FROM UndeliveredOrders WHERE DeliveryDate = review.DeliveryDate)
        FROM PlanReviews AS review WHERE State = '{nameof(ReviewState.Approved)}' AND DeliveryDate BETWEEN $0 AND $1 ORDER BY DeliveryDate
        """;

    private readonly Lock _lock = new();
    private readonly Dictionary<DateOnly, IssuedDay> _known = [];

    /// <summary>Earliest first; both dates are included. The connection and the context must share a transaction.</summary>
    public List<IssuedDay> Read(SqliteConnection connection, AppDbContext db, DateOnly from, DateOnly to)
    {
        var stamps = connection.Query(Stamps, row => (Date: row.Date(), Stamp: row.Text()), from, to);
        db.ChangeTracker.QueryTrackingBehavior = QueryTrackingBehavior.NoTracking;
        lock (_lock)
        {
            foreach (var (date, stamp) in stamps.Where(day => _known.GetValueOrDefault(day.Date)?.Stamp != day.Stamp))
            {
                _known[date] = new(
                    date, stamp, [.. db.Set<HandedTour>().Where(t => t.DeliveryDate == date)], HandedConsignments.Read(db, date))
                {
                    Extras = OutcomeTables.Extras(db, date),
                    Undelivered = OutcomeTables.Undelivered(db, date),
                };
            }

            return stamps.ConvertAll(day => _known[day.Date]);
        }
    }
}
