using System.Text.Json;
using DssDr.Domain.Agreements;
using DssDr.Domain.Agreements.Billing;
using DssDr.Domain.Wording;
using DssDr.Web.Data;
using DssDr.Web.Features.Plans.Storage;
using DssDr.Web.Features.Solving;
using Microsoft.Data.Sqlite;
using Microsoft.EntityFrameworkCore;

namespace DssDr.Web.Features.Days.Removing;

/// <summary>Counts what is stored about some dates besides their orders.</summary>
internal sealed record DayRecords(
    int Plans, int Solves, int ActiveSolves, int InReview, int Approved, int Tours, int Shipments, int Extras, int Undelivered)
{
    public IEnumerable<Phrase> Words => RemovalPreview.Counted(
        (Plans, n => Phrase.Count(n, "plan version")), (Solves, n => Phrase.Count(n, "recorded solve")),
        (Approved, n => Phrase.Count(n, "approval")), (Tours, n => Phrase.Count(n, "handed-over tour")),
        (Shipments, n => Phrase.Count(n, "handed-over shipment")), (Extras, n => Phrase.Count(n, "extra")),
        (Undelivered, n => Phrase.Count(n, "failed delivery record")));

    public IEnumerable<string> Warnings => InReview == 0 ? [] : [T("A plan is in review. It leaves the approvers' list.")];

    public string? Obstacle => ActiveSolves == 0 ? null : T("A solve is waiting or running. Stop it, or let it end, and then try again.");

    public static DayRecords Of(AppDbContext db, List<DateOnly> dates)
    {
        var jobs = db.Set<SolveJob>().Where(job => dates.Contains(job.DeliveryDate));
        var reviews = db.Set<PlanReview>().Where(review => dates.Contains(review.DeliveryDate));
        return new(
            db.Set<StoredPlan>().Count(plan => dates.Contains(plan.DeliveryDate)),
            jobs.Count(),
            jobs.Count(job => job.State == JobState.Queued || job.State == JobState.Running),
            reviews.Count(review => review.State == ReviewState.InReview),
            reviews.Count(review => review.State == ReviewState.Approved || review.State == ReviewState.Superseded),
            db.Set<HandedTour>().Count(tour => dates.Contains(tour.DeliveryDate)),
            db.Set<HandedShipment>().Count(shipment => dates.Contains(shipment.DeliveryDate)),
            db.Set<Extra>().Count(extra => dates.Contains(extra.DeliveryDate)),
            db.Set<Undelivered>().Count(order => dates.Contains(order.DeliveryDate)));
    }

    /// <summary>In the context's open transaction, clears every table with a delivery date, so a new one is not forgotten.</summary>
    /// <exception cref="ConflictException">The records are no longer those that were counted.</exception>
    public void Delete(AppDbContext db, List<DateOnly> dates)
    {
        if (Of(db, dates) != this)
        {
            throw RemovalPreview.Overtaken();
        }

        var connection = (SqliteConnection)db.Database.GetDbConnection();
        var dated = db.Model.GetEntityTypes()
            .Where(type => !type.IsPropertyBag && type.FindProperty(nameof(StoredPlan.DeliveryDate)) is not null);
        foreach (var table in dated.Select(type => type.GetTableName()).Distinct())
        {
            connection.ExecuteEach(
                $"DELETE FROM {table} WHERE DeliveryDate IN (SELECT value FROM json_each($0))", [[JsonSerializer.Serialize(dates)]]);
        }

        db.Set<StoredSnapshot>().Where(snapshot => !db.Set<StoredPlan>().Any(plan => plan.SnapshotHash == snapshot.Hash)).ExecuteDelete();
    }
}
