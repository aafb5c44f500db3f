using DssDr.Domain;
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

    private string Freedom => (Value.Allowed.Count > 0, Choices.Network.Windows.Count > 0) switch
    {
        (false, false) => T("Every store may move to any chosen weekday."),
        (false, true) => T("Every store may move to any chosen weekday on which it is open."),
        (true, false) => T("Every other store may move to any chosen weekday."),
        (true, true) => T("Every other store may move to any chosen weekday on which it is open."),
    };

    private Load LoadOn(DayOfWeek weekday) => Choices.Snapshot.Tables.Where(day => day.Key.DayOfWeek == weekday).Max(day => day.Value.Orders.Total(o => o.Load));

    private Task EditAsync(Func<DaySearch, DaySearch> change) => Edit.InvokeAsync(change);

    /// <summary>While no rule has come or gone, the rule is in its place, even if a click just before has edited it.</summary>
    private Task EditRuleAsync(IReadOnlyList<AllowedDays> seen, int index, Func<AllowedDays, AllowedDays> change) => EditAsync(old =>
        (old.Allowed.Count == seen.Count ? index : new SeenRow<AllowedDays>(seen, index).IndexIn(old.Allowed)) is { } place
            ? old with { Allowed = [.. old.Allowed.Select((rule, at) => at == place ? change(rule) : rule)] }
            : throw new RefusalException(T("Someone has just edited or removed this rule. Please look at it again.")));

    private Task RemoveRuleAsync(IReadOnlyList<AllowedDays> seen, int index) =>
        EditAsync(old => old with { Allowed = new SeenRow<AllowedDays>(seen, index).Replace(old.Allowed) ?? old.Allowed });

    private Task LimitAsync(DayOfWeek weekday, decimal? units) =>
        EditAsync(old => old with { Limits = [.. old.Limits.Where(limit => limit.Weekday != weekday), .. units is { } most ? [new(weekday, most)] : Array.Empty<DayLimit>()] });
}
