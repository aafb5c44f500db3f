using System.Globalization;
using System.Text.Json;
using DssDr.Domain;
using DssDr.Domain.Tariffs;
using DssDr.Web.Data;
using DssDr.Web.Features.Accounts;
using DssDr.Web.Features.Import;
using DssDr.Web.Features.Network;
using DssDr.Web.Features.Network.Tables;
using DssDr.Web.Files;
using DssDr.Web.Files.Columns;
using DssDr.Web.Files.Output;
using DssDr.Web.Tests.Files;

namespace DssDr.Web.Tests.Api;

/// <summary>Whatever a grid or the API accepts exports and imports back unchanged.</summary>
public sealed class RoundTripTests : ApiTest
{
    private const int Trials = 40;

    private static readonly string[] Texts =
    [
        "Nord", "007", "7", "1.50", "1,5", "1e5", "2027-01-11", "=1+1", "'=x", "'quoted",
            "'007", "###", "+49 561", "-", "@home", "a;b", "a,b", "\"Zum Tor\"", "a\tb",
        "two\nlines", "two  spaces", " padded ", "no\u00a0break", "Łódź Süd", "東京", "🚚",
            "Ã¼", "Total", "Summe", "n/a", "NULL", "#N/A", "true", "x|y", "name",
        "s1", "lsp1", "SMALL", "all", "_x0041_", "bell\u0007", "zero\u200bwidth", "5 €", "CHF", "sep=;", "# note", "",
    ];

    private static readonly string[] Codes =
        ["01067", "1067", "D-22765", "22765", "29221 Celle", "AT-6020", "00-950", "SW1A 1AA", "1012 AB", "2", "99*", "abc", ""];
    private static readonly string[] Countries = ["", "", "", "DE", "de", "AT", "PL", "GB", "NL", "Germany", "XX"];
    private static readonly string[] Numbers =
        ["0", "1", "2", "7", "0.01", "0.5", "1.234", "12.345", "0.333333", "33.33", "999", "1000", "1234.5", "-1", ""];
    private static readonly string[] Times = ["6", "6:30", "06:30:15", "22:00", "00:00", "24:00", "13:05", "25:00", "0.5", ""];
    private static readonly string[] Days = ["Mon", "sunday", "Di", "2027-01-11", "2100-12-31", "", "1", "Total"];
    private static readonly string[] Emails = ["a@example.com", "=a@example.com; Bo <bo@example.com>", "'a@example.com", "a@", "n/a", ""];
    private static readonly string[] Dates = ["2027-01-11", "2027-02-01", "1990-01-01", "2100-12-31", ""];

    [Theory]
    [InlineData(1, false)]
    [InlineData(5, true)]
    public async Task What_is_accepted_comes_back_from_a_csv_file_and_a_workbook(int seed, bool byApi)
    {
        await App.SeedAsync(Template.Data);
        var (random, negotiator) = (new Random(seed), await KeyAsync(Role.Negotiator));
        List<string> wrong = [];
        foreach (var table in AllTables.InOrder)
        {
            var accepted = 0;
            for (var trial = 0; trial < Trials; trial++)
            {
                var before = await App.Store.LoadAsync();
                var form = Fill(table, before, random);
                if (!await (byApi ? PostAsync(form, negotiator) : App.As<TableEditor>(Role.Any).SaveAsync(form)))
                {
                    continue;
                }

                accepted++;
                var after = await App.Store.LoadAsync();
                if ((await DifferencesAsync(table.Source, after)).FirstOrDefault() is { } difference)
                {
                    wrong.Add($"{JsonSerializer.Serialize(form.Texts.Values)} {difference}");
                    await App.Store.SaveAsync(new DataChange { Remove = after, Put = before });
                }
            }

            Assert.True(accepted > 0, $"No row of the {table.Title} was accepted.");
        }

        Assert.True(wrong.Count == 0, string.Join('\n', wrong));

        // In another installation, nothing that is stored helps to read the export. A carrier without any price would be a fault there.
        var all = await App.Store.LoadAsync();
        all = all with { Carriers = [.. all.Carriers.Where(c => c.HasFormula || all.Rates.Any(rate => rate.CarrierId == c.Id))] };
        all = all with { Zones = [.. all.Zones.Where(z => IsLeft(z.Firm))], Fees = [.. all.Fees.Where(fee => IsLeft(fee.Firm))] };
        var options = new ReadOptions { StoresMayLackPlaces = true, Answers = new Dictionary<string, string> { [Topics.MissingWeight] = "0" } };
        Sample.AssertSame(all, DataReader.Read(Sample.Csv(all), options).Sound());
        var workbook = Sample.Written("all.xlsx", stream => DataWriter.WriteWorkbook(stream, all));
        Sample.AssertSame(all, DataReader.Read([workbook], options).Sound());

        bool IsLeft(FirmId id) => all.Firms.Any(firm => firm.Firm == id);
    }

