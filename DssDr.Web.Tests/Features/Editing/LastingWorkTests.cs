using System.Text.Json.Nodes;
using DssDr.Domain;
using DssDr.Domain.Editing;
using DssDr.Domain.Plans;
using DssDr.Domain.Wishes;
using DssDr.Optimization;
using DssDr.Web.Data;
using DssDr.Web.Features.Editing;
using DssDr.Web.Features.Editing.Checking;
using DssDr.Web.Features.Editing.Moving;
using DssDr.Web.Features.Plans;
using DssDr.Web.Features.Solving;
using DssDr.Web.Files;

namespace DssDr.Web.Tests.Features.Editing;

/// <summary>Locks, wishes and the numbers of tours outlive every kind of new version.</summary>
public sealed class LastingWorkTests : PlanningTest
{
    private static readonly KeepTour NorthLock = new(TwoTours.North), EastLock = new(TwoTours.East);

    [Fact]
    public async Task A_lock_shrinks_with_a_cancelled_order_and_the_notice_outlasts_further_solves()
    {
        await SolveAsync();
        await Desk.AddWishAsync(Date, 1, NorthLock);
        await CancelAsync("A");

        await SolveAsync();
        await SolveAsync();

        var report = await NewestAsync();
        Assert.Equal(new KeepTour(TwoTours.North with { Stops = ["N2"], Orders = ["B", "C"] }), Assert.Single(report.Wishes));
        Assert.Equal(
            "The lock on tour 1, “Keep the tour Store N1 → Store N2 with LSP1”, holds on without A, which was cancelled.",
            Assert.Single(report.Notices));
        await Desk.AddWishAsync(Date, 4, new NeverShip("D"));
        Assert.Empty((await NewestAsync()).Notices);
    }

    [Fact]
    public async Task A_wish_about_a_cancelled_order_goes_with_a_notice_and_a_removal_needs_none()
    {
        await SolveAsync();
        await Desk.AddWishAsync(Date, 1, new AlwaysShip("F"));
        await Desk.AddWishAsync(Date, 2, EastLock);
        await Desk.RemoveWishAsync(Date, 3, EastLock);
        await CancelAsync("F");

        await SolveAsync();

        Assert.Equal(["The wish “Send F by shipment” was removed, since the day no longer has what it names."],
            (await NewestAsync()).Notices.Select(notice => notice.English));
    }

    [Theory]
    [InlineData(SolveMethod.Exhaustive)]
    [InlineData(SolveMethod.Sequential)]
    public async Task A_baseline_makes_no_version_even_where_an_earlier_release_queued_it(SolveMethod method)
    {
        await Assert.ThrowsAsync<RefusalException>(() => SolveAsync(new SolveRequest(method)));

        var job = await Queue.EnqueueAsync(Date, new SolveRequest(method));
        await UntilAsync(() => !Queue.IsBusy);

        Assert.StartsWith("A baseline is a comparison", (await Queue.JobAsync(job))!.Failure, StringComparison.Ordinal);
        Assert.Empty(await Plans.VersionsAsync(Date));
    }

    [Fact]
    public async Task A_plan_made_by_hand_and_an_earlier_version_keep_a_colleagues_lock_and_the_names_of_tours_last()
    {
        await SolveAsync();
        await Colleague.AddWishAsync(Date, 1, EastLock);

        await Desk.KeepAsync(2, new HandPlan(TwoTours.Plan, ["north", "7"]).Report(TwoTours.Day));
        await SolveAsync();
        Assert.Equal(("north", "7"), (await LabelAsync("A"), await LabelAsync("D")));
        var file = JsonNode.Parse(PlansSetup.FileOf(await NewestAsync(), PlanJson.Write))!;
        Assert.Equal(["7", "north"], file["tours"]!.AsArray().Select(tour => (string?)tour!["label"]).Order());

        await Desk.RestoreAsync(Date, 4, 1);
        Assert.Equal([EastLock], (await NewestAsync()).Wishes);
    }

    [Fact]
    public async Task Moving_most_of_a_locked_tour_leaves_its_lock_and_its_number_with_the_rest()
    {
        await SolveAsync();
        await Desk.AddWishAsync(Date, 1, NorthLock);
        await Desk.AddWishAsync(Date, 2, EastLock);

        await MoveAsync(PickupKind.Stop, "B", TargetKind.Tour);

        var report = await NewestAsync();
        Assert.Equal(["LSP1 A", "LSP2 BCD"], report.Wishes.Cast<KeepTour>()
            .Select(w => $"{w.Tour.ProviderId} {string.Concat(w.Tour.Orders.Order())}"));
        Assert.Equal(("1", "2", 0), (await LabelAsync("A"), await LabelAsync("B"), report.Notices.Count));
    }

