using DssDr.Domain;
using DssDr.Domain.Agreements;
using DssDr.Domain.Editing;
using DssDr.Domain.Orders;
using DssDr.Domain.Plans;
using DssDr.Domain.Timetables;
using DssDr.Domain.Units;
using DssDr.Domain.Wishes;
using DssDr.Domain.Wording;
using DssDr.Web.Data;
using DssDr.Web.Features.Accounts;
using DssDr.Web.Features.Plans;
using DssDr.Web.Features.Solving;

namespace DssDr.Web.Features.Editing;

/// <summary>
/// Where a planner changes a plan. Each method is given the newest version as the planner saw it, stores the next one and
/// returns its number. It throws a <see cref="ConflictException"/> where someone else was quicker.
/// </summary>
internal sealed class PlanDesk(Access access, History history, DataStore data, PlanStore plans, SolveQueue queue, IAgreedWishes agreed)
{
    /// <summary>Stores the plan whether or not it keeps the rules. Numbers and locks follow their tours.</summary>
    /// <param name="emptied">The place of a tour that gives up all its orders.</param>
    [Changes(Role.Planner)]
    public async Task<int> EditAsync(DateOnly date, int seen, Plan plan, Phrase words, int? emptied = null)
    {
        var actor = access.Demand(Role.Planner);
        return await SaveEditAsync(Note(actor, words, seen), await OpenAsync(date, seen), plan, emptied);
    }

    /// <summary>Takes the deal's orders from wherever they are, and locks it. Wishes that go against it are removed, with a notice.</summary>
    [Changes(Role.Planner)]
    public async Task<int> AgreeAsync(DateOnly date, int seen, Deal deal)
    {
        var actor = access.Demand(Role.Planner);
        var before = await OpenAsync(date, seen);
        RefusalException.Unless(deal.Orders.All(before.Day.Orders.ContainsKey),
            T("The agreed price names an order that this day does not have."));
        var plan = Editors.For(before.Day, before.Result.Plan).Lift(deal.Orders).ToDeal(deal);
        return await SaveEditAsync(Note(actor, DealWords.Made(deal, before.Day), seen), before, plan, made: deal);
    }

    /// <summary>Fixes when a tour begins to load, and locks the tour so that solves keep to that. Null frees the departure.</summary>
    /// <param name="departure">From the delivery date's midnight; negative on the day before.</param>
    [Changes(Role.Planner)]
    public async Task<int> DepartAsync(DateOnly date, int seen, int index, Duration? departure)
    {
        var actor = access.Demand(Role.Planner);
        RefusalException.Unless(Math.Abs(departure?.Seconds ?? 0) <= ClockTime.Day,
            T("A tour begins on its delivery date or on the day before."));
        var before = await OpenAsync(date, seen);
        var (tour, tag) = (before.Result.Plan.Plan.Tours[index], before.Result.Plan.TagOf(index));
        var (was, now) = (new KeepTour(tour), new KeepTour(tour with { Departure = departure }));
        var wishes = before.Wishes.Where(wish => wish != was && wish != now);
        var after = Departing(before, tour, departure) with
        {
            Wishes = [.. departure is null && !before.Wishes.Contains(was) ? wishes : wishes.Append(now)],
        };
        var words = departure is { } time ? P($"Fixed the departure of tour {tag} at {new ClockTime(time.Seconds)}")
            : P($"Freed the departure of tour {tag}");
        return await SaveAsync(Note(actor, words, seen) with { MeantWishes = [was] }, after);
    }

    /// <summary>The plan itself stays as it is until the next solve.</summary>
    [Changes(Role.Planner)]
    public async Task<int> AddWishAsync(DateOnly date, int seen, Wish wish)
    {
        var actor = access.Demand(Role.Planner);
        var before = await OpenAsync(date, seen);
        if (WishCheck.StillApplying(before.Day, [wish]) is not [var known] || !WishCheck.AreSame(known, wish))
        {
            throw new ConflictException(T("The wish names an order, a store or a provider that this day does not have."));
        }

        if (before.Wishes.Holds(wish))
        {
            throw new ConflictException(T("The plan has this wish already."));
        }

        // A further wish rules plans out, so a bound still holds; but it proves nothing about a plan that goes against the wish.
        var bound = WishCheck.IsHonoured(wish, before.Result.Plan.Plan) ? before.BoundUnderWishes : null;
        var after = before with { Wishes = [.. before.Wishes, wish], BoundUnderWishes = bound };
        var words = LockedBy(wish, before) is { } tag ? P($"Locked tour {tag}") : P($"Added the wish “{WishWords.Of(wish, before.Day)}”");
        return await SaveAsync(Note(actor, words, seen), after);
    }

