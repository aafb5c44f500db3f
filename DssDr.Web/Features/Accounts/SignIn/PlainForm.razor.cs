using Microsoft.AspNetCore.Components;

namespace DssDr.Web.Features.Accounts.SignIn;

/// <summary>A posted form with its anti-forgery token. Its content is the fields.</summary>
public partial class PlainForm
{
    [Parameter, EditorRequired]
    public string Name { get; set; } = "";

    [Parameter, EditorRequired]
    public string Button { get; set; } = "";

    [Parameter]
    public string? Refusal { get; set; }

    [Parameter]
    public EventCallback OnSubmit { get; set; }

    [Parameter]
    public RenderFragment? ChildContent { get; set; }
}
