using DssDr.Domain;
using DssDr.Domain.Agreements;
using DssDr.Domain.Editing;
using DssDr.Domain.Plans;
using DssDr.Domain.Units;
using DssDr.Domain.Wishes;
using DssDr.Optimization;
using DssDr.Web.Tests.Support;

namespace DssDr.Web.Tests.Domain.Agreements;

/// <summary>One date's data, versions, reviews and agreements, moved as the desks move them but without a database.</summary>
internal sealed class PlayedDay(PlanningData data, DateOnly? date = null)
{
    private readonly List<(Day Day, PricedPlan Plan)> _versions = [];
    private int _minutes;

    public PlanningData Data { get; set; } = data;

    public DateOnly Date => date ?? DayBuilder.Date;

    public Day Day => new(Date, Data);

    public DayReviews Reviews { get; } = new(date ?? DayBuilder.Date, []);

    public DayAgreements Agreements { get; private set; } = DayAgreements.None;

    public IReadOnlyList<Wish> OwnWishes { get; set; } = [];

    public List<StandingRule> Rules { get; } = [];

    /// <summary>Null where every revision needs an approver.</summary>
    public Money? ReleaseBelow { get; init; }

    public int Newest => _versions.Count;

    public (Day Day, PricedPlan Plan) Approved => _versions[Reviews.Approved!.Version - 1];

    public Signature Someone => new("id", "Paula", DateTime.UnixEpoch.AddMinutes(++_minutes));

    public Plan PlanOf(int version) => _versions[version - 1].Plan.Plan;

    public int Solve()
    {
        var day = Day;
        var wishes = Agreements.Wishes(day, WishCheck.StillApplying(day, OwnWishes), Money.FromAmount(50));
        OwnWishes = [.. wishes.Where(wish => !wish.FollowsFromAnswer)];
        wishes = RuleWishes.Beside(day, wishes, Rules);
        return Add(Solver.Solve(day, new SolveOptions { Threads = 1, Wishes = wishes, StartFrom = Newest > 0 ? PlanOf(Newest) : null }).Plan.Plan);
    }

    public int Add(Plan plan)
    {
        var day = Day;
        _versions.Add((day, Evaluator.Evaluate(day, plan)));
        return Newest;
    }

    /// <summary>The newest version as release 0.1 stored it: with no timetables.</summary>
    public void DropTimes()
    {
        var (day, plan) = _versions[^1];
        _versions[^1] = (day, plan with { Tours = [.. plan.Tours.Select(tour => tour with { Timetable = null })] });
    }

    public void Happen(Incident incident)
    {
        var consequence = incident.On(Day, Data, Agreements);
        Agreements.Tours.FirstOrDefault(t => t.Reference == consequence.LostTour)?.Lose(Someone);
        Data = consequence.On(Data);
    }

    public void Undo(LostTruck loss)
    {
        var undone = loss.Undo(Approved.Day, Day, Data, Agreements);
        Agreements.Tours.FirstOrDefault(t => t.Reference == undone.LostTour)?.UndoLoss(Someone);
        var others = Data.Fleets.Where(f => f.Date is null || (f.ProviderId, f.VehicleTypeId) != (loss.ProviderId, loss.VehicleTypeId));
        Data = Data with { Fleets = [.. others, .. undone.Put.Fleets] };
    }

    public void Enlarge(string orderId, decimal units) =>
        Data = Data with { Orders = [.. Data.Orders.Select(o => o.Id == orderId ? o with { Load = o.Load + Load.FromUnits(units) } : o)] };

    public Revision RevisionOf(int version) =>
        new(Agreements, Reviews.Approved is null ? null : Approved.Day, _versions[version - 1].Day, _versions[version - 1].Plan);

    public Submission SubmissionOf(int version)
    {
        var ((planned, plan), now) = (_versions[version - 1], Day);
        var isCurrent = planned.Data.Orders.SequenceEqual(now.Data.Orders) && planned.Data.Fleets.SequenceEqual(now.Data.Fleets)
            && planned.Data.Windows.SequenceEqual(now.Data.Windows);
        var broken = RuleWishes.BrokenBy(plan.Plan, planned, Rules).Select(rule => Breach.Against(rule, planned));
        return new(version, plan, isCurrent ? [] : ["The data has changed."])
        {
            Breaches = [.. Breach.In(RevisionOf(version)), .. broken],
            Release = ReleaseBelow is { } below && Reviews.LastChecked is { } last
                ? new(below, _versions[last.Version - 1].Plan, Approved.Plan) : null,
        };
    }

    public void Submit(int version) => Reviews.Submit(SubmissionOf(version), Someone, null);

    /// <summary>Accepts every exception.</summary>
    public void Approve(int version)
    {
        var (submission, revision) = (SubmissionOf(version), RevisionOf(version));
        Reviews.Approve(submission, Someone, null, submission.Breaches.ToDictionary(breach => breach.Key, _ => "Agreed by phone"));
        Issue(revision);
    }

    public void Release(int version)
    {
        var revision = RevisionOf(version);
        Reviews.Release(SubmissionOf(version), Someone);
        Issue(revision);
    }

    /// <summary>Solves, submits and approves.</summary>
    public PlayedDay Revise()
    {
        Submit(Solve());
        Approve(Newest);
        return this;
    }

    /// <summary>The approved plan's tour or shipment with the order.</summary>
    public Agreement With(string orderId) => Agreements.All.Single(work => work.IsCurrent && work.OrderIds.Contains(orderId));

    public Agreement Record(Agreement work, TourState state, bool noMoreTrucks = false)
    {
        if (work is HandedTour tour && state == TourState.Refused)
        {
            tour.Refuse(tour, noMoreTrucks, Someone, null);
        }
        else
        {
            work.Record(work, state, Someone, null);
        }

        return work;
    }

    public Agreement Record(string orderId, TourState state, bool noMoreTrucks = false) => Record(With(orderId), state, noMoreTrucks);

    private void Issue(Revision revision)
    {
        var issued = revision.Issue(Reviews.Approved!.Revision!.Value);
        Agreements = new([.. Agreements.Tours, .. issued.OfType<HandedTour>()], [.. Agreements.Shipments, .. issued.OfType<HandedShipment>()]);
    }
}