    /// <summary>A fixed departure goes with its lock, and so does an agreed price: its orders then go the cheapest way of their own.</summary>
    [Changes(Role.Planner)]
    public async Task<int> RemoveWishAsync(DateOnly date, int seen, Wish wish)
    {
        var actor = access.Demand(Role.Planner);
        var before = await OpenAsync(date, seen);
        if (Deal.Of(wish) is { } deal && WishCheck.IsHonoured(wish, before.Result.Plan.Plan))
        {
            before = before with { Wishes = [.. before.Wishes.Where(other => other != wish)] };
            var plan = Editors.For(before.Day, before.Result.Plan).Lift(deal.Orders)
                .ToCheapest(await agreed.WishesAsync(before.Day, before.Wishes), P($"Its agreed price was removed. Solve the day again."));
            var words = P($"Removed the price agreed with {before.Day.Named(deal.Firm)} for {deal.Orders}");
            return await SaveEditAsync(Note(actor, words, seen) with { MeantWishes = [wish] }, before, plan);
        }

        var freed = wish is KeepTour { Tour: { Departure: not null } tour } && before.Result.Plan.Plan.Tours.Contains(tour)
            ? Departing(before, tour, null) : before;
        var after = freed with { Wishes = [.. before.Wishes.Where(other => !WishCheck.AreSame(other, wish))], BoundUnderWishes = null };
        var change = LockedBy(wish, before) is { } tag ? P($"Unlocked tour {tag}") : P($"Removed the wish “{WishWords.Of(wish, before.Day)}”");
        return await SaveAsync(Note(actor, change, seen) with { MeantWishes = [wish] }, after);
    }

    /// <summary>Undoes or redoes the planner's own last change.</summary>
    [Changes(Role.Planner)]
    public async Task<int> RetraceAsync(DateOnly date, int seen, VersionStep direction)
    {
        var actor = access.Demand(Role.Planner);
        var trail = UndoTrail.Of((await plans.VersionsAsync(date)).Where(v => v.Version <= seen), actor.Id);
        var undoes = direction == VersionStep.Undo;
        var step = (undoes ? trail.Undo : trail.Redo)
            ?? throw new ConflictException(undoes ? T("You have no change to undo.") : T("You have no change to redo."));
        var words = undoes ? P($"Undid: {step.Change}") : P($"Redid: {step.Change}");
        var earlier = await OpenAsync(date, step.Version);
        var change = await RegroupingAsync((await OpenAsync(date, seen)).Day, earlier.Day, step.Version);
        return await SaveAsync(Note(actor, words, seen) with { Step = direction }, earlier, change);
    }

    /// <summary>Makes an earlier version's plan the newest again. The locks and wishes stay the day's.</summary>
    [Changes(Role.Planner)]
    public async Task<int> RestoreAsync(DateOnly date, int seen, int version)
    {
        var actor = access.Demand(Role.Planner);
        var (earlier, wishes) = (await OpenAsync(date, version), (await OpenAsync(date, seen)).Wishes);
        var sameWishes = earlier.Wishes.Count == wishes.Count && earlier.Wishes.All(wishes.Holds);
        var restored = earlier with { Wishes = wishes, BoundUnderWishes = sameWishes ? earlier.BoundUnderWishes : null };
        return await SaveAsync(Note(actor, P($"Went back to version {version} from version {seen}"), seen), restored);
    }

    /// <summary>Stores a plan made by hand under the day's locks and wishes. <paramref name="seen"/> is null where the date had no plan.</summary>
    [Changes(Role.Planner)]
    public async Task<int> KeepAsync(int? seen, PlanReport report)
    {
        var actor = access.Demand(Role.Planner);
        var wishes = seen is { } version ? (await OpenAsync(report.Day.Date, version)).Wishes : [];
        var kept = report with { Wishes = WishCheck.StillApplying(report.Day, wishes) };
        return await SaveAsync(Note(actor, P($"Imported a plan made by hand"), seen), kept);
    }

