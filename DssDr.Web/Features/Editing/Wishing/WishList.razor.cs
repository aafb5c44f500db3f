using Microsoft.AspNetCore.Components;

namespace DssDr.Web.Features.Editing.Wishing;

/// <summary>The plan's locks and wishes, which of them it honours, and what they cost.</summary>
public partial class WishList
{
    [CascadingParameter]
    private Workbench Bench { get; set; } = null!;
}
