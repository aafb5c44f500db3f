using DssDr.Domain.Wording;
using DssDr.Web.Components;
using DssDr.Web.Features.Accounts;
using Microsoft.AspNetCore.Components;
using MudBlazor;

namespace DssDr.Web.Features.HandOver.Pages;

/// <summary>A part of the hand-over page. The page loads what it shows, and follows the steps that it takes.</summary>
public abstract class BoardPart : GuardedComponent
{
    [Inject]
    private protected ISnackbar Snackbar { get; set; } = null!;

    private protected bool IsPlanner => Access.Has(Role.Planner);

    [Inject]
    private Access Access { get; set; } = null!;

    [Inject]
    private ReaderClock Clock { get; set; } = null!;

    private protected string When(DateTime? utc) => utc is { } moment ? Format.Moment(moment, Clock) : "";
}