    /// <summary>Stores a plan that was worked out beside the stored ones, with the wishes that it was solved under.</summary>
    [Changes(Role.Planner)]
    public async Task<int> AdoptAsync(int seen, PlanReport report, Phrase words)
    {
        var actor = access.Demand(Role.Planner);
        return await SaveAsync(Note(actor, words, seen), report);
    }

    private static PlanReport Departing(PlanReport report, Tour tour, Duration? departure)
    {
        var plan = report.Result.Plan.Plan;
        return report.ByHand(plan with { Tours = [.. plan.Tours.Select(each => each == tour ? tour with { Departure = departure } : each)] });
    }

    private static VersionNote Note(Actor actor, Phrase words, int? seen) => new(actor.Name, words, seen) { AuthorId = actor.Id };

    private static TourTag? LockedBy(Wish wish, PlanReport report) =>
        wish is KeepTour kept && report.Result.Plan.Plan.Tours.ToList().IndexOf(kept.Tour) is >= 0 and var index
            ? report.Result.Plan.TagOf(index) : null;

    /// <summary>A split is undone and redone in the orders too, or the version that comes back would be out of date at once.</summary>
    private async Task<DataChange?> RegroupingAsync(Day from, Day to, int version)
    {
        var (revision, date) = (data.Revision, to.Date);
        if (OrderParts.Regrouping(await data.LoadDayAsync(date, roads: false), from, to) is not var (gone, back))
        {
            return null;
        }

        return new DataChange
        {
            Remove = new() { Orders = gone },
            Put = new() { Orders = back },
            BasedOnRevision = revision,
            Alongside = db => RefusalException.Unless(
                !db.Set<PlanReview>().Any(review => review.DeliveryDate == date && review.Version > version && review.Revision != null),
                T("A plan has been approved since, so the split can no longer be undone or redone.")),
        };
    }

    private Task<int> SaveEditAsync(VersionNote note, PlanReport before, Plan plan, int? emptied = null, Deal? made = null)
    {
        var (was, after) = (before.Result.Plan, before.ByHand(plan));
        var origins = TourMatch.Origins(was.Plan, plan, (origin, _) => origin != emptied);
        var followed = WishCheck.FollowingLocks(before.Wishes, was.Plan, plan, origins);
        var changed = Deal.In(was.Plan).Except(Deal.In(plan)).Where(deal => deal.Tour is null).ToList();
        var ended = was.Plan.Tours.Where((_, index) => !origins.Contains(index)).Select(Wish (tour) => new KeepTour(tour))
            .Concat(changed.Select(deal => deal.Lock));
        List<Wish> wishes = [.. before.Wishes.Except(ended).Select(wish => followed.GetValueOrDefault(wish, wish)).Distinct()];
        var goingOn = changed.Where(old => Deal.In(plan).Any(deal => deal.Touches(old.Orders))).Select(deal => deal.Lock);
        return SaveAsync(note with { MeantWishes = [.. note.MeantWishes, .. followed.Keys, .. goingOn] }, after with
        {
            Result = after.Result with { Plan = after.Result.Plan.Following(was, origins) },
            Wishes = made?.AddTo(wishes) ?? wishes,
        });
    }

    private async Task<PlanReport> OpenAsync(DateOnly date, int version) =>
        await plans.OpenAsync(date, version) ?? throw new ConflictException(T($"{date} has no version {version}."));

    private async Task<int> SaveAsync(VersionNote note, PlanReport report, DataChange? change = null)
    {
        var (date, plan) = (report.Day.Date, report.Result.Plan);
        var costBefore = (await plans.NewestAsync(date))?.CostWords;
        return await plans.SaveAsync(report, note, (db, version) =>
        {
            // The solve started from the version before, and its plan would bury this change.
            if (queue.Find(date) is not null)
            {
                throw new ConflictException(T("This day is being solved. Your change was not saved; make it again when the solve has ended."));
            }

            var subject = $"{Format.IsoDate(date)} v{version}";
            history.Add(db, "Plans", subject, note.Change, costBefore, plan.Shortfall.Before(plan.Cost));
        }, change);
    }
}
