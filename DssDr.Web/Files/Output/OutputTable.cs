namespace DssDr.Web.Files.Output;

/// <summary>A table to write. A cell is a string, a number, a <see cref="DateOnly"/> or null.</summary>
internal sealed record OutputTable(string Name, IReadOnlyList<OutputColumn> Columns, IEnumerable<object?[]> Rows);

/// <param name="Format">A spreadsheet's number format; null leaves it general.</param>
internal sealed record OutputColumn(string Title, string? Format = null)
{
    public const string Text = "@", Money = "#,##0.00", OneDecimal = "#,##0.0", Date = "yyyy-mm-dd";
}
