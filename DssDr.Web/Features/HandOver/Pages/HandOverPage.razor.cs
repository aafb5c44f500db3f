using DssDr.Domain.Agreements;
using DssDr.Domain.Wording;
using DssDr.Web.Features.Approval;
using DssDr.Web.Features.HandOver.Answers;
using DssDr.Web.Features.HandOver.Post;
using DssDr.Web.Features.HandOver.Sending;
using Microsoft.AspNetCore.Components;
using MudBlazor;

namespace DssDr.Web.Features.HandOver.Pages;

/// <summary>The approved plan by recipient: each one's papers and mail, and what the firms have answered.</summary>
public partial class HandOverPage
{
    /// <summary>A timer cannot wait for months, and a server's clock may be set in between.</summary>
    private static readonly TimeSpan LongestWait = TimeSpan.FromHours(1);

    private Board? _board;
    private ReviewCase? _case;
    private List<LostTruck> _losses = [];
    private bool _isLoaded;
    private ITimer? _deadline;

    [Parameter]
    public string DateText { get; set; } = "";

    [Inject]
    private HandOverStore Store { get; set; } = null!;

    [Inject]
    private ReviewCases Cases { get; set; } = null!;

    [Inject]
    private HandOverDesk Desk { get; set; } = null!;

    [Inject]
    private Dispatches Dispatches { get; set; } = null!;

    [Inject]
    private AnswerLinks Links { get; set; } = null!;

    [Inject]
    private Outbox Outbox { get; set; } = null!;

    [Inject]
    private PostDesk Post { get; set; } = null!;

    [Inject]
    private TimeProvider Timers { get; set; } = null!;

    private protected override void Subscribe()
    {
        base.Subscribe();
        Outbox.Changed += Refresh;
        _deadline = Timers.CreateTimer(_ => Refresh(), null, Timeout.InfiniteTimeSpan, Timeout.InfiniteTimeSpan);
    }

    private protected override void Unsubscribe()
    {
        _deadline?.Dispose();
        _deadline = null;
        Outbox.Changed -= Refresh;
        base.Unsubscribe();
    }

    private protected override async Task LoadAsync()
    {
        if (Format.ParseIsoDate(DateText) is not { } date || await Store.OpenAsync(date) is not { } approved)
        {
            (_board, _isLoaded) = (null, true);
            return;
        }

        var found = await Cases.LoadAsync(date, approved.Review.Version);
        _losses = [.. LostTruck.Since(approved.Day, await Data.LoadDayAsync(date, roads: false), approved.Agreements)];
        var (dispatches, links, now) = (await Dispatches.OfAsync(approved), await Links.LiveAsync(date), Clock.GetUtcNow().UtcDateTime);
        (_board, _case, _isLoaded) = (new(approved, dispatches, links, now), found, true);
        var wait = _board.NextDeadline - now;
        _deadline?.Change(wait > LongestWait ? LongestWait : wait ?? Timeout.InfiniteTimeSpan, Timeout.InfiniteTimeSpan);
    }

    private protected override bool Follows(DateOnly date) => date == Format.ParseIsoDate(DateText);

    private static (Variant Variant, Color Color) Look(bool isNextStep) =>
        isNextStep ? (Variant.Filled, Color.Primary) : (Variant.Outlined, Color.Default);

    /// <summary>New work of the first issue is simply still to send.</summary>
    private static List<(string FirmId, string Words)> ToTell(ApprovedDay approved) =>
        approved.Review.Revision > 0 ? [.. approved.Agreements.Notices.ByFirm()] : [];

    private string Decision(ApprovedDay approved)
    {
        var (review, when) = (approved.Review, When(approved.Review.DecidedAt));
        return review.Released is null
            ? T($"Version {review.Version}, {approved.Edition}, approved by {review.DecidedBy} on {when}")
            : T($"Version {review.Version}, {approved.Edition}, released by {review.DecidedBy} on {when}");
    }

    private async Task RetryAsync() => await TryAsync(async () =>
    {
        foreach (var line in _board!.Failed)
        {
            await Post.RetryAsync(line.Dispatch.Latest!.Id);
        }
    });
}
