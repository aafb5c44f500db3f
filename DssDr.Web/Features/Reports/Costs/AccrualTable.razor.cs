using Microsoft.AspNetCore.Components;

namespace DssDr.Web.Features.Reports.Costs;

/// <summary>The firms' accruals, and own trucks apart.</summary>
public partial class AccrualTable
{
    [Parameter, EditorRequired]
    public AccrualReport Shown { get; set; } = null!;
}
