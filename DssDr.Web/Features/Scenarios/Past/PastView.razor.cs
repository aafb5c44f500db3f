using Microsoft.AspNetCore.Components;

namespace DssDr.Web.Features.Scenarios.Past;

/// <summary>What was paid against what the plans cost, with all that the difference rests on.</summary>
public partial class PastView
{
    [CascadingParameter]
    private PastResult Result { get; set; } = null!;
}
