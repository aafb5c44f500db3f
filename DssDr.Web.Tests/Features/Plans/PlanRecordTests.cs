using System.Text.Json;
using DssDr.Domain.Plans;
using DssDr.Domain.Units;
using DssDr.Domain.Wishes;
using DssDr.Web.Features.Accounts;
using DssDr.Web.Features.Editing;
using DssDr.Web.Features.Plans;
using DssDr.Web.Features.Plans.Storage;
using DssDr.Web.Features.Plans.Storage.FirstRelease;
using DssDr.Web.Tests.Structure;
using DssDr.Web.Tests.Support;

namespace DssDr.Web.Tests.Features.Plans;

public sealed class PlanRecordTests
{
    private static readonly Plan Decisions = new([new("P", "large", ["D1"], ["S1"], ["A"])], [new("B", "C")], []);

    [Fact]
    public void A_record_gives_back_every_figure()
    {
        var day = Network(perUnit: 10, minutes: 60).Build();
        var priced = Evaluator.Evaluate(day, Decisions);

        var opened = StoredJson.Unpack<PlanRecord>(StoredJson.Pack(priced.ToRecord())).ToPriced(day, Decisions);

        Assert.Equal(JsonSerializer.Serialize(priced), JsonSerializer.Serialize(opened));
        Assert.Equal([null, 1], opened.Tours[0].Visits.Select(visit => visit.Zone));
        Assert.Equal((Distance.FromKm(120), Money.FromAmount(700)), (opened.Tours[0].MaxLength, opened.ToursShipped.Cost));
    }

    [Fact]
    public void The_stored_names_stay()
    {
        var stored = """
            {"Format":1,"Content":{"Tours":[{"Calls":[{"Place":"S1","Leg":{"Metres":1,"Seconds":2,"IsEstimate":true},"Arrival":3,
            "Departure":4,"Orders":["A"],"OnBoard":5,"Zone":6}],"Violations":[],"Load":7,"Grams":8,"FillPercent":9.5,"Seconds":10,
            "BreakSeconds":11,"Metres":12,"MaxMetres":13,"DirectMetres":14,"FarthestStore":"S1","Bill":{"Depot":"D1","Zone":6,
            "FromUnits":1,"PerUnit":2.5,"FlatCents":15,"BilledUnits":16,"Lines":[{"Term":"Toll","Label":"a","Arithmetic":"b","Cents":17}]}}],
            "Shipments":[{"Cents":18,"Arithmetic":"c","Violations":[]}],"Fleets":[{"Provider":"P","Truck":"large","Used":2,"Available":1}],
            "Violations":[{"Rule":"Fleet","Message":"d"}],"ShippedCents":19,"ToursWithoutCarrier":1}}
            """.ReplaceLineEndings("");
        var bytes = System.Text.Encoding.UTF8.GetBytes(stored);

        var priced = StoredJson.Unpack<PlanRecord>(StoredJson.Compress(bytes)).ToPriced(Network(10, 60).Build(), Decisions);

        Assert.Equal(stored, System.Text.Encoding.UTF8.GetString(StoredJson.Serialize(priced.ToRecord())));
    }

    /// <summary>Figures from other terms stand for those of earlier rules: evaluating the stored day would not give them.</summary>
    [Fact]
    public async Task Opening_wishing_undoing_and_restoring_evaluate_nothing_again()
    {
        await using var app = new TestApp();
        var (plans, desk, date) = (app.Get<PlanStore>(), app.As<PlanDesk>(Role.Planner), DayBuilder.Date);
        var earlier = PlanReport.Imported(Network(perUnit: 10, minutes: 60).Build(), Decisions);
        var today = Network(perUnit: 99, minutes: 480).Carrier("Cheap", perUnit: 1).Build();
        await plans.SaveAsync(earlier with { Day = today, Manual = earlier.Result.Plan }, new VersionNote("Petra", P($"Solved"), null));

        await desk.AddWishAsync(date, 1, new NeverShip("A"));
        await desk.RetraceAsync(date, 2, VersionStep.Undo);
        await desk.RestoreAsync(date, 3, 2);

        for (var version = 1; version <= 4; version++)
        {
            var report = (await plans.OpenAsync(date, version))!;
            Assert.Equal(Money.FromAmount(900), new PlanFigures(report).AllShipments);
            Assert.All([report.Result.Plan, report.Manual!], plan =>
                Assert.Equal((Money.FromAmount(333.20m), Rule.Duration), (plan.Cost, Assert.Single(plan.Violations).Rule)));
        }
    }

    [Fact]
    public void The_first_rules_and_the_stored_form_use_nothing_else_of_the_product()
    {
        var uses = Uses.In(typeof(PlanRecord)).FindAll(use => IsFrozen(use.User) && use.Used.StartsWith("DssDr.", StringComparison.Ordinal));

        Assert.Contains(new Use(typeof(FirstTariff).FullName!, typeof(BillRecord).FullName!), uses);
        Assert.DoesNotContain(uses, use => !IsFrozen(use.Used));

        static bool IsFrozen(string type) => type.StartsWith(typeof(FirstRules).Namespace!, StringComparison.Ordinal)
            || (type.StartsWith(typeof(PlanRecord).Namespace!, StringComparison.Ordinal) && type.EndsWith("Record", StringComparison.Ordinal));
    }

    private static DayBuilder Network(decimal perUnit, decimal minutes) => new DayBuilder()
        .Store("S1").Store("S2").Road("D1", "S1", km: 100).Order("A", "S1", units: 7, kg: 900).Order("B", "S2", units: 2)
        .Provider("P", minutes: minutes).Rate("P", perUnit).Carrier("C", perUnit: 100);
}
