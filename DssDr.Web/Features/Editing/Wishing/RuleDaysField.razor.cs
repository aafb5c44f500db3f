using Microsoft.AspNetCore.Components;

namespace DssDr.Web.Features.Editing.Wishing;

/// <summary>The weekdays and the period of a standing rule.</summary>
public partial class RuleDaysField
{
    [Parameter, EditorRequired]
    public RuleDays Days { get; set; } = null!;
}
