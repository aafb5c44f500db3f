using Microsoft.AspNetCore.Components;

namespace DssDr.Web.Features.Scenarios.Fields;

/// <summary>Some of the dates that have orders: a period, and within it each day on or off.</summary>
public partial class DaysField
{
    private const int FewDays = 10;

    private DateOnly _from, _to;

    [Parameter, EditorRequired]
    public IReadOnlyList<DateOnly> Offered { get; set; } = [];

    private IEnumerable<DateOnly> Shown => (Offered.Count > FewDays ? InPeriod : Offered).Union(Value).Order();

    private IEnumerable<DateOnly> InPeriod => Offered.Where(date => date >= _from && date <= _to);

    protected override void OnInitialized() => (_from, _to) = (Value.DefaultIfEmpty().Min(), Value.DefaultIfEmpty().Max());

    private Task ToggleAsync(DateOnly date) => Changed.InvokeAsync([.. Value.Contains(date) ? Value.Except([date]) : Value.Append(date).Order()]);

    private Task SpanAsync(DateOnly from, DateOnly to)
    {
        (_from, _to) = (from, to);
        return InPeriod.Any() ? Changed.InvokeAsync([.. InPeriod]) : Task.CompletedTask;
    }
}
