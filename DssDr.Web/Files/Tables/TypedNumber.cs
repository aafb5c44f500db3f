using System.Text.RegularExpressions;
using DssDr.Domain.Wording;

namespace DssDr.Web.Files.Tables;

/// <summary>A number that a person has typed into a field, as "1.234,5" or "1,234.5".</summary>
internal static partial class TypedNumber
{
    /// <summary>Only where both readings are possible, as in "1.200", the reader's locale decides. Null: it is no number.</summary>
    public static decimal? Read(string? text)
    {
        var read = NumberText.Parse(Ungrouped(text?.Trim() ?? ""), CellType.Number);
        return Format.DecimalMark == ',' ? read.WithComma ?? read.WithPoint : read.WithPoint ?? read.WithComma;
    }

    /// <summary>Without the marks that can only part thousands. The lone one in "1.200" could be a decimal mark, and stays.</summary>
    public static string Ungrouped(string text) =>
        Grouped().Match(text) is { Success: true, Groups: var parts } && parts["mark"].Value is var mark
            && (mark is not ("." or ",") || parts["decimals"].Success || text.AsSpan().Count(mark[0]) > 1)
            ? text.Replace(mark, "", StringComparison.Ordinal)
            : text;

    [GeneratedRegex(@"^[-−+]?[1-9][0-9]{0,2}(?<mark>[.,'’ \u00a0\u202f])[0-9]{3}(\k<mark>[0-9]{3})*(?<decimals>(?!\k<mark>)[.,][0-9]+)?$")]
    private static partial Regex Grouped();
}
