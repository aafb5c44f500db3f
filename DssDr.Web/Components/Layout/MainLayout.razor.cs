using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Web;
using Microsoft.JSInterop;
using MudBlazor;

namespace DssDr.Web.Components.Layout;

public partial class MainLayout
{
    private static readonly Section[] Sections =
    [
        new("Days", "./", Icons.Material.Outlined.CalendarMonth, ["", "days"]),
        new("Import", "import", Icons.Material.Outlined.UploadFile, ["import"]),
        new("Data", "data", Icons.Material.Outlined.TableChart, ["data"]),
    ];

    private ErrorBoundary? _errors;
    private bool _dark;

    [Inject]
    private IJSRuntime Js { get; set; } = null!;

    [Inject]
    private NavigationManager Navigation { get; set; } = null!;

    protected override async Task OnInitializedAsync()
    {
        await using var theme = await ThemeModuleAsync();
        _dark = await theme.InvokeAsync<bool>("isDark");
    }

    /// <summary>A fault on one page must not follow the planner to the next.</summary>
    protected override void OnParametersSet() => _errors?.Recover();

    private bool IsOpen(Section section) => section.Paths.Contains(Navigation.ToBaseRelativePath(Navigation.Uri).Split('/', '?', '#')[0]);

    private async Task ToggleDarkAsync()
    {
        _dark = !_dark;
        await using var theme = await ThemeModuleAsync();
        await theme.InvokeVoidAsync("setDark", _dark);
    }

    private ValueTask<IJSObjectReference> ThemeModuleAsync() => Js.InvokeAsync<IJSObjectReference>("import", "./js/theme.js");

    /// <param name="Paths">The first segments of the addresses that belong to the section.</param>
    private sealed record Section(string Name, string Href, string Icon, string[] Paths);
}
