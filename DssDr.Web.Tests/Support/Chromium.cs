using Microsoft.Playwright;

namespace DssDr.Web.Tests.Support;

/// <summary>One Chromium, found on PATH, for all browser tests.</summary>
public sealed class Chromium : IAsyncLifetime
{
    public const string Collection = "Browser";

    /// <summary>The headless shell comes first: it opens no browser window for each profile, which spares much time.</summary>
    private static readonly string[] Commands = ["chromium-headless-shell", "chromium", "chromium-browser", "google-chrome", "chrome.exe"];

    private IPlaywright? _playwright;

    public IBrowser Browser { get; private set; } = null!;

    public async Task InitializeAsync()
    {
        var folders = (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator);
        var path = Commands.SelectMany(command => folders.Select(folder => Path.Combine(folder, command))).FirstOrDefault(File.Exists)
            ?? throw new InvalidOperationException($"The browser tests need one of these on PATH: {string.Join(", ", Commands)}.");
        _playwright = await Playwright.CreateAsync();
        Browser = await _playwright.Chromium.LaunchAsync(new() { ExecutablePath = path });
        Assertions.SetDefaultExpectTimeout(BrowserTest.PatienceMs);
    }

    public async Task DisposeAsync()
    {
        if (Browser is not null)
        {
            await Browser.DisposeAsync();
        }

        _playwright?.Dispose();
    }
}

[CollectionDefinition(Chromium.Collection)]
public sealed class SharedChromium : ICollectionFixture<Chromium>;
