using System.Globalization;
using DssDr.Domain;
using DssDr.Domain.Plans;
using DssDr.Domain.Wishes;
using DssDr.Domain.Wording;
using DssDr.Optimization;
using DssDr.Web.Features.Accounts;
using DssDr.Web.Features.Editing;
using DssDr.Web.Features.Plans;
using DssDr.Web.Features.Plans.Storage;
using DssDr.Web.Tests.Support;
using DssDr.Web.Translations;

namespace DssDr.Web.Tests.Features.Plans;

/// <summary>A stored plan keeps facts, and is worded for whoever opens it.</summary>
public sealed class StoredWordsTests
{
    private static readonly CultureInfo German = CultureInfo.GetCultureInfo("de-DE"), British = CultureInfo.GetCultureInfo("en-GB");

    private static readonly Day Day = new DayBuilder().Truck("van", units: 10, maxKg: 1200)
        .Store("S1").Road("D1", "S1", km: 100).Order("A", "S1", units: 7, kg: 1500.5m).Order("B", "S1", units: 40)
        .Provider("P", terms: terms => terms with { Name = "Nordfracht" }).Fleet("P", "van", 0).Rate("P", perUnit: 10.5m).Build();

    private static readonly Plan TooHeavy = new([new("P", "van", ["D1"], ["S1"], ["A"])], [], [new("B", "Left.")]);

    public StoredWordsTests() => Catalogue.Installed.Use();

    [Fact]
    public void A_plan_stored_in_German_reads_in_each_language_and_stays_English_for_programs()
    {
        var opened = In(German, () => Reopened(Evaluator.Evaluate(Day, TooHeavy)));

        var (fleet, freight) = (opened.PlanViolations[0], opened.Tours[0].Price!.Lines[0]);
        Assert.Equal("Touren mit Lkw van: 1, aber Nordfracht hat 0", In(German, fleet.Words.ToString));
        Assert.Equal("1 tours on van trucks, Nordfracht has 0", In(British, fleet.Words.ToString));
        Assert.Equal("1 tours on van trucks, P has 0", In(German, () => fleet.Message));
        Assert.Equal("Fracht in Zone 1: 7 × 10,50", In(German, () => $"{freight.LabelWords}: {freight.ArithmeticWords}"));
        Assert.Equal("Freight to zone 1: 7 × 10.50", In(German, () => $"{freight.Label}: {freight.Arithmetic}"));
    }

    [Fact]
    public void An_old_sentence_equals_todays_violation_and_gets_the_readers_marks()
    {
        var today = In(German, () => Assert.Single(Evaluator.Evaluate(Day, TooHeavy).Tours[0].Violations));
        var old = new Violation(Rule.Weight, "weight 1,500.5 kg, a van truck takes 1,200 kg");

        Assert.Single(In(German, () => new HashSet<Violation> { today, old }));
        Assert.Equal("weight 1.500,5 kg, a van truck takes 1.200 kg", In(German, old.Words.ToString));
        Assert.Equal("Gewicht 1.500,5 kg, ein Lkw van lädt 1.200 kg", In(German, today.Words.ToString));
        Assert.Equal("changed", (today with { Message = "changed" }).Words.ToString());
    }

    [Fact]
    public async Task Reasons_and_the_names_of_versions_come_back_as_phrases()
    {
        await using var app = new TestApp();
        var plans = app.Get<PlanStore>();
        await plans.SaveAsync(PlanReport.Solved(Day, Solver.Solve(Day), []), new VersionNote("Petra", Phrase.AsIs("As typed"), null));
        await app.As<PlanDesk>(Role.Planner).AddWishAsync(Day.Date, 1, new AvoidProvider("P", "S1"));

        var left = Assert.Single((await plans.OpenAsync(Day.Date, 2))!.Result.Plan.Plan.Unplanned);
        var versions = await plans.VersionsAsync(Day.Date);

        Assert.StartsWith("There is no carrier. No truck can take it alone (load 40 units,", left.Reason, StringComparison.Ordinal);
        Assert.StartsWith("Es gibt keinen Stückgutdienst. Kein Lkw", In(German, left.ReasonWords.ToString), StringComparison.Ordinal);
        Assert.Equal(
            ["Vorgabe „Nordfracht nicht zu Store S1 schicken“ hinzugefügt", "As typed"],
            In(German, () => versions.ConvertAll(version => version.Change.ToString())));
    }

    private static PricedPlan Reopened(PricedPlan plan) =>
        StoredJson.Unpack<PlanRecord>(StoredJson.Pack(plan.ToRecord())).ToPriced(Day, plan.Plan);
}
