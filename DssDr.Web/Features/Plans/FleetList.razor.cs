using DssDr.Domain;
using DssDr.Domain.Plans;
using DssDr.Domain.Tariffs;
using DssDr.Domain.Units;
using DssDr.Domain.Wording;
using Microsoft.AspNetCore.Components;

namespace DssDr.Web.Features.Plans;

/// <summary>What each provider and carrier gets, and how much of each fleet is used.</summary>
public partial class FleetList
{
    [Parameter, EditorRequired]
    public Day Day { get; set; } = null!;

    [Parameter, EditorRequired]
    public PricedPlan Plan { get; set; } = null!;

    private IEnumerable<(Carrier Carrier, Phrase Shipments, Money Cost)> Carriers =>
        Plan.Consignments.GroupBy(whole => whole.CarrierId).OrderBy(own => own.Key, StringComparer.Ordinal)
            .Select(own => (Day.Carriers.GetValueOrDefault(own.Key) ?? new(own.Key, "", 0, 0, 0),
                Consignment.Count([.. own]), own.Total(whole => whole.Cost)));

    private IEnumerable<FleetUse> FleetsOf(Provider provider) => Plan.Fleets.Where(f => f.ProviderId == provider.Id && f.Available + f.Used > 0);

    private Money CostOf(Provider provider) => Plan.Tours.Where(t => t.Tour.ProviderId == provider.Id).Total(t => t.Cost);
}
