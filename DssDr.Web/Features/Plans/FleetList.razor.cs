using DssDr.Domain;
using DssDr.Domain.Plans;
using DssDr.Domain.Tariffs;
using DssDr.Domain.Units;
using Microsoft.AspNetCore.Components;

namespace DssDr.Web.Features.Plans;

/// <summary>What each provider and carrier gets, and how much of each fleet is used.</summary>
public partial class FleetList
{
    [Parameter, EditorRequired]
    public Day Day { get; set; } = null!;

    [Parameter, EditorRequired]
    public PricedPlan Plan { get; set; } = null!;

    private IEnumerable<(Carrier Carrier, int Shipments, Money Cost)> Carriers =>
        Plan.Shipments.GroupBy(s => s.Shipment.CarrierId).OrderBy(g => g.Key, StringComparer.Ordinal).Select(g => (Day.Carriers[g.Key], g.Count(), g.Total(s => s.Cost)));

    private IEnumerable<FleetUse> FleetsOf(Provider provider) => Plan.Fleets.Where(f => f.ProviderId == provider.Id && f.Available + f.Used > 0);

    private Money CostOf(Provider provider) => Plan.Tours.Where(t => t.Tour.ProviderId == provider.Id).Total(t => t.Cost);
}
