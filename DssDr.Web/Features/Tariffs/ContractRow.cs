using DssDr.Domain;
using DssDr.Domain.Wording;
using DssDr.Web.Files.Columns;
using DssDr.Web.Files.Planning.Postal;

namespace DssDr.Web.Features.Tariffs;

/// <summary>A zone range or fee that is typed into a draft. It means what it would in a file.</summary>
internal static class ContractRow
{
    /// <param name="blank">An empty row of the contract's firm.</param>
    /// <param name="old">The row that it replaces, if any.</param>
    /// <param name="known">The tables, with the firm in them.</param>
    /// <param name="fault">What is wrong with the row as a whole, or null.</param>
    /// <exception cref="RefusalException">It names the faulty field.</exception>
    public static T Read<T>(
        PlanningTable<T> table, T blank, T? old, IEnumerable<(Field Field, string Text)> typed, PlanningData known, Func<T, string?> fault)
        where T : class
    {
        object row = blank;
        foreach (var (field, text) in typed)
        {
            var (value, wrong) = field.Read(text);
            wrong ??= value is string id && field.Choices?.Invoke(known).All(one => one.Id != id) == true
                ? Texts.T($"There is no {Format.Quote(id)}.") : null;
            RefusalException.For(wrong is null || string.IsNullOrWhiteSpace(text) ? wrong : $"{field.Label}: {wrong}");
            row = field.Set(row, value);
        }

        RefusalException.For(fault((T)row));
        var settled = TypedRow.Settle(table, row, old, known);
        RefusalException.For(settled.Fault);
        return (T)settled.Row;
    }

    public static bool HaveSameKey(this PlanningTable table, object one, object other) =>
        !table.Fields.Any(field => field.IsKey && field.Differs(one, other));
}
