using DssDr.Domain;
using DssDr.Domain.Network;
using DssDr.Domain.Tariffs;
using DssDr.Domain.Tariffs.Versions;
using DssDr.Domain.Timetables;
using DssDr.Domain.Wishes;
using DssDr.Web.Data;
using Microsoft.EntityFrameworkCore;

namespace DssDr.Web.Features.Network.Tables;

/// <summary>Firms, places and truck types that are to go, and the rows that mean nothing without them.</summary>
internal sealed class Leaving(PlanningData rows)
{
    private readonly HashSet<FirmId> _firms = [.. rows.Firms.Select(firm => firm.Firm)];
    private readonly HashSet<string?> _places = [.. rows.Depots.Select(depot => depot.Id), .. rows.Stores.Select(store => store.Id)];
    private readonly HashSet<string?> _trucks = [.. rows.VehicleTypes.Select(truck => truck.Id)];

    public bool Takes(FirmId firm) => _firms.Contains(firm);

    public bool Takes(Fleet fleet) => Takes(new FirmId(fleet.ProviderId)) || _trucks.Contains(fleet.VehicleTypeId);

    public bool Takes(ZoneRange range) => Takes(range.Firm) || _places.Contains(range.DepotId);

    public bool Takes(Rate rate) => Takes(rate.Firm) || _places.Contains(rate.DepotId) || _trucks.Contains(rate.VehicleTypeId);

    public bool Takes(Fee fee) => Takes(fee.Firm) || _places.Contains(fee.StoreId);

    public bool Takes(Window window) => _places.Contains(window.PlaceId);

    public bool Takes(Road road) => _places.Contains(road.From) || _places.Contains(road.To);

    /// <summary>The stored rows that go too.</summary>
    public PlanningData Along(PlanningData stored) => new()
    {
        Fleets = [.. stored.Fleets.Where(Takes)],
        Zones = [.. stored.Zones.Where(Takes)],
        Rates = [.. stored.Rates.Where(Takes)],
        Fees = [.. stored.Fees.Where(Takes)],
        Windows = [.. stored.Windows.Where(Takes)],
        Roads = [.. stored.Roads.Where(Takes)],
    };

    public IQueryable<TariffVersion> Versions(AppDbContext db)
    {
        var (providers, carriers) = Ids();
        return db.Set<TariffVersion>().Where(v => v.IsCarrier ? carriers.Contains(v.ProviderId) : providers.Contains(v.ProviderId));
    }

    public IQueryable<DieselSurcharge> Diesel(AppDbContext db)
    {
        var (providers, carriers) = Ids();
        return db.Set<DieselSurcharge>().Where(d => d.IsCarrier ? carriers.Contains(d.ProviderId) : providers.Contains(d.ProviderId));
    }

    /// <summary>The standing rules that name something that goes, each with what is left of it.</summary>
    public List<(StandingRule Rule, StandingRule? Left)> Rules(AppDbContext db) =>
    [
        .. db.Set<StandingRule>().AsNoTracking().AsEnumerable().Select(rule => (Rule: rule, Left: rule.Without(_places.Contains, Takes)))
            .Where(rule => rule.Left != rule.Rule),
    ];

    /// <summary>Deletes at once what is kept for the firms and stores outside the planning tables.</summary>
    public void DeleteRecords(AppDbContext db)
    {
        var (providers, carriers) = Ids();
        foreach (var (rule, left) in Rules(db))
        {
            db.Entry(left ?? rule).State = left is null ? EntityState.Deleted : EntityState.Modified;
        }

        Versions(db).ExecuteDelete();
        Diesel(db).ExecuteDelete();
        db.Set<SavedLayout>().Where(l => l.IsCarrier ? carriers.Contains(l.FirmId) : providers.Contains(l.FirmId)).ExecuteDelete();
    }

    private (List<string> Providers, List<string> Carriers) Ids() =>
        ([.. rows.Providers.Select(provider => provider.Id)], [.. rows.Carriers.Select(carrier => carrier.Id)]);
}
