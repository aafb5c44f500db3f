using DssDr.Domain;

namespace DssDr.Web.Features.Network.Tables;

/// <summary>Makes the fields of a table of <typeparamref name="T"/>, each from a getter and a setter.</summary>
internal static class Fields<T>
    where T : notnull
{
    public static Field Id(string label, Func<T, string> get, Func<T, string, T> set) =>
        Text(label, get, set) with { IsKey = true, IsFixed = true };

    public static Field Text(string label, Func<T, string> get, Func<T, string, T> set) =>
        Make(label, FieldKind.Text, row => Filled(get(row)), (row, value) => set(row, (string?)value ?? ""));

    public static Field OptionalText(string label, Func<T, string?> get, Func<T, string?, T> set, string whenEmpty = "–") =>
        Make(label, FieldKind.Text, row => Filled(get(row)), (row, value) => set(row, (string?)value)) with { WhenEmpty = whenEmpty };

    public static Field Number(string label, string? unit, Bounds bounds, Func<T, decimal> get, Func<T, decimal, T> set) =>
        Make(label, FieldKind.Number, row => get(row), (row, value) => set(row, (decimal)value!)) with { Unit = unit, Bounds = bounds };

    public static Field OptionalNumber(string label, string? unit, Bounds bounds, Func<T, decimal?> get, Func<T, decimal?, T> set, string whenEmpty = "–") =>
        Make(label, FieldKind.Number, row => get(row), (row, value) => set(row, (decimal?)value)) with { Unit = unit, Bounds = bounds, WhenEmpty = whenEmpty };

    /// <summary>A number for which zero and empty are the same.</summary>
    public static Field Extra(string label, string? unit, Bounds bounds, Func<T, decimal> get, Func<T, decimal, T> set) =>
        OptionalNumber(label, unit, bounds, row => get(row) is not 0 and var value ? value : null, (row, value) => set(row, value ?? 0));

    public static Field Date(string label, Func<T, DateOnly?> get, Func<T, DateOnly?, T> set) =>
        Make(label, FieldKind.Date, row => get(row), (row, value) => set(row, (DateOnly?)value));

    public static Field YesNo(string label, Func<T, bool> get, Func<T, bool, T> set) =>
        Make(label, FieldKind.YesNo, row => get(row), (row, value) => set(row, (bool)value!));

    public static Field OneOf(string label, Func<PlanningData, IEnumerable<Choice>> choices, Func<T, string> get, Func<T, string, T> set) =>
        Text(label, get, set) with { Kind = FieldKind.OneOf, Choices = choices };

    public static Field ManyOf(string label, Func<PlanningData, IEnumerable<Choice>> choices, Func<T, IReadOnlyList<string>> get, Func<T, string[], T> set) =>
        OptionalText(label, row => string.Join(Field.Separator, get(row)), (row, value) => set(row, value?.Split(Field.Separator) ?? []), whenEmpty: "all")
            with
        { Kind = FieldKind.ManyOf, Choices = choices };

    private static string? Filled(string? text) => string.IsNullOrEmpty(text) ? null : text;

    private static Field Make(string label, FieldKind kind, Func<T, object?> get, Func<T, object?, T> set) =>
        new(label, kind, row => get((T)row), (row, value) => set((T)row, value));
}
