namespace DssDr.Web.Tests.Support;

internal static class PlainCsv
{
    /// <summary>Each row's cells by their titles, for a file in which no cell is quoted.</summary>
    public static List<Dictionary<string, string>> Rows(string text)
    {
        var lines = text.TrimStart('\uFEFF').ReplaceLineEndings("\n").TrimEnd('\n').Split('\n').Select(line => line.Split(',')).ToList();
        return [.. lines.Skip(1).Select(cells => lines[0].Zip(cells).ToDictionary())];
    }
}
