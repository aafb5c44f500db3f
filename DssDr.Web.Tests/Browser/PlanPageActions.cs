using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace DssDr.Web.Tests.Browser;

/// <summary>What a planner does on a day's page.</summary>
internal static class PlanPageActions
{
    /// <summary>Presses Solve, and waits for the version that it makes.</summary>
    public static async Task SolveAsync(this IPage page, int version = 1)
    {
        await page.GetByTestId("solve").ClickAsync();
        await page.ExpectVersionAsync(version);
        await Expect(page.GetByTestId("plan")).ToHaveAttributeAsync("data-editable", "true");
    }

    public static Task ExpectVersionAsync(this IPage page, int version) => Expect(page.GetByTestId("plan")).ToHaveAttributeAsync("data-version", $"{version}");

    /// <summary>Drags with the mouse. The targets appear only once the drag has begun.</summary>
    /// <param name="beforeDrop">Runs while the mouse is held over the target.</param>
    public static async Task DragAsync(this IPage page, ILocator chip, ILocator target, Func<Task>? beforeDrop = null)
    {
        await chip.HoverAsync();
        var from = (await chip.BoundingBoxAsync())!;
        await page.Mouse.DownAsync();
        await page.Mouse.MoveAsync(from.X - 30, from.Y, new() { Steps = 4 });
        await target.ScrollIntoViewIfNeededAsync();
        var to = (await target.BoundingBoxAsync())!;
        await page.Mouse.MoveAsync(to.X + (to.Width / 2), to.Y + (to.Height / 2), new() { Steps = 4 });
        await Expect(target).ToHaveAttributeAsync("data-over", "");
        await (beforeDrop?.Invoke() ?? Task.CompletedTask);
        await page.Mouse.UpAsync();
    }
}
