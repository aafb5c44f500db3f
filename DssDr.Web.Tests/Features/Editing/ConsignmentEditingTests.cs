using System.Text;
using DssDr.Domain;
using DssDr.Domain.Editing;
using DssDr.Domain.Plans;
using DssDr.Web.Features.Editing;
using DssDr.Web.Features.Editing.Checking;
using DssDr.Web.Features.Editing.Explaining;
using DssDr.Web.Features.Editing.Moving;
using DssDr.Web.Features.Plans;
using DssDr.Web.Features.Plans.Map;
using DssDr.Web.Files;
using DssDr.Web.Tests.Domain;
using DssDr.Web.Tests.Support;

namespace DssDr.Web.Tests.Features.Editing;

public sealed class ConsignmentEditingTests
{
    private static readonly Plan Apart = new([], [new("a", "G"), new("b", "G"), new("c", "G")], []);

    [Fact]
    public void A_whole_consignment_goes_to_another_carrier_or_is_split()
    {
        var targets = new Targets(Editor(Groupage.Data, Groupage.Plan), [], new(PickupKind.Consignment, "b"));

        Assert.Equal(("Consignment of a and b", "3 units, 620 kg from D1 to Store W"), (targets.Title, targets.Subtitle));
        Assert.Equal([("a:G b:G c:G", 91.58m), ("a:F b:F c:G", 375.70m)], ByCarrier(targets));
    }

    [Fact]
    public void One_order_says_what_the_rest_would_cost_or_that_it_would_have_no_price()
    {
        var (plain, gap) = (Pick(Groupage.Data), Pick(Groupage.WithGap));

        Assert.EndsWith("Without it, b would cost €157.94.", plain.Subtitle, StringComparison.Ordinal);
        Assert.Equal([("a:G b:G c:G", 91.58m), ("a:F b:G c:G", 133.64m)], ByCarrier(plain));
        Assert.EndsWith("Without it, b would have no price.", gap.Subtitle, StringComparison.Ordinal);
        Assert.Equal(["the consignment left behind: G has no price from D1 to zone R1 for 320 kg: the band ends at 200 kg"], gap.All[0].Faults);

        static Targets Pick(PlanningData data) => new(Editor(data, Groupage.Plan), [], new(PickupKind.Order, "a"));
    }

    [Fact]
    public void A_shipment_can_join_another_of_its_own_carrier_and_the_comparison_says_so()
    {
        var editor = Editor(Groupage.Data, Apart);

        var target = new Targets(editor, [], new(PickupKind.Order, "a")).All[0];

        Assert.Equal(("With G, joining b · €224.30 together", -91.58m), (target.Detail, target.Edit.CostChange.Amount));
        var difference = PlanDifference.Between(editor.Plan, Evaluator.Evaluate(Groupage.Day, target.Edit.Plan));
        Assert.Equal(["a", "b"], Assert.Single(difference.Regrouped).Orders.Order());
    }

    [Fact]
    public void Why_says_what_joining_saves_and_where_a_card_ends()
    {
        var (plain, gap) = (Editor(Groupage.Data, Groupage.Plan), Editor(Groupage.WithGap, Groupage.Plan));

        Assert.Equal(
            ["As one consignment with G they cost €224.30.",
                "One by one, each with its cheapest carrier, they would cost €315.88. The plan would cost €91.58 more."],
            new Explainer(plain, []).WhyTogether(plain.Plan.Consignments[0]).Reasons.Take(2).Select(reason => reason.Text));
        Assert.Equal(
            ["In a consignment with b, by G, it costs €74.77, its share of €224.30.",
                "G has no price from D1 to zone R1 for 300 kg: the band ends at 200 kg."],
            new Explainer(gap, []).WhyHere("a").Reasons.Take(2).Select(reason => reason.Text));
    }

    [Fact]
    public void The_map_the_filter_and_the_selection_know_a_consignment_once()
    {
        var scene = MapScene.Of(Groupage.Day, Evaluator.Evaluate(Groupage.Day, Groupage.Plan), false, null, null);

        Assert.Equal(["Consignment of a and b · Groupage · €224.30", "Shipment c · Groupage · €145.44"],
            scene.Shipments.Where(s => !s.Hidden).Select(s => s.Label));
        Assert.Equal(PlanSelection.Of(Groupage.Plan, "b"), Assert.Single(new PlanFilter(Store: "W").Apply(Groupage.Day, Groupage.Plan)!));
    }

    [Fact]
    public void The_plan_file_keeps_consignments()
    {
        using var file = new MemoryStream(PlansSetup.FileOf(PlanReport.Imported(Groupage.Day, Groupage.Plan), PlanJson.Write));

        Assert.Equal(Groupage.Plan.Shipments, PlanJson.Read(file).Shipments);
    }

    [Theory]
    [InlineData("a,,,\nb,,,\nc,,,", "a+b:G c:G")]
    [InlineData("a,,,1\nb,,,2\nc,,,", "a:G b:G c:G")]
    [InlineData("a,,,k1\nb,,,K1\nc,,F,", "a+b:G c:F")]
    [InlineData("a,,,1\nb,,F,1\nc,,,", "a+b:F c:G")]
    [InlineData("a,,G,1\nb,,F,1\nc,,,", "Consignment 1 has more than one carrier: G and F.")]
    [InlineData("a,,,1\nb,,,\nc,,,1", "Consignment 1 goes from D1 to W, and c does not. A consignment has one depot and one store.")]
    public void A_plan_made_by_hand_may_name_consignments(string rows, string read)
    {
        var log = new ReadLog();

        var plan = HandPlanFile.Read(Groupage.Day,
            [new SourceFile("plan.csv", Encoding.UTF8.GetBytes($"order,tour,provider,consignment\n{rows}"))], log);

        Assert.Equal(read, plan?.Plan.Ways() ?? Assert.Single(log.Faults).Message);
    }

    private static PlanEditor Editor(PlanningData data, Plan plan)
    {
        var day = new Day(DayBuilder.Date, data);
        return Editors.For(day, Evaluator.Evaluate(day, plan));
    }

    private static IEnumerable<(string, decimal)> ByCarrier(Targets targets) =>
        targets.All.Where(t => t.Kind == TargetKind.Shipment).Select(t => (t.Edit.Plan.Ways(), t.Edit.CostChange.Amount));
}
