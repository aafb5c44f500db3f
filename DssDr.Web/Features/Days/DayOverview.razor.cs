using DssDr.Domain;
using DssDr.Domain.Units;
using Microsoft.AspNetCore.Components;

namespace DssDr.Web.Features.Days;

/// <summary>A day that has no plan yet: what is to be carried, and what there is to carry it.</summary>
public partial class DayOverview
{
    [Parameter, EditorRequired]
    public Day Day { get; set; } = null!;

    private Load Ordered => Day.Data.Orders.Total(o => o.Load);

    private Load Capacity => Day.Data.Fleets.Total(f => new Load(f.Available * (Day.VehicleTypes.GetValueOrDefault(f.VehicleTypeId)?.Capacity.Hundredths ?? 0)));
}
