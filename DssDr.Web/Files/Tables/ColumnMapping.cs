namespace DssDr.Web.Files.Tables;

/// <summary>A user's word that, in this table, the column titled <paramref name="Title"/> is <paramref name="Column"/>; empty: it is not to be read.</summary>
/// <param name="Table">Null: in any table that has such a column.</param>
public sealed record ColumnMapping(string? Table, string Title, string Column);
