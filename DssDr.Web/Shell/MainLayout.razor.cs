using DssDr.Web.Components;
using DssDr.Web.Features.Accounts;
using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Authorization;
using Microsoft.AspNetCore.Components.Web;
using Microsoft.JSInterop;
using MudBlazor;

namespace DssDr.Web.Shell;

public partial class MainLayout
{
    private ErrorBoundary? _errors;

    /// <summary>Null until the browser has said. The page is hidden for that moment, so that it does not flash.</summary>
    private bool? _dark;

    [Parameter]
    public RenderFragment? Body { get; set; }

    [Inject]
    private Access Access { get; set; } = null!;

    [Inject]
    private IJSRuntime Js { get; set; } = null!;

    [Inject]
    private NavigationManager Navigation { get; set; } = null!;

    [Inject]
    private SignIns SignIns { get; set; } = null!;

    [Inject]
    private LanguageChoice Language { get; set; } = null!;

    [Inject]
    private ISnackbar Snackbar { get; set; } = null!;

    [CascadingParameter]
    private Task<AuthenticationState> Session { get; set; } = null!;

    private bool Dark => _dark == true;

    protected override async Task OnInitializedAsync()
    {
        try
        {
            await using var theme = await ThemeModuleAsync();
            _dark = await theme.InvokeAsync<bool>("isDark");
        }
        catch (JSDisconnectedException)
        {
            // The page was left before it had loaded.
        }
    }

    /// <summary>A fault on one page must not follow the planner to the next.</summary>
    protected override void OnParametersSet() => _errors?.Recover();

    private bool IsOpen(Section section) => section.Holds(Navigation.ToBaseRelativePath(Navigation.Uri).Split('/', '?', '#')[0]);

    private async Task ToggleDarkAsync()
    {
        _dark = !Dark;
        await using var theme = await ThemeModuleAsync();
        await theme.InvokeVoidAsync("setDark", _dark);
    }

    /// <summary>A live connection keeps the culture that it began with, so the page is loaded anew.</summary>
    private async Task ChooseAsync(string language)
    {
        if (await Snackbar.TryAsync(() => Language.ChooseAsync(language)))
        {
            Navigation.Refresh(forceReload: true);
        }
    }

    /// <summary>The end of the session takes each of its tabs to the sign-in page.</summary>
    private async Task SignOutAsync() => await SignIns.SignOutAsync((await Session).User);

    private ValueTask<IJSObjectReference> ThemeModuleAsync() => Js.InvokeAsync<IJSObjectReference>("import", "./js/theme.js");
}
