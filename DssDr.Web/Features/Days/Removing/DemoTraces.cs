using DssDr.Domain;
using DssDr.Domain.Agreements;
using DssDr.Domain.Agreements.Billing;
using DssDr.Domain.Network;
using DssDr.Domain.Tariffs;
using DssDr.Domain.Tariffs.Versions;
using DssDr.Domain.Wording;
using DssDr.Web.Data;
using DssDr.Web.Data.Places;
using DssDr.Web.Features.Network.Tables;
using DssDr.Web.Features.Scenarios;
using DssDr.Web.Features.Scenarios.Running;
using Microsoft.EntityFrameworkCore;

namespace DssDr.Web.Features.Days.Removing;

/// <summary>What came of the demo outside the planning tables and its days' records.</summary>
/// <param name="going">The rows that go.</param>
/// <param name="dates">The dates whose plans go.</param>
/// <param name="emptied">The dates of which nothing stays.</param>
internal sealed class DemoTraces(AppDbContext db, PlanningData stored, PlanningData going, List<DateOnly> dates, HashSet<DateOnly> emptied)
{
    private readonly Leaving _leaving = new(going);
    private readonly List<FirmId> _firms = [.. going.Firms.Select(firm => firm.Firm)];

    private List<Scenario> Scenarios =>
        field ??= [.. db.Set<Scenario>().AsEnumerable()
            .Where(scenario => scenario.Definition.Past is null && scenario.Definition.Dates.All(emptied.Contains))];

    public IEnumerable<Phrase> Words => RemovalPreview.Counted(
        (Invoices.Count, n => Phrase.Count(n, "invoice")), (Scenarios.Count, n => Phrase.Count(n, "scenario")),
        (Versions.Count(), n => Phrase.Count(n, "tariff version")), (Diesel.Count(), n => Phrase.Count(n, "diesel surcharge")),
        (Pairs.Count(), n => Phrase.Count(n, "fetched road")));

    public IEnumerable<string> Warnings =>
        Scenarios.Count == 0 ? [] : [T($"This takes the scenarios on its days: {Format.Some(Scenarios.Select(s => s.Name))}")];

    public string? Obstacle =>
        Scenarios.Find(s => s.IsActive) is { } run ? T($"The scenario “{run.Name}” is waiting or running. Stop it first.") : null;

    private IQueryable<TariffVersion> Versions => _leaving.Versions(db);

    private IQueryable<DieselSurcharge> Diesel => _leaving.Diesel(db);

    private List<Invoice> Invoices => field ??= FindInvoices();

    private List<long> Points => field ??= FindPoints();

    private IQueryable<FetchedPair> Pairs
    {
        get
        {
            var points = Points;
            return db.Set<FetchedPair>()
                .Where(pair => EF.Parameter(points).Contains(pair.FromId) || EF.Parameter(points).Contains(pair.ToId));
        }
    }

    /// <summary>Call it while the days' tours are still there. The context is to be saved afterwards.</summary>
    public void Delete()
    {
        var points = Points;
        if (Scenarios.Count == db.Set<Scenario>().Count())
        {
            db.Set<SolvedDay>().ExecuteDelete();
        }

        db.RemoveRange(Invoices);
        db.RemoveRange(Scenarios);
        _leaving.DeleteRecords(db);
        Pairs.ExecuteDelete();
        db.Set<FetchedPoint>().Where(point => points.Contains(point.Id)).ExecuteDelete();
    }

    /// <summary>One that also bills work which stays is kept.</summary>
    private List<Invoice> FindInvoices()
    {
        var tours = db.Set<HandedTour>().Select(tour => new { tour.Reference, tour.DeliveryDate })
            .ToDictionary(t => t.Reference, t => t.DeliveryDate);
        return [.. db.Set<Invoice>().AsEnumerable().Where(Goes)];

        bool Goes(Invoice invoice)
        {
            var billed = invoice.Lines.Select(line => tours.TryGetValue(line.Reference, out var date) ? date : line.CarriedOn)
                .OfType<DateOnly>().ToList();
            return billed.Count == 0 ? _firms.Contains(invoice.Firm) : billed.TrueForAll(dates.Contains);
        }
    }

    private List<long> FindPoints()
    {
        var gone = going.Depots.Concat<IPlace>(going.Stores).Select(place => place.Id).ToHashSet();
        var goes = stored.Depots.Concat<IPlace>(stored.Stores).ToLookup(place => gone.Contains(place.Id), place => place.Location);
        var unused = goes[true].Except(goes[false]).ToHashSet();
        var points = db.Set<FetchedPoint>().AsNoTracking().ToList();
        return [.. points.Where(p => unused.Contains(new(p.Latitude, p.Longitude))).Select(p => p.Id)];
    }
}
