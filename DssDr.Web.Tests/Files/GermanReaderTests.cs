using System.Globalization;
using ClosedXML.Excel;
using DssDr.Domain;
using DssDr.Optimization;
using DssDr.Web.Features.Import;
using DssDr.Web.Files;
using DssDr.Web.Files.Planning;
using DssDr.Web.Files.Planning.Opening;
using DssDr.Web.Translations;
using static DssDr.Web.Tests.Files.Sample;

namespace DssDr.Web.Tests.Files;

/// <summary>The reader's language changes what is said about a file, and never what is read from it.</summary>
public sealed class GermanReaderTests
{
    private const string Orders = "Auftrag;Liefertag;Filiale;Lager;Stellplätze\n";

    public GermanReaderTests() => Catalogue.Installed.Use();

    [Theory]
    [InlineData("a.csv", Orders + "A1;11.01.2027;S1;D1;1.500\nA2;03/04/2027;Jena;D1;2")]
    [InlineData("a.csv", Orders + "A1;11.01.2027;S1;D1;1,5\nA1;11.01.2027;Erfrut;D1;2.5\nSumme;;;;9")]
    [InlineData("a.csv", "Auftrag;Liefertag;Filiale;Lager;Gewicht;Zeitfenster\nA1;11.01.2027;S1;D1;900 kg;7-12 Uhr")]
    [InlineData("windows.csv", "Filiale;Anlieferzeiten\nS1;Mo-Fr 7-12, Sa geschlossen\nS2;Tue at 9\nS2;Tue at 9")]
    [InlineData("LSP1.csv", "Stellplätze;Zone 1;Zone 2\n1-5;62,50;61\n6-10;40;auf Anfrage")]
    [InlineData("providers.csv", "provider,max_tour_minutes,measure,bill_by\nP,480,loading metres,dearest stop\nQ,8,Lademeter,höchste Zone")]
    public void A_file_gives_the_same_rows_findings_and_questions_in_both_languages(string name, string text)
    {
        var (english, german) = (In(CultureInfo.InvariantCulture, () => Read(name, text)), InGerman(() => Read(name, text)));

        AssertSame(english.Data, german.Data);
        Assert.NotEmpty(Found(english.Log));
        Assert.Equal(Found(english.Log), Found(german.Log));

        static List<string> Found(ReadLog log) =>
            [.. log.Obstacles(), .. log.Warnings.Concat(log.Notes).Select(found => $"{found}"), .. log.AllQuestions.Select(asked => asked.Key)];
    }

    [Fact]
    public void People_read_a_fault_in_their_language_and_programs_in_English()
    {
        var fault = InGerman(() => Read("a.csv", Orders + "A1;11.01.2027;S1;D1;12000,5").Log.Faults.Single());

        Assert.Equal("a.csv, Zeile 2, Spalte „Stellplätze“: \"12000,5\" darf höchstens 10.000 sein.", InGerman(fault.InFull.ToString));
        Assert.Equal("\"12000,5\" must be at most 10,000.", InGerman(() => fault.Message));
    }

    [Fact]
    public void A_question_shows_its_dates_in_German() => Assert.Equal(
        ["3. April 2027", "4. März 2027"],
        InGerman(() => Read("a.csv", Orders + "A1;03/04/2027;S1;D1;2").Log.Questions.Single().Choices.Select(one => one.Label).ToList()));

    [Fact]
    public void The_titles_that_German_messages_advise_are_read()
    {
        var provider = Read("providers.csv", "Spedition;Tourdauer (h);Lenkzeit (h);Abrechnungszone\nP;8;7;teuerster Stopp").Sound().Providers[0];
        var truck = Read("vehicle_types.csv", "Fahrzeugtyp;Kapazität;Nutzlast (t)\nbig;33;24").Sound().VehicleTypes[0];
        var road = Read("distances.csv", "Von;Nach;Entfernung;Fahrzeit (h)\nD1;S1;138;2").Sound().Roads[0];
        var windows = Read("windows.csv", "Standort;Tag;Öffnet;Schließt\nS1;11.01.2027 bis 15.01.2027;7:00;12:00").Sound().Windows;

        Assert.Equal((480m, 420m, true), (provider.MaxDuration.Minutes, provider.MaxDriving!.Value.Minutes, provider.BillsDearestStop));
        Assert.Equal((24_000m, 120m, 5), (truck.MaxWeight!.Value.Kg, road.Duration.Minutes, windows.Count));
    }

    [Fact]
    public void Hours_that_are_written_in_German_can_be_typed_again()
    {
        const string English = "Mon 7-12; Tue at 9; Wed 8-12; Thu 9-12; Sun 6-8; 2027-02-01 closed";
        var (rows, day) = (HoursParser.Read("S1", English), PlanningTables.Windows.Field("day"));

        var written = InGerman(() => HoursText.Write(rows));

        Assert.Equal("Mo 7-12; Di um 9; Mi 8-12; Do 9-12; So 6-8; 01.02.2027 geschlossen", written);
        Assert.Equal(rows, HoursParser.Read("S1", written));
        Assert.All(rows, row => Assert.Equal(day.Get(row), InGerman(() => day.Read(day.Typed(row))).Value));
    }

    [Fact]
    public void Exports_and_the_plan_file_are_the_same_in_German()
    {
        var (day, result) = Planned();

        Assert.Equal(Csv(Synthetic()).Select(file => file.Content), InGerman(() => Csv(Synthetic())).Select(file => file.Content));
        Assert.Equal(Json(), InGerman(Json));

        byte[] Json() => Written("plan.json", stream => PlanJson.Write(stream, day, result)).Content;
    }

    [Fact]
    public void The_plan_workbook_is_German_and_is_not_taken_for_data()
    {
        var (day, result) = Planned();

        var file = InGerman(() => Written("plan.xlsx", stream => PlanWorkbook.Write(stream, day, result)));

        using var workbook = new XLWorkbook(new MemoryStream(file.Content));
        Assert.Equal("Spedition", workbook.Worksheet("Touren").Cell("B1").GetText());
        Assert.Equal("nachweislich am günstigsten", workbook.Worksheet("Übersicht").Cell("B4").GetText());
        Assert.Equal("Not read: this is a plan, not the data for one.", Read(file).Log.Warnings.Single().Message);
    }

    private static (Day Day, SolveResult Result) Planned()
    {
        var day = new Day(Template.Data.Orders[0].DeliveryDate, Template.Data);
        return (day, Solver.Solve(day, new SolveOptions()));
    }

    private static TResult InGerman<TResult>(Func<TResult> work) => In(CultureInfo.GetCultureInfo("de-DE"), work);
}
