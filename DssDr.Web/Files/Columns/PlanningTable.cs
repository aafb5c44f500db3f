using DssDr.Domain;
using DssDr.Domain.Wording;
using DssDr.Web.Files.Output;
using DssDr.Web.Files.Tables;

namespace DssDr.Web.Files.Columns;

/// <summary>One of the tables of <see cref="PlanningData"/>. A column that is no <see cref="Field"/> only helps to read a file.</summary>
internal abstract class PlanningTable(string name, string synonyms, ColumnSpec[] columns) : TableSpec(name, synonyms, columns)
{
    /// <summary>In the order of the clean form.</summary>
    public Field[] Fields { get; } = [.. columns.OfType<Field>()];

    public Phrase Title => TableWords.Title(Name);

    /// <summary>The row that a new one's fields are set on.</summary>
    public abstract object Blank { get; }

    public override bool IsSingle { get; } = !columns.OfType<Field>().Any(column => column.IsKey);

    public Field Field(string column) => (Field)this[column];

    /// <summary>Whether the rows are the same but for descriptive columns.</summary>
    public bool PlanAlike(object one, object other) => Array.TrueForAll(Fields, field => field.IsDescriptive || !field.Differs(one, other));

    public abstract IReadOnlyList<object> RowsOf(PlanningData data);

    public abstract PlanningData AsData(IEnumerable<object> rows);

    /// <summary>The rows in the clean form, which reads back to the same data.</summary>
    public OutputTable Write(IEnumerable<object> rows) => Write(rows, Fields);

    public OutputTable Write(IEnumerable<object> rows, Field[] fields) => new(
        Name,
        Array.ConvertAll(fields, field => new OutputColumn(field.Name, field.Kind switch
        {
            FieldKind.Number or FieldKind.YesNo => null,
            FieldKind.Date => OutputColumn.Date,
            _ => OutputColumn.Text,
        })),
        rows.Select(row => Array.ConvertAll(fields, field => field.Written(row))));

    /// <summary>The column's numbers, with a fault for each 0 where there must be none.</summary>
    public static decimal?[] Numbers(SheetTable sheet, Field field)
    {
        var numbers = sheet.Numbers(field.Name);
        for (var row = 0; field.IsAboveZero && row < numbers.Length; row++)
        {
            if (numbers[row] < field.Bounds.Least / 2)
            {
                sheet.Fault(row, field.Name, P($"The number must be above 0. For none, leave the cell empty."));
            }
        }

        return numbers;
    }

    /// <exception cref="RefusalException">One of the row's numbers is outside its column's range, or a text is too long.</exception>
    public void Demand(object row)
    {
        foreach (var field in Fields)
        {
            if (field.Get(row) is decimal number)
            {
                field.Demand(number);
            }
            else if (field.TooLong(row) is { } fault)
            {
                throw new RefusalException(fault);
            }
        }
    }
}

internal sealed class PlanningTable<T>(
    string name, string synonyms, T blank, Func<PlanningData, IReadOnlyList<T>> rowsOf, Func<T[], PlanningData> asData, ColumnSpec[] columns)
    : PlanningTable(name, synonyms, columns)
    where T : class
{
    public override T Blank => blank;

    public override IReadOnlyList<T> RowsOf(PlanningData data) => rowsOf(data);

    public override PlanningData AsData(IEnumerable<object> rows) => asData([.. rows.Cast<T>()]);

    /// <summary>
    /// A record for each row of the sheet, with its plain columns read and their faults logged. References to other tables, postal codes,
    /// coordinates, times and implied columns are left to the caller.
    /// </summary>
    public T[] Read(SheetTable sheet, bool loadsMayBeZero = false)
    {
        var rows = new T[sheet.Count];
        Array.Fill(rows, blank);
        foreach (var field in Fields)
        {
            var isPlain = field is { Choices: null, IsPostal: false, IsImplied: false, Measure.Tidy: null, Type: not CellType.Degrees };
            if ((isPlain || field.IsDescriptive || field.Measure.Options.Length > 0) && sheet.Has(field.Name))
            {
                var valueAt = Values(sheet, field, loadsMayBeZero);
                for (var row = 0; row < rows.Length; row++)
                {
                    var value = valueAt(row);
                    rows[row] = value is null or "" ? rows[row] : (T)field.Set(rows[row], value);
                    if (value is decimal number && field.Doubt?.Invoke(number) is { } doubt)
                    {
                        sheet.Warn(row, field.Name, doubt);
                    }
                }
            }
        }

        return rows;
    }

    private static Func<int, object?> Values(SheetTable sheet, Field field, bool loadsMayBeZero) => field.Type switch
    {
        CellType.Text when field.Measure.Options.Length > 0 => At(Options(sheet, field)),
        CellType.Text => At(sheet.Texts(field.Name)),
        CellType.Date => At(sheet.Dates(field.Name)),
        CellType.YesNo => At(sheet.YesNo(field.Name)),
        CellType.Load => At(sheet.Loads(field.Name, loadsMayBeZero)),
        _ => At(Numbers(sheet, field)),
    };

    private static string?[] Options(SheetTable sheet, Field field) => [.. sheet.Texts(field.Name).Select((text, row) =>
    {
        var option = Array.Find(field.Measure.Options, one => one.Fits(text));
        if (option is null && text.Length > 0 && !NumberText.IsPlaceholder(text))
        {
            sheet.Fault(row, field.Name,
                P($"{Format.Quote(text)} is none of: {string.Join(", ", field.Measure.Options.Select(one => one.Value))}."));
        }

        return option?.Value;
    })];

    private static Func<int, object?> At<TValue>(TValue[] values) => row => values[row];
}
