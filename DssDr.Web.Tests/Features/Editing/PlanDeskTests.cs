using System.Text.Json.Nodes;
using DssDr.Domain.Plans;
using DssDr.Domain.Wishes;
using DssDr.Web.Data;
using DssDr.Web.Features.Accounts;
using DssDr.Web.Features.Plans;
using DssDr.Web.Features.Solving;
using DssDr.Web.Files;
using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.DependencyInjection;

namespace DssDr.Web.Tests.Features.Editing;

public sealed class PlanDeskTests : PlanningTest
{
    /// <summary>100 × 2 for the shipment, less 40 × 2 on the tour: 120 more.</summary>
    private static Plan CShipped => TwoTours.Editor.Lift(["C"]).ToShipments()!.Plan;

    [Fact]
    public async Task An_edited_plan_says_how_much_more_it_costs_than_the_optimum_and_the_history_says_who()
    {
        await SolveAsync();
        Assert.Equal("Proven cheapest", Standing.Of(await NewestAsync()).Badge.Text);

        await Desk.EditAsync(Date, 1, CShipped, $"Shipped C");

        Assert.Equal("€120.00 above the optimum", Standing.Of(await NewestAsync()).Badge.Text);
        Assert.Equal(Standing.Of(await NewestAsync()), Standing.Of((await Plans.NewestAsync(Date))!));
        await using var db = await Services.GetRequiredService<IDbContextFactory<AppDbContext>>().CreateDbContextAsync();
        var entry = (await db.Set<HistoryEntry>().ToListAsync()).Single(e => e.Action == "Shipped C");
        Assert.Equal(("Tester", "€1,530.00", "€1,650.00"), (entry.ActorName, entry.Before, entry.After));
    }

    [Fact]
    public async Task A_download_says_when_a_plan_was_changed_by_hand_or_breaks_a_rule()
    {
        await SolveAsync();
        var solved = await NewestAsync();

        Assert.Equal(("optimal", "exact", "proven cheapest"), Labels(solved));
        Assert.Equal(("feasible", "by_hand", "made or changed by hand"), Labels(solved.ByHand(CShipped)));
        Assert.Equal(("breaks_rules", "by_hand", "breaks a rule"), Labels(solved.ByHand(CShipped with { Shipments = [] })));

        static (string?, string?, string?) Labels(PlanReport report)
        {
            var file = JsonNode.Parse(PlansSetup.FileOf(report, PlanJson.Write))!;
            return ((string?)file["status"], (string?)file["method"], (string?)file["summary"]);
        }
    }

    [Fact]
    public async Task Of_two_changes_to_one_version_one_is_stored_and_the_other_is_told()
    {
        await SolveAsync();

        var outcomes = await Task.WhenAll(new[] { Desk, Colleague }.Select(desk => Record.ExceptionAsync(() => desk.EditAsync(Date, 1, CShipped, $"Shipped C"))));

        var refusal = Assert.IsType<ConflictException>(Assert.Single(outcomes, outcome => outcome is not null));
        Assert.Contains("(version 2: Shipped C). Your change was not saved.", refusal.Message, StringComparison.Ordinal);
        Assert.Equal(2, (await Plans.VersionsAsync(Date)).Count);
    }

