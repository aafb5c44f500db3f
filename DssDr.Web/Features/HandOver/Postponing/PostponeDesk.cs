using DssDr.Domain;
using DssDr.Domain.Agreements;
using DssDr.Domain.Editing;
using DssDr.Domain.Orders;
using DssDr.Domain.Plans;
using DssDr.Domain.Wishes;
using DssDr.Domain.Wording;
using DssDr.Optimization;
using DssDr.Web.Data;
using DssDr.Web.Features.Accounts;
using DssDr.Web.Features.Approval;
using DssDr.Web.Features.Plans;
using DssDr.Web.Features.Plans.Storage;
using DssDr.Web.Features.Solving;
using DssDr.Web.Files.Planning;

namespace DssDr.Web.Features.HandOver.Postponing;

/// <summary>Moves orders to another date: first as a preview with both days solved, then in one transaction.</summary>
internal sealed class PostponeDesk(
    Access access, History history, DataStore data, PlanStore plans, ApprovalDesk approvals, ApprovalStore reviews, MovedWork moved,
    IAgreedWishes agreed, SolveQueue queue, Scheduler solver, TimeProvider clock)
{
    /// <summary>Stores nothing.</summary>
    /// <param name="again">Whether the orders were not delivered. They then stay, and a new attempt goes on the other date.</param>
    /// <param name="starts">Plans that are known for the dates after the move. The solves start from them.</param>
    /// <exception cref="RefusalException">The orders cannot go to that date now.</exception>
    public async Task<PostponePreview> PreviewAsync(
        DateOnly from, IReadOnlyList<string> orderIds, DateOnly to, bool again = false,
        IReadOnlyDictionary<DateOnly, Plan>? starts = null, CancellationToken cancellation = default)
    {
        access.Demand(Role.Planner);
        RefusalException.For(PlanningTables.Orders.Field("delivery_date").Read(Format.IsoDate(to)).Fault);
        var (orders, move) = await MoveAsync(from, orderIds, to, again);
        DateOnly[] dates = again ? [to] : [from, to];
        RefusalException.For(dates.Select(BeingSolved).FirstOrDefault(why => why is not null));
        var days = await Task.WhenAll(dates.Select(date => SolveAsync(date, move, starts?.GetValueOrDefault(date), cancellation)));
        return new(orders, move, days) { Warnings = [.. PostponeWarnings.Of(move, days, clock.Today())] };
    }

    /// <summary>Stores the orders, each day's new plan and each approved day's revision, all or nothing. Returns the new versions.</summary>
    /// <exception cref="RefusalException">Something that the preview rests on has changed.</exception>
    [Changes(Role.Planner)]
    public async Task<Dictionary<DateOnly, int>> SaveAsync(PostponePreview preview)
    {
        var actor = access.Demand(Role.Planner);
        List<ChangedDay> planned = [.. preview.Days.Where(day => day.GetsVersion)];
        List<int> versions = [];
        await reviews.ChangeAsync(async db =>
        {
            var revision = data.Revision;
            var (orders, _) = await MoveAsync(preview.From, [.. preview.Orders.Select(order => order.Id)], preview.To, preview.Again);
            Refuse(orders.Except(preview.Orders).FirstOrDefault() is { } other
                ? T($"Order {other.Id} has changed in the meantime.") : null);
            foreach (var day in preview.Days)
            {
                Refuse(await OvertakenAsync(day));
            }

            var entry = history.Entry(
                "Data", P($"Orders: {orders.Select(order => order.Id):some}"),
                preview.Again ? P($"Planned again") : P($"Moved to another date"),
                P($"{preview.From:O}"), P($"{preview.To:O}"));
            var change = Change(preview.Move) with { BasedOnRevision = revision, History = [entry] };
            versions = await plans.SaveAllAsync(planned.ConvertAll(day => Version(day, Words(preview, day.Date), actor)), change);
        });
        return planned.Zip(versions).ToDictionary(saved => saved.First.Date, saved => saved.Second);
    }

    private static DataChange Change(Postponement move) => new() { Remove = new() { Orders = move.Remove }, Put = new() { Orders = move.Put } };

    private static void Refuse(string? obstacle) =>
        RefusalException.For(obstacle is null ? null : T($"{obstacle} Nothing was changed; look at the cost again."));

    private static Phrase Words(PostponePreview preview, DateOnly date)
    {
        var (orders, from, to) = (preview.Orders.Select(order => order.Id), preview.From, preview.To);
        return preview.Again ? P($"Planned {orders:some} again, not delivered on {from:O}")
            : date == preview.From ? P($"Moved {orders:some} to {to:O}|date")
            : P($"Took in {orders:some} from {from:O}");
    }

    /// <summary>A bound under preferred tours counts their worth too, and says nothing of cost.</summary>
    private static bool IsUnproven(SolveResult result, IReadOnlyList<Wish> wishes) =>
        !wishes.OfType<PreferTour>().Any() && !result.IsOptimal && !result.Plan.Shortfall.Any;

    private string? BeingSolved(DateOnly date) =>
        queue.Find(date) is null ? null : T($"{Format.Date(date)} is being solved. Let the solve end, or stop it.");

    private async Task<(List<Order> Orders, Postponement Move)> MoveAsync(DateOnly from, IReadOnlyList<string> ids, DateOnly to, bool again)
    {
        var (stored, traced) = ((await data.LoadOrdersAsync(from, from)).ToDictionary(order => order.Id), await data.LoadTracedOrdersAsync());
        if (ids.FirstOrDefault(id => !stored.ContainsKey(id)) is { } missing)
        {
            throw new RefusalException(
                traced.FirstOrDefault(order => order.Id == missing && (order.Origin.Date == from || order.DeliveryDate == to)) is { } gone
                    ? T($"Order {missing} was moved to {Format.Date(gone.DeliveryDate)} already.")
                    : T($"{Format.Date(from)} has no order {Format.Short(missing)}."));
        }

        List<Order> orders = [.. ids.Distinct().Select(id => stored[id])];
        var move = Postponement.Of(orders, to, [.. await data.LoadOrdersAsync(to, to), .. traced], again);
        await moved.DemandNoCircleAsync(move);
        return (orders, move);
    }

    private async Task<ChangedDay> SolveAsync(DateOnly date, Postponement move, Plan? known, CancellationToken cancellation)
    {
        var newest = await plans.NewestAsync(date);
        var start = newest is null ? null : await plans.OpenAsync(date, newest.Version);
        var (standing, agreements) = await reviews.DayAsync(date);
        var was = new DayState(await data.LoadDayAsync(date), newest, standing, agreements, start?.Wishes ?? []);
        var day = await data.LoadDayAsync(date, move);
        var (bound, wishes) = (await agreed.WishesAsync(was.Day, was.Own), await agreed.WishesAsync(day, was.Own));
        var before = await SolveAsync(was.Day, bound, start?.Result.Plan.Plan, cancellation);
        var after = await SolveAsync(day, wishes, known ?? before.Plan.Plan, cancellation);
        return new(was, before.Plan, day, wishes, after)
        {
            IsUnproven = IsUnproven(before, bound) || IsUnproven(after, wishes),
            WishNotices = PlanReport.Solved(day, after, wishes).Succeeding(start, new("", Phrase.Empty, newest?.Version)).Notices,
            RuleCost = await solver.RuleCostAsync(Priority.Replan, day, wishes, after, cancellation),
        };
    }

    private async Task<SolveResult> SolveAsync(Day day, IReadOnlyList<Wish> wishes, Plan? start, CancellationToken cancellation)
    {
        if (WishConflicts.Find(day, wishes) is [var conflict, ..])
        {
            throw new RefusalException(T($"{Format.Date(day.Date)} cannot be solved. {WishWords.Of(conflict, day)}"));
        }

        var result = wishes.Count == 0 && await plans.FindProvenAsync(day) is { } proven ? proven.Result
            : await solver.ReplanAsync(day, wishes, start, cancellation);
        cancellation.ThrowIfCancellationRequested();
        return result;
    }

    /// <summary>Why the day is no longer the one that was solved, or null.</summary>
    private async Task<string?> OvertakenAsync(ChangedDay day)
    {
        var (was, date) = (day.Was, Format.Date(day.Date));
        var (newest, now) = (await plans.NewestAsync(day.Date), await data.LoadDayAsync(day.Date));
        var (standing, agreements) = await reviews.DayAsync(day.Date);
        return newest?.Version != was.Newest?.Version ? T($"The plan of {date} has changed in the meantime.")
            : standing.Approved?.Version != was.Reviews.Approved?.Version ? T($"A plan of {date} was approved in the meantime.")
            : agreements.AnsweredSince(was.Agreements) is { } answered
                ? T($"{answered.RecordedBy} has set {answered.Name} to “{answered.StateWords}” in the meantime.")
            : Fingerprint.Of(now) != Fingerprint.Of(was.Day)
                ? T($"The data of {date} has changed in the meantime. {DayChanges.Between(was.Day, now).FirstOrDefault()}").TrimEnd()
            : !StoredJson.Serialize(await agreed.WishesAsync(day.Day, was.Own)).SequenceEqual(StoredJson.Serialize(day.Wishes))
                ? T($"The rules that bind {date} have changed in the meantime.")
            : BeingSolved(day.Date);
    }

    private NewVersion Version(ChangedDay day, Phrase words, Actor actor) => new(
        PlanReport.Solved(day.Day, day.Result, day.Wishes) with { RuleCost = day.RuleCost },
        new VersionNote(actor.Name, words, day.Was.Newest?.Version) { AuthorId = actor.Id },
        (db, version) =>
        {
            var subject = $"{Format.IsoDate(day.Date)} v{version}";
            history.Add(db, "Plans", subject, words, day.Was.Newest?.CostWords, day.After.Shortfall.Before(day.After.Cost));
            if (day.IsApproved)
            {
                approvals.Submit(db, day.Date, new Submission(version, day.After, []));
            }
        });
}
