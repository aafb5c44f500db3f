using DssDr.Domain.Units;
using DssDr.Web.Features.Scenarios.Changes;
using DssDr.Web.Features.Scenarios.Fields;
using Microsoft.AspNetCore.Components;

namespace DssDr.Web.Features.Scenarios.DeliveryDays;

public partial class DaySearchForm
{
    [Parameter, EditorRequired]
    public DaySearch Value { get; set; } = null!;

    [Parameter, EditorRequired]
    public Choices Choices { get; set; } = null!;

    [Parameter]
    public EventCallback<Func<DaySearch, DaySearch>> Edit { get; set; }

    [CascadingParameter(Name = nameof(Disabled))]
    public bool Disabled { get; set; }

    private IEnumerable<DayOfWeek> Weekdays => MoveStoreDay.Week.Intersect(Choices.Snapshot.Dates.Select(date => date.DayOfWeek));

    private Load LoadOn(DayOfWeek weekday) => Choices.Snapshot.Tables.Where(day => day.Key.DayOfWeek == weekday).Max(day => day.Value.Orders.Total(o => o.Load));

    private Task EditAsync(Func<DaySearch, DaySearch> change) => Edit.InvokeAsync(change);

    private Task EditRuleAsync(int index, Func<AllowedDays, AllowedDays[]> change) =>
        EditAsync(old => old with { Allowed = [.. old.Allowed.SelectMany((rule, at) => at == index ? change(rule) : [rule])] });

    private Task LimitAsync(DayOfWeek weekday, decimal? units) =>
        EditAsync(old => old with { Limits = [.. old.Limits.Where(limit => limit.Weekday != weekday), .. units is { } most ? [new(weekday, most)] : Array.Empty<DayLimit>()] });
}
