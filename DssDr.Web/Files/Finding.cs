using System.Globalization;

namespace DssDr.Web.Files;

/// <summary>Something that a reader has to say, and where. <paramref name="Row"/> counts as a spreadsheet does.</summary>
/// <param name="Source">The file, and the sheet where it has several.</param>
public sealed record Finding(string Source, int? Row, string? Column, string Message)
{
    public string Place => Source + (Row is { } row ? ", row " + row.ToString(CultureInfo.InvariantCulture) : "") + (Column is null ? "" : $", column \"{Column}\"");

    public override string ToString() => Place.Length == 0 ? Message : $"{Place}: {Message}";
}
