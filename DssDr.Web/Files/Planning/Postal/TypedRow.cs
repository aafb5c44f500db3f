using DssDr.Domain;
using DssDr.Domain.Wording;
using DssDr.Web.Files.Columns;
using DssDr.Web.Files.Output;

namespace DssDr.Web.Files.Planning.Postal;

/// <summary>A row from a form whose postal codes and country have been through the reader, and so mean what they would in a file.</summary>
/// <param name="At">The field that <paramref name="Fault"/> is about.</param>
internal sealed record TypedRow(object Row, Field? At = null, string? Fault = null)
{
    /// <param name="before">The row as it is stored, if it is. Codes that were not touched stay as they are.</param>
    /// <param name="known">The stored tables, which tell the format of postal codes.</param>
    public static TypedRow Settle(PlanningTable table, object row, object? before, PlanningData known)
    {
        var postal = Array.FindAll(table.Fields, field => field.IsPostal);
        if (!postal.Any(field => before is null || field.Differs(before, row)))
        {
            return new(row);
        }

        using var csv = new MemoryStream();
        CsvWriter.Write(csv, table.Write([row]));
        var reading = DataReader.Read([new SourceFile($"{table.Name}.csv", csv.ToArray())], new() { Known = known, StoresMayLackPlaces = true });
        foreach (var field in postal)
        {
            var fault = reading.Log.Faults.FirstOrDefault(finding => finding.Column == field.Name)?.Words.ToString()
                ?? reading.Log.Questions.Where(question => question.About.Column == field.Name).Select(Advice).FirstOrDefault();
            if (fault is not null)
            {
                return new(row, field, fault);
            }

            string Advice(Question question) => question.Topic == Topics.ShortPrefixes
                ? T($"{Format.Quote(field.Typed(row))} may lack a leading zero. Write it in full, "
                    + $"or with a star for the codes that begin so.")
                : T($"{Format.Quote(field.Typed(row))} may lack a leading zero. Write it in full, or with its country, as in AT-1010.");
        }

        return table.RowsOf(reading.Data) switch
        {
            [var read] => new(postal.Aggregate(row, (settled, field) => field.Set(settled, field.Get(read)))),
            [] => new(row),
            _ => new(row, postal[0], T("Enter one range at a time.")),
        };
    }
}
