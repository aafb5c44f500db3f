using System.Globalization;
using System.Text.Json;
using ClosedXML.Excel;
using DssDr.Web.Features.Scenarios;
using DssDr.Web.Features.Scenarios.Changes;
using DssDr.Web.Features.Scenarios.Results;
using DssDr.Web.Features.Scenarios.Sweeps;
using DssDr.Web.Tests.Support;
using static DssDr.Web.Tests.Features.Scenarios.ScenarioKit;

namespace DssDr.Web.Tests.Features.Scenarios;

public sealed class GermanScenarioTests
{
    private static readonly CultureInfo German = CultureInfo.GetCultureInfo("de-DE");

    [Fact]
    public async Task A_run_that_a_German_starts_is_current_and_worded_for_each_reader()
    {
        await using var app = new TestApp();
        var data = TwoStores().On(Monday);
        await app.SeedAsync(data with { Providers = [.. data.Providers.Select(p => p with { Name = $"Fracht {p.Id}" })] });
        var definition = Over(Monday,
            new RateChange(null, -2.5m) { FromUnits = 2 }) with
        { Sweep = new(SweepTerm.Discount, "B", 0, 5, 2.5m) };

        var scenario = await app.EndAsync(await In(German, () => app.StartAsync(definition)));

        var result = scenario.Result!;
        Assert.Equal(
            ["Rates of all providers −2.5 %, from 2 units", "Discount of B from 0 % to 5 % in steps of 2.5"],
            result.Lines.Select(line => line.English));
        Assert.Equal(
            ["Frachtsätze für alle Speditionen −2,5 %, ab 2 Stellplätze", "Rabatt für B von 0 % bis 5 % in Schritten von 2,5"],
            result.Lines.Select(line => In(German, line.ToString)));
        foreach (var reader in new[] { German, CultureInfo.InvariantCulture })
        {
            Assert.Equal(result.Print,
                await In(reader, async () => (await app.Get<ScenarioStore>().InputsAsync(scenario.Definition)).Print()));
        }

        using var workbook = In(German, () => Workbook(scenario));
        Assert.Equal(["Übersicht", "Kurve", "Speditionen", "Tage"], workbook.Worksheets.Select(sheet => sheet.Name));
        Assert.Equal(("Kosten €", 800),
            (workbook.Worksheet("Kurve").Cell("B1").GetText(), workbook.Worksheet("Kurve").Cell("B2").GetDouble()));
        Assert.Equal("Fracht A", workbook.Worksheet("Speditionen").Cell("B2").GetText());
    }

    [Fact]
    public void A_result_with_sentences_of_an_earlier_release_stays_readable()
    {
        var old = JsonSerializer.Deserialize<ScenarioResult>(
            """{"Print": "1", "Lines": ["Rates of A −2 %"], "Notices": ["It undoes {0}."]}""")!;

        Assert.Equal("Rates of A −2 % It undoes {0}.", In(German, () => $"{old.Lines[0]} {old.Notices[0]}"));
    }

    private static XLWorkbook Workbook(Scenario scenario)
    {
        var file = new MemoryStream();
        new ScenarioWorkbook(scenario, scenario.Result!, isOutOfDate: false).Write(file);
        return new(file);
    }
}
