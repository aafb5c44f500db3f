using DssDr.Domain.Agreements;
using DssDr.Domain.Agreements.Billing;
using DssDr.Web.Components;

namespace DssDr.Web.Features.Approval;

/// <summary>The colours of states.</summary>
internal static class Badges
{
    extension(PlanReview review)
    {
        public Badge Badge => new(review.StateWords, review.State switch
        {
            ReviewState.InReview => "info",
            ReviewState.Returned => "bad",
            ReviewState.Approved => "good",
            _ => "",
        });
    }

    extension(Agreement work)
    {
        public Badge Badge => work switch
        {
            { IsOff: true } => new(work.StateWords, "bad"),
            { IsCurrent: false } => new(T("Withdrawn"), work.News is null ? "" : "warn"),
            { IsAmended: true } => new(work.State == TourState.NotOffered ? T("Changed") : T($"{work.StateWords}, then changed"), "warn"),
            { State: TourState.NotOffered } => new(work.StateWords),
            _ => new(work.StateWords, work.State == TourState.Accepted ? "good" : "info"),
        };
    }

    extension(BilledWork billed)
    {
        public Badge Badge => new(billed.VerdictWords, billed.Verdict switch
        {
            Verdict.NoContractPrice or Verdict.TooLow => "warn",
            Verdict.Credited => "",
            Verdict.Agrees or Verdict.WithinTolerance => "good",
            _ => "bad",
        });
    }
}
