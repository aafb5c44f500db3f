using Microsoft.AspNetCore.Components;
using MudBlazor;

namespace DssDr.Web.Features.Editing.Explaining;

public partial class ExplanationDialog
{
    [Parameter, EditorRequired]
    public RenderFragment Content { get; set; } = null!;

    [CascadingParameter]
    private IMudDialogInstance Dialog { get; set; } = null!;
}
