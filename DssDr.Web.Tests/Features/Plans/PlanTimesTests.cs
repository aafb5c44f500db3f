using System.Text;
using System.Text.Json.Nodes;
using ClosedXML.Excel;
using DssDr.Domain;
using DssDr.Domain.Agreements;
using DssDr.Domain.Editing;
using DssDr.Domain.Plans;
using DssDr.Web.Api;
using DssDr.Web.Features.Plans;
using DssDr.Web.Features.Plans.Comparing;
using DssDr.Web.Features.Plans.Map;
using DssDr.Web.Features.Plans.Timeline;
using DssDr.Web.Files;
using DssDr.Web.Tests.Support;
using static DssDr.Web.Tests.Features.Plans.ClockedDay;

namespace DssDr.Web.Tests.Features.Plans;

public sealed class PlanTimesTests
{
    private static readonly string[] Starts = ["2027-01-10T23:00:00", "2027-01-11T05:00:00", "2027-01-11T07:55:00"];

    [Fact]
    public void The_plan_file_has_the_times_and_no_zone_for_a_truck_at_cost()
    {
        var tour = JsonNode.Parse(PlansSetup.FileOf(Report(At(-1)), PlanJson.Write))!["tours"]![0]!;

        Assert.Equal(Starts, tour["starts"]!.AsArray().Select(start => (string?)start));
        Assert.Equal(("2027-01-11T10:25:00", 120m, 420m), ((string?)tour["ends"], (decimal)tour["room_minutes"]!, (decimal)tour["driven_km"]!));
        Assert.Equal("""[{"starts":"2027-01-11T06:40:00","ends":"2027-01-11T07:25:00","before":"B"}]""", tour["breaks"]!.ToJsonString());
        Assert.Equal("""[{"starts":"2027-01-11T02:35:00","ends":"2027-01-11T05:00:00","before":"A"}]""", tour["waits"]!.ToJsonString());
        Assert.All([tour["zone"], tour["zone_name"], tour["billed_quantity"], tour["measure"]], Assert.Null);
    }

    [Fact]
    public void Only_a_fixed_departure_is_read_back()
    {
        using var file = new MemoryStream(PlansSetup.FileOf(Report(At(-1), ClockedDay.Tour), PlanJson.Write));

        Assert.Equal([At(-1), ClockedDay.Tour], PlanJson.Read(file).Tours);
    }

    [Theory]
    [InlineData("soon")]
    [InlineData("2027-01-10T23:00:00Z")]
    [InlineData("2026-01-10T23:00:00")]
    public void A_faulty_departure_is_named(string text)
    {
        var plan = JsonNode.Parse(PlansSetup.FileOf(Report(At(-1)), PlanJson.Write))!;
        plan["tours"]![0]!["fixed_departure"] = text;
        using var file = new MemoryStream(Encoding.UTF8.GetBytes(plan.ToJsonString()));

        var refusal = Assert.Throws<InvalidDataException>(() => PlanJson.Read(file));

        Assert.StartsWith($"\"fixed_departure\" is \"{text}\", not a time", refusal.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void The_api_and_the_workbook_have_the_same_times()
    {
        var tour = PlanDocument.Of(Report(At(-1)), 1, null, false, DayAgreements.None).Tours.Single();
        using var file = new MemoryStream(PlansSetup.FileOf(Report(At(-1)), PlanWorkbook.Write));
        using var workbook = new XLWorkbook(file);
        var column = workbook.Worksheet("Stops").Row(1).CellsUsed().Single(title => title.GetString() == "Starts").WorksheetColumn();

        Assert.Equal(Starts, tour.Starts);
        Assert.Equal((Starts[0], null, 120m), (tour.FixedDeparture, tour.ZoneName, tour.WayBackKm));
        Assert.Equal(Starts, column.CellsUsed().Skip(1).Select(cell => $"{DateTime.FromOADate(cell.Value.GetUnifiedNumber()):s}"));
    }

    [Fact]
    public void A_comparison_notices_other_times_but_not_their_absence()
    {
        var before = Report(ClockedDay.Tour).Result.Plan;
        var data = ClockedDay.Day.Data;
        var earlier = new Day(DayBuilder.Date, data with { Windows = [data.Windows[0] with { Closes = new(0, 30) }, .. data.Windows.Skip(1)] });
        var after = Evaluator.Evaluate(earlier, before.Plan);

        var change = Assert.Single(PlanDifference.Between(before, after).Tours);

        Assert.Equal(["Starts 01:00 → 00:30"], ChangeRow.Of(change, new("", ClockedDay.Day, before), new("", earlier, after)).Details);
        Assert.Empty(PlanDifference.Between(before with { Tours = [before.Tours[0] with { Timetable = null }] }, after).Tours);
    }

    [Fact]
    public void A_truck_that_begins_to_load_as_another_ends_takes_its_place()
    {
        var depot = DepotLoading.Of(Report(At(0), At(0.1m), At(0.25m), At(1)).Result.Plan.Tours).Single();

        Assert.Equal(["00:00 1", "00:06 2", "00:21 1", "01:00 1"], depot.Stretches.Select(stretch => $"{stretch.From} {stretch.Trucks}"));
        Assert.Equal(2, depot.Peak.Trucks);
    }

    [Fact]
    public void The_way_back_is_a_line_of_its_own_from_the_last_store()
    {
        var route = MapScene.Of(ClockedDay.Day, Report(ClockedDay.Tour).Result.Plan, false, null, null).Tours[0];

        Assert.Equal(("51,7 52,7 52,8", "52,8 51,7"), (route.Way, route.Back?.Way));
    }
}
