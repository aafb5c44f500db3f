using System.Globalization;
using DssDr.Domain.Agreements;
using DssDr.Domain.Plans;
using DssDr.Domain.Units;
using DssDr.Domain.Wishes;
using DssDr.Domain.Wording;
using DssDr.Web.Components;
using DssDr.Web.Features.Approval;
using DssDr.Web.Features.HandOver.Replanning;
using Microsoft.AspNetCore.Components;

namespace DssDr.Web.Features.HandOver.Pages;

/// <summary>Takes an incident, re-plans the day, and shows the difference before the planner takes it.</summary>
public partial class ReplanPage
{
    private IncidentForm _form = new();
    private DateOnly? _loaded;
    private ApprovedDay? _approved;
    private int _dataChanges;
    private int _newestVersion;
    private decimal _worth;
    private Proposal? _proposal;
    private string? _overtaken;
    private CancellationTokenSource? _stop;
    private bool _hasStarted;

    [Parameter]
    public string DateText { get; set; } = "";

    /// <summary>Re-plans at once, on what is recorded. As ever, nothing is saved until the planner takes the plan.</summary>
    [SupplyParameterFromQuery]
    public string? Now { get; set; }

    /// <summary>With <see cref="Now"/>: the order to split.</summary>
    [SupplyParameterFromQuery]
    public string? Split { get; set; }

    /// <summary>The loads of its parts, in hundredths of a unit, with commas between them.</summary>
    [SupplyParameterFromQuery]
    public string? Parts { get; set; }

    [Inject]
    private HandOverStore Store { get; set; } = null!;

    [Inject]
    private Replanner Replanner { get; set; } = null!;

    [Inject]
    private NavigationManager Navigation { get; set; } = null!;

    protected override async Task OnAfterRenderAsync(bool firstRender)
    {
        if (Now is not null && !_hasStarted && _approved is { } approved)
        {
            _hasStarted = true;
            var proposing = ProposeAsync(approved.Day.Date, Split is null ? _form.ToIncident : Splitting);
            StateHasChanged();
            await proposing;
            StateHasChanged();
        }
    }

    private protected override async Task LoadAsync()
    {
        if (Format.ParseIsoDate(DateText) is not { } date)
        {
            return;
        }

        if (_loaded != date)
        {
            (_form, _proposal, _worth) = (new(), null, (await Approvals.SettingsAsync()).OfferWorth.Amount);
        }

        var approved = await Store.OpenAsync(date);
        if (approved is not null)
        {
            var day = await Data.LoadDayAsync(date);
            _form.Offer(day, await Data.LoadInForceAsync(date), approved.Tours);
            (_dataChanges, _newestVersion) = (DayChanges.Between(approved.Day, day).Count, (await Plans.NewestAsync(date))!.Version);
        }

        (_approved, _loaded, _overtaken) = (approved, date, _proposal is null ? null : await Replanner.OvertakenAsync(_proposal));
    }

    private protected override void Unsubscribe()
    {
        _stop?.Cancel();
        base.Unsubscribe();
    }

    private static string Against(PricedPlan plan, PricedPlan approved) =>
        plan.ComparesWith(approved) ? T($"{Format.Signed(plan.Cost - approved.Cost)} against the approved plan")
            : T("not comparable with the approved plan");

    private static string Kept(Proposal proposal, TourState state)
    {
        var tours = proposal.Approved.Current.Where(t => t.State == state).ToList();
        return T($"{proposal.Revision.Kept.OfType<HandedTour>().Count(t => t.State == state)} of {tours.Count}");
    }

    private static List<string> Warnings(Proposal proposal) =>
    [
        .. proposal.Plan.Unplanned.Select(order => T($"Order {order.OrderId} stays unplanned. {order.ReasonWords}")),
        .. proposal.WishNotices,
        .. proposal.Revision.Notices.ByFirm().Select(firm =>
            T($"Tell {Format.Firm(proposal.Day, firm.FirmId)} once this is approved: {firm.Words}.")),
        .. proposal.Approved.Current.Where(t => t.Reference == proposal.Consequence.LostTour && proposal.Plan.Tours.Contains(t.Tour))
            .Select(t => T($"{t.FirmIn(proposal.Day)} has another {t.Tour.VehicleTypeId} truck for the orders of {t.Reference}. "
                + $"Offer them again, under a new reference.")),
        .. Breach.In(proposal.Revision).Select(breach => T($"An approver has to accept this. {breach.Text}.")),
        .. proposal.Result.NoteWords,
    ];

    private string Recorded(ApprovedDay approved)
    {
        List<string> known =
        [
            .. approved.Agreements.Off.Select(work => DayAgreements.WhyOff(work, approved.Day)),
            .. _dataChanges > 0 ? [T($"{Format.Count(_dataChanges, "change")} to the data")] : Array.Empty<string>(),
        ];
        var recorded = known.Count > 0
            ? T($"Recorded already, and taken into account: {known:semicolon}.")
            : T("No refusal is recorded, and the data has not changed.");
        return _newestVersion > approved.Review.Version
            ? T($"{recorded} The re-plan builds on version {_newestVersion}, which is not approved yet.")
            : recorded;
    }

    private SplitOrder Splitting() => new(
        Split!, [.. (Parts ?? "").Split(',').Select(text => new Load(int.TryParse(text, CultureInfo.InvariantCulture, out var load) ? load : 0))]);

    private async Task ProposeAsync(DateOnly date, Func<Incident> incident)
    {
        await TryAsync(async () =>
        {
            using var stop = _stop = new CancellationTokenSource();
            try
            {
                _proposal = await Replanner.ProposeAsync(date, incident(), _worth, stop.Token);
                _overtaken = await Replanner.OvertakenAsync(_proposal);
            }
            catch (OperationCanceledException) when (stop.IsCancellationRequested)
            {
                _proposal = null;
            }
            finally
            {
                _stop = null;
            }
        });
    }

    private async Task<bool> CoverAsync(Wish deal)
    {
        var before = _proposal!;
        await TryAsync(async () => _proposal = await Replanner.CoverAsync(before, Deal.Of(deal)!));
        StateHasChanged();
        return !ReferenceEquals(before, _proposal);
    }

    private async Task TakeAsync(Proposal proposal) =>
        await TryAsync(async () => Navigation.NavigateTo(Addresses.Review(proposal.Day.Date, await Replanner.TakeAsync(proposal))));
}
