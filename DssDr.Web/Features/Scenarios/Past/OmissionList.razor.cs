using Microsoft.AspNetCore.Components;

namespace DssDr.Web.Features.Scenarios.Past;

/// <summary>The orders that are not compared, by their reasons.</summary>
public partial class OmissionList
{
    [CascadingParameter]
    private IReadOnlyList<OmittedOrder> Orders { get; set; } = [];
}
