using Microsoft.Playwright;

namespace DssDr.Web.Tests.Features.Scenarios;

internal static class ScenarioSteps
{
    public static Task PressAsync(this IPage page, string button) => page.GetByRole(AriaRole.Button, new() { Name = button, Exact = true }).ClickAsync();

    /// <summary>Opens the list with this label, and picks the entry that holds the text.</summary>
    public static async Task ChooseAsync(this IPage page, string label, string entry)
    {
        await page.Locator(".mud-input-control", new() { Has = page.Locator($"label:text-is('{label}')") }).Last.Locator(".mud-input").First.ClickAsync();
        await page.GetByRole(AriaRole.Option, new() { Name = entry }).ClickAsync();
    }
}
