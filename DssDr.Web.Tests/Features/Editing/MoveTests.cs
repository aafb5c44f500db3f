using DssDr.Domain;
using DssDr.Domain.Editing;
using DssDr.Domain.Plans;
using DssDr.Domain.Wishes;
using DssDr.Optimization;
using DssDr.Web.Features.Demo;
using DssDr.Web.Features.Editing;
using DssDr.Web.Features.Editing.Moving;
using DssDr.Web.Tests.Support;

namespace DssDr.Web.Tests.Features.Editing;

public sealed class MoveTests
{
    /// <summary>A small solved day with short fleets; an even seed has every contract term, and every fourth has loose limits.</summary>
    internal static PlanEditor Solved(int seed)
    {
        var options = new SyntheticOptions { Seed = seed, Stores = 9, RadiusKm = 150, FleetCover = 0.9, ContractTerms = seed % 2 == 0, LimitsDiffer = true, LoadStep = LoadStep.Halves };
        options = seed % 4 == 0 ? options with { ServiceMinutes = 20, DetourPercent = 90, FleetCover = 1.5 } : options;
        var day = new Day(options.Date, SyntheticNetwork.Generate(options));
        return Editors.For(day, Solver.Solve(day, new SolveOptions { Threads = 1 }).Plan);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(4)]
    public void Every_preview_is_what_the_evaluator_finds_after_the_drop_and_none_beats_the_optimum(int seed)
    {
        var editor = Solved(seed);
        var pickups = editor.Day.Orders.Keys.SelectMany(order => (editor.TourOf(order) is null ? [PickupKind.Order] : Enum.GetValues<PickupKind>()).Select(kind => new Pickup(kind, order)));

        var edits = pickups.SelectMany(pickup => new Targets(editor, [], pickup).All).Select(target => target.Edit).ToList();

        Assert.Contains(edits, edit => edit.IsValid);
        Assert.Contains(edits, edit => !edit.IsValid);
        Assert.All(edits, edit =>
        {
            var after = Evaluator.Evaluate(editor.Day, edit.Plan);
            Assert.Equal(after.Cost - editor.Plan.Cost, edit.CostChange);
            Assert.Equal(after.Violations.Select(v => v.Message).Order(), edit.Broken.Concat(edit.LeftBroken).Select(v => v.Message).Order());
            Assert.False(edit.IsValid && edit.CostChange.Cents < 0);
        });
    }

    [Fact]
    public void A_target_names_the_rule_with_its_size_and_the_lock_that_it_touches()
    {
        var targets = new Targets(TwoTours.Editor, [new KeepTour(TwoTours.East)], new Pickup(PickupKind.Order, "A")).All;

        // 80 + 130 km against 100 km straight to E.
        var east = Assert.Single(targets, target => target.TourIndex == 1);
        Assert.Equal(["detour 110.0 %, LSP2 allows 20 %"], east.Faults);
        Assert.Equal(["Changes a locked tour"], east.Cautions);
    }

    [Fact]
    public void A_sequence_chosen_by_hand_stays_until_the_best_one_is_asked_for()
    {
        var reversed = TwoTours.Editor.Reorder(0, from: 1, to: 2)!;
        var editor = Editors.For(TwoTours.Day, Evaluator.Evaluate(TwoTours.Day, reversed.Plan));

        // 100 + 20 km is a detour of exactly 20 %.
        Assert.True(reversed.IsValid);
        Assert.Equal(["N2", "N1"], editor.Lift(["C"]).ToShipments()!.Plan.Tours[0].Stops);
        Assert.Equal(TwoTours.North, new Targets(editor, [], new Pickup(PickupKind.Tour, "A")).All[0].Edit.Tour!.Tour);
    }

    [Fact]
    public void A_tour_that_is_too_full_is_offered_on_its_providers_larger_truck()
    {
        var day = new DayBuilder().Truck("small", units: 10).Store("S1").Order("A", "S1", 8).Order("B", "S1", 5)
            .Provider("LSP1").Fleet("LSP1", "small", 1).Rate("LSP1", perUnit: 40).Carrier("CC1").Build();
        var plan = new Plan([new Tour("LSP1", "small", ["D1"], ["S1"], ["A"])], [new Shipment("B", "CC1")], []);

        var target = new Targets(Editors.For(day, Evaluator.Evaluate(day, plan)), [], new Pickup(PickupKind.Order, "B")).All.Single(t => t.Kind == TargetKind.Tour);

        Assert.Equal(("Moved B to tour 1, on a large truck", true), (target.Change.English, target.Edit.IsValid));
    }

    [Fact]
    public void Tours_far_past_a_limit_are_folded_away_and_near_misses_are_not()
    {
        var builder = new DayBuilder().Store("S1").Order("X", "S1", 15).Provider("LSP1").Rate("LSP1", perUnit: 40).Carrier("CC1");
        int[] loads = [10, 20, 25, 26, 34];
        var day = loads.Aggregate(builder, (with, load) => with.Order($"O{load}", "S1", load)).Build();
        var plan = new Plan([.. loads.Select(load => new Tour("LSP1", "large", ["D1"], ["S1"], [$"O{load}"]))], [new("X", "CC1")], []);

        var targets = new Targets(Editors.For(day, Evaluator.Evaluate(day, plan)), [], new Pickup(PickupKind.Order, "X")).All;

        // A truck takes 34 units, and a fifth more is 40.8.
        Assert.Equal([41m, 49m], targets.Where(target => target.IsFar).Select(target => target.Edit.Tour!.Load.Units).Order());
        Assert.Equal(2, targets.Count(target => target is { IsFar: false, Edit.IsValid: false }));
    }

    [Fact]
    public void Each_kind_of_contradiction_is_found_and_wishes_that_agree_have_none()
    {
        Wish[][] contradictions =
        [
            [new AlwaysShip("A"), new NeverShip("A")],
            [new KeepTogether(["A", "B"]), new KeepTogether(["B", "C"]), new KeepApart(["A", "C"])],
            [new KeepTour(TwoTours.North), new AvoidProvider("LSP1", "N1")],
            [new KeepTour(TwoTours.North), new KeepTour(TwoTours.East with { ProviderId = "LSP1" })],
            [new NeverShip("D"), new AvoidProvider("LSP1", "E"), new AvoidProvider("LSP2", "E")],
        ];

        Assert.All(contradictions, wishes => Assert.Equal(wishes.ToHashSet(), Assert.Single(WishConflicts.Find(TwoTours.Day, wishes)).Wishes.ToHashSet()));
        Assert.Empty(WishConflicts.Find(TwoTours.Day, [new KeepTour(TwoTours.North), new KeepTogether(["A", "B"]), new KeepApart(["A", "D"]), new AlwaysShip("F"), new AvoidProvider("LSP1", "E")]));
    }
}
