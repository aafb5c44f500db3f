using DssDr.Domain.Wording;
using DssDr.Web.Components;
using DssDr.Web.Data;
using DssDr.Web.Features.Accounts;
using DssDr.Web.Features.Plans;
using DssDr.Web.Features.Plans.Rules;
using Microsoft.AspNetCore.Components;
using MudBlazor;

namespace DssDr.Web.Features.Approval;

/// <summary>A component that follows reviews, tours, plans and data live, and whose buttons take steps that may be refused.</summary>
public abstract class ApprovalComponent : LiveComponent
{
    [Inject]
    private protected ApprovalStore Approvals { get; set; } = null!;

    [Inject]
    private protected PlanStore Plans { get; set; } = null!;

    [Inject]
    private protected DataStore Data { get; set; } = null!;

    [Inject]
    private protected RuleStore Rules { get; set; } = null!;

    [Inject]
    private protected Access Access { get; set; } = null!;

    [Inject]
    private protected IDialogService Dialogs { get; set; } = null!;

    [Inject]
    private protected ISnackbar Snackbar { get; set; } = null!;

    private protected bool IsPlanner => Access.Has(Role.Planner);

    /// <summary>A step is under way. Buttons are disabled meanwhile.</summary>
    private protected bool IsBusy { get; private set; }

    [Inject]
    private protected ReaderClock Clock { get; set; } = null!;

    private protected override void Subscribe()
    {
        Approvals.Changed += Refresh;
        Data.Changed += Refresh;
        Rules.Changed += Refresh;
        Plans.Changed += RefreshForPlan;
    }

    private protected override void Unsubscribe()
    {
        Approvals.Changed -= Refresh;
        Data.Changed -= Refresh;
        Rules.Changed -= Refresh;
        Plans.Changed -= RefreshForPlan;
    }

    private protected string When(DateTime? utc) => utc is { } moment ? Format.Moment(moment, Clock) : "";

    /// <summary>Whether the step was taken. If not, the person is told why.</summary>
    private protected async Task<bool> TryAsync(Func<Task> step)
    {
        if (IsBusy)
        {
            return false;
        }

        IsBusy = true;
        try
        {
            return await Snackbar.TryAsync(step);
        }
        finally
        {
            IsBusy = false;
        }
    }

    /// <summary>Whether a new version of this date's plan bears on what is shown.</summary>
    private protected virtual bool Follows(DateOnly date) => true;

    private void RefreshForPlan(DateOnly date)
    {
        if (Follows(date))
        {
            Refresh();
        }
    }
}
