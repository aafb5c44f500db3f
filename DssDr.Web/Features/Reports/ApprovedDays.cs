using DssDr.Domain.Agreements;
using DssDr.Domain.Agreements.Billing;
using DssDr.Web.Data;
using DssDr.Web.Features.Approval;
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
            if (stamps.FindAll(day => _known.GetValueOrDefault(day.Date)?.Stamp != day.Stamp) is [_, ..] changed)
            {
                Renew(db, changed);
            }

            return stamps.ConvertAll(day => _known[day.Date]);
        }
    }

    /// <summary>One query a table, however many dates there are: after a start it may be a year.</summary>
    private void Renew(AppDbContext db, List<(DateOnly Date, string Stamp)> changed)
    {
        var dates = changed.ConvertAll(day => day.Date);
        var tours = db.Set<HandedTour>().Where(t => EF.Parameter(dates).Contains(t.DeliveryDate)).ToLookup(t => t.DeliveryDate);
        var shipments = HandedConsignments.Read(db, dates);
        var extras = db.Set<Extra>().Where(e => EF.Parameter(dates).Contains(e.DeliveryDate))
            .OrderBy(e => e.Id).ToLookup(e => e.DeliveryDate);
        var undelivered = db.Set<Undelivered>().Where(u => EF.Parameter(dates).Contains(u.DeliveryDate))
            .OrderBy(u => u.OrderId).ToLookup(u => u.DeliveryDate);
        foreach (var (date, stamp) in changed)
        {
            _known[date] = new(date, stamp, [.. tours[date]], shipments[date])
            {
                Extras = [.. extras[date]],
                Undelivered = [.. undelivered[date]],
            };
        }
    }
}
