using DssDr.Web.Features.Scenarios.Results;
using Microsoft.AspNetCore.Components;

namespace DssDr.Web.Features.Scenarios.HoursCost;

/// <summary>What all stores' hours cost, and the ranked list of those that were verified.</summary>
public partial class HoursView
{
    [CascadingParameter]
    private HoursResult Found { get; set; } = null!;

    [CascadingParameter]
    private Year Year { get; set; } = null!;

    /// <summary>Makes a scenario in which this store is always open. Without it, the list can only be read.</summary>
    [Parameter]
    public EventCallback<string> Adopt { get; set; }

    private string? Yearly(Saving saving) =>
        saving.Amount.Cents > 0 && Year.Write(saving.Amount) is { } amount ? $", {T($"about {amount} a year")}" : null;
}
