using System.Text.Json;

namespace DssDr.Web.Shell;

/// <summary>The few texts that scripts and style sheets show. The document brings them in the reader's language.</summary>
internal static class BrowserWords
{
    /// <summary>For <c>words.js</c>.</summary>
    public static string ForScripts => JsonSerializer.Serialize(new
    {
        zoomIn = T("Zoom in"),
        zoomOut = T("Zoom out"),
        outlines = T("Outlines: Natural Earth"),
        stop = T("Stop #"),
    });

    /// <summary>Custom properties, for <c>content: var(…)</c>.</summary>
    public static string ForStyles => $"--word-flat: {Quoted(T("flat|corner"))}; --word-row: {Quoted(T("row|label"))};";

    private static string Quoted(string text) =>
        $"\"{text.Replace("\\", "\\\\", StringComparison.Ordinal).Replace("\"", "\\\"", StringComparison.Ordinal)}\"";
}
