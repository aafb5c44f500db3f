using Microsoft.AspNetCore.Components;
using MudBlazor;

namespace DssDr.Web.Features.Solving;

public partial class SolveOptionsDialog
{
    private int? _seconds = new SolveRequest().TimeLimitSeconds;

    [CascadingParameter]
    private IMudDialogInstance Dialog { get; set; } = null!;
}