    [Fact]
    public async Task Undo_and_redo_walk_ones_own_changes_and_never_a_colleagues()
    {
        await SolveAsync();
        await Desk.EditAsync(Date, 1, CShipped, $"Shipped C");
        await Desk.AddWishAsync(Date, 2, new AlwaysShip("C"));
        var version = 3;

        Assert.Equal((1650, 0), await StepAsync(VersionStep.Undo));
        Assert.Equal((1530, 0), await StepAsync(VersionStep.Undo));
        await Assert.ThrowsAsync<ConflictException>(() => StepAsync(VersionStep.Undo));
        Assert.Equal((1650, 0), await StepAsync(VersionStep.Redo));
        Assert.Equal((1650, 1), await StepAsync(VersionStep.Redo));
        await Assert.ThrowsAsync<ConflictException>(() => StepAsync(VersionStep.Redo));

        version = await Colleague.AddWishAsync(Date, version, new NeverShip("A"));
        await Assert.ThrowsAsync<ConflictException>(() => StepAsync(VersionStep.Undo));
        await Desk.RestoreAsync(Date, version, 1);
        Assert.Equal("Proven cheapest", Standing.Of(await NewestAsync()).Badge.Text);

        async Task<(decimal, int)> StepAsync(VersionStep step)
        {
            version = await Desk.RetraceAsync(Date, version, step);
            var report = await NewestAsync();
            return (report.Result.Plan.Cost.Amount, report.Wishes.Count);
        }
    }

    [Fact]
    public async Task A_lock_follows_its_tour_through_an_edit_and_the_next_solve_says_what_it_costs()
    {
        await SolveAsync();
        await Desk.AddWishAsync(Date, 1, new KeepTour(TwoTours.North));
        await Desk.EditAsync(Date, 2, CShipped, $"Shipped C");

        await SolveAsync();

        // C cannot join the locked tour, and is cheaper on LSP2's second truck (2 × 50 + 10) than shipped.
        var report = await NewestAsync();
        Assert.Equal(new KeepTour(TwoTours.North with { Orders = ["A", "B"] }), Assert.Single(report.Wishes));
        Assert.Equal("Proven best under the wishes", Standing.Of(report).Badge.Text);
        Assert.Equal("They cost €30.00 on top of the optimum of €1,530.00.", Standing.Of(report).Distance);
    }

    [Fact]
    public async Task Wishes_that_contradict_each_other_are_kept_and_named_and_no_solve_guesses_between_them()
    {
        await SolveAsync();
        await Desk.AddWishAsync(Date, 1, new KeepTogether(["A", "B"]));
        await Desk.AddWishAsync(Date, 2, new AlwaysShip("A"));

        var job = await SolveAsync();

        Assert.Equal("“Send A by shipment” and “Keep A and B together” contradict each other. A cannot be both a shipment and on a tour.", job.Failure);
        await Desk.RemoveWishAsync(Date, 3, new KeepTogether(["B", "A"]));
        Assert.Equal(JobState.Done, (await SolveAsync()).State);
        Assert.Contains(new Shipment("A", "CC1"), (await NewestAsync()).Result.Plan.Plan.Shipments);
    }

    [Fact]
    public async Task A_repeated_wish_one_about_an_unknown_order_and_a_change_during_a_solve_are_refused()
    {
        await SolveAsync();
        await Desk.AddWishAsync(Date, 1, new KeepApart(["A", "B"]));

        await Assert.ThrowsAsync<ConflictException>(() => Desk.AddWishAsync(Date, 2, new KeepApart(["B", "A"])));
        await Assert.ThrowsAsync<ConflictException>(() => Desk.AddWishAsync(Date, 2, new KeepTogether(["A", "B", "nothing"])));
        Engine = UntilStopped;
        await Queue.EnqueueAsync(Date, new SolveRequest());
        var refusal = await Assert.ThrowsAsync<ConflictException>(() => Desk.EditAsync(Date, 2, CShipped, $"Shipped C"));

        Assert.StartsWith("This day is being solved.", refusal.Message, StringComparison.Ordinal);
        Assert.Equal(2, (await Plans.VersionsAsync(Date)).Count);
    }

    [Fact]
    public async Task A_stored_plan_keeps_the_data_that_it_was_made_from()
    {
        await SolveAsync();

        await SeedAsync(new() { Rates = [.. TwoTours.Data.Rates.Select(rate => rate with { PricePerUnit = 99 })] });

        Assert.Equal(1530, (await NewestAsync()).Result.Plan.Cost.Amount);
        Assert.True(await Plans.IsOutOfDateAsync((await Plans.NewestAsync(Date))!));
    }
}
