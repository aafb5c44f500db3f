using DssDr.Domain;
using DssDr.Domain.Agreements;
using DssDr.Domain.Editing;
using DssDr.Domain.Network;
using DssDr.Domain.Plans;
using DssDr.Domain.Wishes;
using DssDr.Domain.Wording;
using DssDr.Web.Data;
using DssDr.Web.Features.Accounts;
using DssDr.Web.Features.Approval;
using DssDr.Web.Features.Plans;
using DssDr.Web.Features.Solving;
using DssDr.Web.Files.Planning;

namespace DssDr.Web.Features.HandOver.Replanning;

/// <summary>Re-plans an approved day around what was agreed with the firms: first as a proposal, then as a revision in review.</summary>
internal sealed class Replanner(
    Access access, History history, DataStore data, PlanStore plans, HandOverStore handOver, ApprovalDesk approvals, ApprovalStore reviews,
    SolveQueue queue, Scheduler solver, TimeProvider clock)
{
    /// <summary>Stores nothing.</summary>
    /// <param name="worth">An offered tour changes only where that saves more.</param>
    /// <param name="stop">Ends the search with the best plan so far.</param>
    /// <exception cref="OperationCanceledException">It was stopped before the search had begun.</exception>
    public async Task<Proposal> ProposeAsync(DateOnly date, Incident incident, decimal worth, CancellationToken stop = default)
    {
        var actor = access.Demand(Role.Planner);
        var approved = await handOver.OpenAsync(date)
            ?? throw new RefusalException(T($"{Format.Date(date)} has no approved plan to re-plan."));
        var newest = (await plans.NewestAsync(date))!.Version;
        var start = (await plans.OpenAsync(date, newest))!;
        var (current, tables) = (await data.LoadDayAsync(date), await data.LoadInForceAsync(date));
        var consequence = Checked(incident).On(current, tables, approved.Agreements);
        RefusalException.For(approved.Outcomes.Obstacle(consequence));
        var day = consequence.ChangesData ? await ChangedAsync(current, tables, consequence) : current;

        // These are copies: the loss counts for the solve, and is stored only when the proposal is taken.
        var agreements = await reviews.AgreementsAsync(date);
        agreements.Tours.FirstOrDefault(t => t.Reference == consequence.LostTour)?.Lose(actor.Signs(clock));
        var wishes = agreements.Wishes(day, start.Wishes, ApprovalSettings.CheckedWorth(worth));
        wishes = [.. wishes.Where(wish => wish is not KeepTour kept || !kept.Tour.Orders.Any(consequence.Outgrown.Contains))];
        wishes = await reviews.UnderRulesAsync(day, wishes);
        var result = await solver.ReplanAsync(day, wishes, start.Result.Plan.Plan, stop);
        var next = PlanReport.Solved(day, result, wishes).Succeeding(start, new VersionNote(actor.Name, consequence.Words, newest));
        var revision = new Revision(agreements, approved.Day, day, next.Result.Plan);
        return new Proposal(approved, newest, current, consequence, revision, wishes, result with { Plan = next.Result.Plan })
        {
            WishNotices = next.Notices,
            RuleCost = await solver.RuleCostAsync(Priority.Replan, day, wishes, result, stop),
        };
    }

    /// <summary>The proposal with some orders at an agreed price, and the rest planned around them. Stores nothing.</summary>
    public async Task<Proposal> CoverAsync(Proposal proposal, Deal deal)
    {
        var actor = access.Demand(Role.Planner);
        var (day, start) = (proposal.Day, (await plans.OpenAsync(proposal.Day.Date, proposal.NewestVersion))!);

        // A refusal that the deal goes against still holds for the other orders.
        var refusals = proposal.Wishes.Where(wish => wish is (AvoidTour or AvoidCarrier) and { FollowsFromAnswer: true });
        var wishes = await reviews.UnderRulesAsync(day, [.. deal.AddTo(proposal.Wishes.WithoutRules()).Union(refusals)]);
        var result = await solver.ReplanAsync(day, wishes, proposal.Plan, CancellationToken.None);
        var next = PlanReport.Solved(day, result, wishes).Succeeding(start, new(actor.Name, proposal.Consequence.Words, proposal.NewestVersion));
        return proposal with
        {
            Revision = new Revision(proposal.Revision.Agreements, proposal.Approved.Day, day, next.Result.Plan),
            Wishes = wishes,
            Result = result with { Plan = next.Result.Plan },
            WishNotices = next.Notices,
            RuleCost = await solver.RuleCostAsync(Priority.Replan, day, wishes, result, CancellationToken.None),
        };
    }

    /// <summary>Why the proposal can no longer be taken, or null.</summary>
    public async Task<string?> OvertakenAsync(Proposal proposal)
    {
        var date = proposal.Day.Date;
        var now = (await handOver.OpenAsync(date))!;
        return await plans.NewestAsync(date) is { } newest && newest.Version != proposal.NewestVersion
                ? T($"Version {newest.Version} was saved in the meantime: {newest.Change}.")
            : now.Review.Version != proposal.Approved.Review.Version ? T("A revision was approved in the meantime.")
            : now.Agreements.AnsweredSince(proposal.Approved.Agreements) is { } answered
                ? T($"{answered.RecordedBy} has set {answered.Name} to “{answered.StateWords}” in the meantime.")
            : DayChanges.Between(proposal.Current, await data.LoadDayAsync(date)) is [var first, ..]
                ? T($"The data has changed in the meantime. {first}")
            : queue.Find(date) is not null ? T("This date is being solved.")
            : now.Outcomes.Obstacle(proposal.Consequence);
    }

    /// <summary>Stores the incident and the new plan and submits that for approval, all or nothing. Returns its version.</summary>
    [Changes(Role.Planner)]
    public async Task<int> TakeAsync(Proposal proposal)
    {
        var actor = access.Demand(Role.Planner);
        var (date, consequence, version) = (proposal.Day.Date, proposal.Consequence, 0);
        var words = P($"Re-planned for: {consequence.Words}");
        await reviews.ChangeAsync(async _ =>
        {
            var change = consequence.ChangesData
                ? new DataChange { Put = consequence.Put, Remove = consequence.Remove, BasedOnRevision = data.Revision, Alongside = RecordIncident }
                : null;
            Refuse(await OvertakenAsync(proposal));

            // The version holds the rows as the database will list them, or it would be out of date from the start.
            var day = await data.PreviewDayAsync(date, change ?? new());
            Refuse(DayChanges.Between(proposal.Day, day) is [var first, ..] ? T($"The data has changed in the meantime. {first}") : null);
            var plan = Evaluator.Evaluate(day, proposal.Plan);
            var note = new VersionNote(actor.Name, words, proposal.NewestVersion) { AuthorId = actor.Id };
            var report = PlanReport.Solved(day, proposal.Result with { Plan = plan }, proposal.Wishes) with { RuleCost = proposal.RuleCost };
            version = await plans.SaveAsync(report, note, (db, number) => Submit(db, new Submission(number, plan, [])), change);
        });
        return version;

        void RecordIncident(AppDbContext db)
        {
            foreach (var fact in consequence.Details.DefaultIfEmpty(consequence.Words))
            {
                history.Add(db, "Data", Format.IsoDate(date), P($"Recorded: {fact}"));
            }

            db.Set<HandedTour>().SingleOrDefault(t => t.Reference == consequence.LostTour)?.Lose(actor.Signs(clock));
        }

        void Submit(AppDbContext db, Submission plan)
        {
            var (was, now) = (proposal.Approved.Plan, plan.Plan);
            var subject = $"{Format.IsoDate(date)} v{plan.Version}";
            history.Add(db, "Plans", subject, words, was.Shortfall.Before(was.Cost), now.Shortfall.Before(now.Cost));
            approvals.Submit(db, date, plan);
        }
    }

    /// <summary>A rush order's values are held to the columns of the orders table.</summary>
    private static Incident Checked(Incident incident)
    {
        if (incident is RushOrder rush)
        {
            var orders = PlanningTables.Orders;
            RefusalException.For(string.IsNullOrWhiteSpace(rush.OrderId) ? null : orders.Field("order").Read(rush.OrderId).Fault);
            orders.Field("load_units").Demand(rush.Units);
            orders.Field("weight_kg").Demand(rush.Kg);
        }

        return incident;
    }

    private static void Refuse(string? obstacle) =>
        RefusalException.For(obstacle is null ? null : T($"{obstacle} Nothing was changed; re-plan again."));

    private async Task<Day> ChangedAsync(Day day, PlanningData tables, Consequence consequence)
    {
        var changed = consequence.On(day.Data) with { Stores = tables.Stores, Windows = tables.Windows, Fees = tables.Fees };
        var supplied = changed.Orders.Select(o => o.StoreId).ToHashSet();
        IPlace[] places = [.. changed.Depots, .. changed.Stores.Where(s => supplied.Contains(s.Id))];
        return new Day(day.Date, changed with { Roads = await data.LoadRoadsAsync(places) });
    }
}
