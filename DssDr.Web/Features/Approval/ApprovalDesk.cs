using DssDr.Domain;
using DssDr.Domain.Agreements;
using DssDr.Domain.Units;
using DssDr.Domain.Wording;
using DssDr.Web.Data;
using DssDr.Web.Features.Accounts;
using Microsoft.EntityFrameworkCore;

namespace DssDr.Web.Features.Approval;

/// <summary>Where people submit, return and approve plans. <see cref="DayReviews"/> refuses a step that is not allowed now.</summary>
internal sealed class ApprovalDesk(Access access, History history, ApprovalStore store, ReviewCases cases, TimeProvider clock)
{
    public const string Area = "Approval";

    [Changes(Role.Planner)]
    public async Task SubmitAsync(DateOnly date, int version, string? note = null)
    {
        access.Demand(Role.Planner);
        await ChangeAsync(date, version, (db, found) => Submit(db, date, found.Submission, note));
    }

    /// <summary>The step alone, for a caller within <see cref="ApprovalStore.ChangeAsync"/> who saves.</summary>
    public void Submit(AppDbContext db, DateOnly date, Submission plan, string? note = null) =>
        Keep(db, AgreementTables.Reviews(db, date).Submit(plan, access.Demand(Role.Planner).Signs(clock), note));

    [Changes(Role.Planner)]
    public async Task WithdrawAsync(DateOnly date, int version)
    {
        access.Demand(Role.Planner);
        await ChangeAsync(date, version, (db, _) => Keep(db, AgreementTables.Reviews(db, date).Withdraw(version)));
    }

    [Changes(Role.Approver)]
    public async Task ReturnAsync(DateOnly date, int version, string? comment)
    {
        var actor = access.Demand(Role.Approver);
        await ChangeAsync(date, version, (db, _) => Keep(db, AgreementTables.Reviews(db, date).Return(version, actor.Signs(clock), comment)));
    }

    /// <summary>Makes the version the date's approved plan, and issues its tours and shipments.</summary>
    /// <param name="reasons">Why each exception is accepted, by <see cref="Breach.Key"/>.</param>
    [Changes(Role.Approver)]
    public async Task ApproveAsync(DateOnly date, int version, string? comment = null, IReadOnlyDictionary<string, string>? reasons = null)
    {
        var actor = access.Demand(Role.Approver);
        await ChangeAsync(date, version, (db, found) =>
        {
            var reviews = AgreementTables.Reviews(db, date);
            Keep(db, reviews.Approve(found.Submission, actor.Signs(clock), comment, reasons ?? new Dictionary<string, string>()));
            var approved = reviews.Approved!;
            approved.Exceptions.ForEach(
                e => history.Add(db, Area, Subject(approved), P($"Accepted an exception. {e.Text}"), null, Phrase.AsIs(e.Reason)));
            Issue(db, found, approved);
        });
    }

    /// <summary>The same for a small revision, with no approver.</summary>
    [Changes(Role.Planner)]
    public async Task ReleaseAsync(DateOnly date, int version)
    {
        var actor = access.Demand(Role.Planner);
        await ChangeAsync(date, version, (db, found) =>
        {
            var reviews = AgreementTables.Reviews(db, date);
            Keep(db, reviews.Release(found.Submission, actor.Signs(clock)));
            Issue(db, found, reviews.Approved!);
        });
    }

    [Changes(Role.Admin)]
    public async Task SaveSettingsAsync(bool forbidOwnApproval, decimal offerWorth, decimal releaseBelow = 0)
    {
        access.Demand(Role.Admin);
        RefusalException.UnlessBetween(releaseBelow, 0, ApprovalSettings.MostWorth, T("The limit of a small revision"));
        var settings = new ApprovalSettings
        {
            ForbidOwnApproval = forbidOwnApproval,
            OfferWorth = ApprovalSettings.CheckedWorth(offerWorth),
            ReleaseBelow = Money.FromAmount(releaseBelow),
        };
        await store.ChangeAsync(async db =>
        {
            var stored = await db.Set<ApprovalSettings>().AsNoTracking().SingleOrDefaultAsync();
            db.Entry(settings).State = stored is null ? EntityState.Added : EntityState.Modified;
            history.Add(db, "Settings", P($"Approval"), P($"Changed the rules"), Words(stored ?? new()), Words(settings));
        });

        static Phrase Words(ApprovalSettings s)
        {
            var rules = s.ForbidOwnApproval
                ? P($"approving one's own plan forbidden; offered tours change above {s.OfferWorth:C}")
                : P($"approving one's own plan allowed; offered tours change above {s.OfferWorth:C}");
            return s.ReleaseBelow.Cents > 0 ? P($"{rules}; planners release revisions below {s.ReleaseBelow:C}") : rules;
        }
    }

    private static void Issue(AppDbContext db, ReviewCase found, PlanReview approved)
    {
        db.AttachRange(found.Revision.Agreements.Records);
        db.AddRange(found.Revision.Issue(approved.Revision!.Value));
        db.Add(StoredGoods.Of(db, found.Revision, approved.Revision.Value));
    }

    private static string Subject(PlanReview review) => $"{Format.IsoDate(review.DeliveryDate)} v{review.Version}";

    private void Keep(AppDbContext db, List<ReviewStep> steps)
    {
        foreach (var (review, action, before) in steps)
        {
            if (db.Entry(review).State == EntityState.Detached)
            {
                db.Add(review);
            }

            history.Add(db, Area, Subject(review), action, before, review.StateWords);
        }
    }

    private Task ChangeAsync(DateOnly date, int version, Action<AppDbContext, ReviewCase> change) => store.ChangeAsync(async db => change(
        db, await cases.LoadAsync(date, version)
            ?? throw new RefusalException(T($"{Format.Date(date)} has no plan with the version {version}."))));
}

internal static class Signing
{
    public static Signature Signs(this Actor actor, TimeProvider clock) => new(actor.Id, actor.Name, clock.GetUtcNow().UtcDateTime);
}