    [Fact]
    public async Task An_emptied_tour_takes_its_lock_and_its_number_with_it_until_that_is_undone()
    {
        await SolveAsync();
        await MoveAsync(PickupKind.Order, "A", TargetKind.Shipment);
        await Desk.AddWishAsync(Date, 2, new KeepTour((await NewestAsync()).Result.Plan.Plan.Tours[0]));

        var merged = await MoveAsync(PickupKind.Stop, "B", TargetKind.Tour);

        Assert.Empty((await NewestAsync()).Wishes);
        Assert.EndsWith("was removed, since its tour is gone.", Assert.Single((await NewestAsync()).Notices), StringComparison.Ordinal);
        Assert.Equal("2", await LabelAsync("B"));

        var split = await MoveAsync(PickupKind.Stop, "B", TargetKind.New);
        Assert.Equal(("3", "2"), (await LabelAsync("B"), await LabelAsync("D")));

        await Desk.RetraceAsync(Date, await Desk.RetraceAsync(Date, split, VersionStep.Undo), VersionStep.Undo);
        Assert.Equal((4, "1", 1), (merged, await LabelAsync("B"), (await NewestAsync()).Wishes.Count));
        await MoveAsync(PickupKind.Order, "A", TargetKind.New);
        Assert.Equal("4", await LabelAsync("A"));
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    [InlineData(4)]
    public async Task No_sequence_of_edits_solves_imports_and_restores_drops_a_lock_or_wish_without_a_notice(int seed)
    {
        var (random, met) = (new Random(seed), 0);
        await SolveAsync();
        for (var step = 0; step < 40; step++)
        {
            var before = await NewestAsync();
            var kind = await AnyStepAsync(random, before, (await Plans.NewestAsync(Date))!.Version);
            var after = await NewestAsync();

            var tags = after.Result.Plan.Tags!;
            Assert.Equal(tags.Count, tags.DistinctBy(tag => tag.Number).Count());
            foreach (var wish in before.Wishes)
            {
                var isNamed = after.Notices.Any(notice => notice.English.Contains($"“{WishWords.Of(wish, before.Day)}”", StringComparison.Ordinal));
                var follows = kind == "move" && wish is KeepTour locked && NumberOf(before, locked) is { } number
                    && after.Wishes.OfType<KeepTour>().Any(now => NumberOf(after, now) == number);
                Assert.True(after.Wishes.Holds(wish) || isNamed || follows, $"Step {step} ({kind}) lost {WishWords.Of(wish, before.Day)}");
                met++;
            }
        }

        Assert.True(met > 10, $"Only {met} wishes met a step.");

        static int? NumberOf(PlanReport report, KeepTour locked) =>
            report.Result.Plan.Plan.Tours.ToList().IndexOf(locked.Tour) is >= 0 and var index ? report.Result.Plan.TagOf(index).Number : null;
    }

    private async Task<string> AnyStepAsync(Random random, PlanReport report, int version)
    {
        var (orders, tours) = (report.Day.Orders.Keys.Order().ToList(), report.Result.Plan.Plan.Tours);
        var kind = Any<string>(["wish", "wish", "move", "move", "solve", "orders", "keep", "restore"]);
        var (one, other) = (Any(orders), Any(orders));
        Wish wish = tours.Count > 0 && random.Next(2) == 0 ? new KeepTour(Any(tours))
            : one != other ? new KeepTogether([one, other])
            : new AlwaysShip(one);
        var editor = Editors.For(report.Day, report.Result.Plan);
        var targets = new Targets(editor, report.Wishes, new(editor.TourOf(one) is null ? PickupKind.Order : PickupKind.Stop, one));
        switch (kind)
        {
            case "wish" when !report.Wishes.Holds(wish) && WishConflicts.Find(report.Day, [.. report.Wishes, wish]).Count == 0:
                await Colleague.AddWishAsync(Date, version, wish);
                break;
            case "move" when targets.All.Count > 0:
                await Desk.EditAsync(Date, version, Any(targets.All).Edit.Plan, $"Moved", targets.Emptied);
                break;
            case "orders":
                await SeedAsync(new() { Orders = TwoTours.Data.Orders });
                await CancelAsync(one);
                await SolveAsync();
                break;
            case "keep":
                var day = await Store.LoadDayAsync(Date);
                await Desk.KeepAsync(version, PlanReport.Imported(day, Solver.Solve(day).Plan.Plan));
                break;
            case "restore":
                await Desk.RestoreAsync(Date, version, random.Next(version) + 1);
                break;
            default:
                await SolveAsync();
                break;
        }

        return kind;

        T Any<T>(IReadOnlyList<T> items) => items[random.Next(items.Count)];
    }

    private async Task CancelAsync(string order) =>
        await Store.SaveAsync(new DataChange { Remove = new() { Orders = [TwoTours.Day.Orders[order]] } });

    private async Task<int> MoveAsync(PickupKind what, string order, TargetKind where)
    {
        var report = await NewestAsync();
        var targets = new Targets(Editors.For(report.Day, report.Result.Plan), report.Wishes, new(what, order));
        var target = targets.All.First(t => t.Kind == where);
        return await Desk.EditAsync(Date, (await Plans.NewestAsync(Date))!.Version, target.Edit.Plan, target.Change, targets.Emptied);
    }

    private async Task<string> LabelAsync(string order)
    {
        var plan = (await NewestAsync()).Result.Plan;
        return plan.TagOf(PlanSelection.Of(plan.Plan, order)!.Index).ToString();
    }
}