    /// <summary>A new row, like a stored one but for its key and a few other fields.</summary>
    private static RowForm Fill(Table table, PlanningData data, Random random)
    {
        string Any(IReadOnlyList<string> values) => values[random.Next(values.Count)];
        var rows = table.RowsOf(data);
        var form = table.Source.IsSingle ? RowForm.Edit(table, rows[0]) : RowForm.Add(table, rows[random.Next(rows.Count)], table.Fields);

        // Of two columns that stand for each other, the empty one mostly stays so.
        bool IsSpare(Field field) => table.Editors == Role.Negotiator && form.Texts[field].Length == 0;
        foreach (var field in table.Fields.Where(field => random.Next(IsSpare(field) ? 6 : field.IsKey ? 1 : 4) == 0))
        {
            form.Texts[field] = field switch
            {
                { Choices: { } choices } => Any([.. choices(data).Select(choice => choice.Id)]),
                { Name: "email" } => Any(Emails),
                { Name: "language" } => Any(["de", "Polski", "en-GB", "-", ""]),
                { Measure.Tidy: not null } => Any(field.Name == "day" ? Days : Times),
                { IsPostal: true } => Any(field.Name == "country" ? Countries : Codes),
                { Kind: FieldKind.Number, Bounds.Decimals: 0 } when random.Next(3) > 0 => random.Next(1, 40).ToString(CultureInfo.InvariantCulture),
                { Kind: FieldKind.Number } => random.Next(6) > 0 ? Any(Numbers)
                    : (random.Next(2) == 0 ? field.Bounds.Least : field.Bounds.Most).ToString(CultureInfo.InvariantCulture),
                { Kind: FieldKind.Date } => Any(Dates),
                { Kind: FieldKind.YesNo } => Any([Field.Yes, Field.No]),
                _ => Any(Texts),
            };
        }

        return form;
    }

    private async Task<bool> PostAsync(RowForm form, string negotiator)
    {
        var row = form.Texts.ToDictionary(typed => typed.Key.Name, object? (typed) => typed switch
        {
            { Value: "" } => null,
            { Key.Kind: FieldKind.Number } => decimal.Parse(typed.Value, CultureInfo.InvariantCulture),
            { Key.Kind: FieldKind.YesNo } => typed.Value == Field.Yes,
            _ => typed.Value,
        });
        var name = form.Table.Source.Name;
        var answer = await CallAsync($"POST tables/{name}", JsonSerializer.Serialize(new[] { row }),
            ImportRoles.Of(name) == Role.Negotiator ? negotiator : null);
        Assert.True(answer.Status is 200 or 422, answer.Refusal);
        return answer.Status == 200;
    }

    private async Task<List<string>> DifferencesAsync(PlanningTable table, PlanningData stored)
    {
        var export = table.Write(table.RowsOf(stored));
        List<string> found = [];
        foreach (var file in new[] { Sample.Csv(export), Sample.Written($"{table.Name}.xlsx", stream => WorkbookWriter.Write(stream, [export])) })
        {
            var preview = await App.As<Importer>(Role.Any).PreviewAsync([file], new() { Removal = Removal.Everything });
            found.AddRange(preview.Log.Obstacles());
            found.AddRange(preview.Changes.SelectMany(change => change.Examples).Select(row => $"{file.Name}: {row}"));
        }

        return found;
    }
}
