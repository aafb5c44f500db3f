using DssDr.Domain.Units;
using DssDr.Domain.Wording;
using DssDr.Web.Components;
using DssDr.Web.Data;
using DssDr.Web.Features.Approval;
using DssDr.Web.Features.Solving;
using Microsoft.AspNetCore.Components;

namespace DssDr.Web.Features.Days.Holding;

/// <summary>The proposals to hold orders, as they are found. Opening it starts the search, and leaving it ends that.</summary>
public sealed partial class HoldingPage : IDisposable
{
    private readonly List<Wait> _leftOut = [];
    private readonly HashSet<Wait> _taken = [];
    private readonly HashSet<DateOnly> _approved = [];
    private List<HoldFinding> _findings = [];
    private List<Wait> _waits = [];
    private CancellationTokenSource? _search;
    private Wait? _taking;
    private string? _trouble;

    [Inject]
    private HoldSearch Search { get; set; } = null!;

    [Inject]
    private HoldDesk Desk { get; set; } = null!;

    [Inject]
    private DataStore Data { get; set; } = null!;

    [Inject]
    private ApprovalStore Approvals { get; set; } = null!;

    [Inject]
    private Scheduler Solver { get; set; } = null!;

    [Inject]
    private ReaderClock Clock { get; set; } = null!;

    private IEnumerable<Hold> Holds => _findings.Select(finding => finding.Hold).OfType<Hold>();

    private string Doing => _findings.Count < _waits.Count && _waits[_findings.Count] is var wait
        ? T($"Trying the orders of {Format.ShortDate(wait.From)} on {Format.ShortDate(wait.To)} ({_findings.Count + 1} of "
            + $"{_waits.Count})…")
        : T("Reading the days…");

    public void Dispose() => Stop();

    protected override Task OnInitializedAsync() => SearchAsync();

    private static Money Total(List<Hold> holds) => holds.Total(hold => hold.Saving.Amount);

    private static string Title(Hold hold) =>
        T($"Hold {Format.Count(hold.Orders.Count, "order")} of {Format.Weekday(hold.Wait.From)} until {Format.Weekday(hold.Wait.To)}"
        + $" and save {Format.Money(hold.Saving.Amount)}");

    private static string? Remark(HoldFinding finding)
    {
        var (from, to) = (Format.ShortDate(finding.Wait.From), Format.ShortDate(finding.Wait.To));
        return finding switch
        {
            { Obstacle: { } why } => T($"The orders of {from} could not be tried on {to}. {why}"),
            { Untried: > 0 } => T($"Of the stores of {from}, {HoldSearch.MostStores} were tried on {to} and {finding.Untried} were not."),
            { Tried: 0 } =>
                T($"No order of {from} is free to wait until {to}: each is unplanned, locked, accepted, "
                + $"wished for or meets a closed store."),
            { Hold: null } => T($"No saving was found in holding orders of {from} until {to}."),
            _ => null,
        };
    }

    private bool CountsOnAnother(Hold hold) =>
        Holds.TakeWhile(other => other.Wait != hold.Wait).Any(other => other.Wait.SharesDayWith(hold.Wait) && !_taken.Contains(other.Wait));

    private void Stop() => _search?.Cancel();

    private Task SearchAllAsync()
    {
        _leftOut.Clear();
        return SearchAsync();
    }

    /// <summary>The later proposals counted on this one, so they are found anew.</summary>
    private Task LeaveOutAsync(Hold hold)
    {
        _leftOut.Add(hold.Wait);
        return SearchAsync();
    }

    private async Task SearchAsync()
    {
        Stop();
        using var search = _search = new();
        List<HoldFinding> found = [];
        (_findings, _waits, _trouble) = (found, [], null);
        _taken.Clear();
        try
        {
            var waits = HoldSearch.Waits(await Data.LoadOrderDatesAsync(), Clock.Today()).FindAll(wait => !_leftOut.Contains(wait));
            _waits = _search == search ? waits : _waits;
            StateHasChanged();
            await foreach (var finding in Search.RunAsync(waits, search.Token))
            {
                await NoteApprovedAsync(finding.Wait.From, finding.Wait.To);
                found.Add(finding);
                StateHasChanged();
            }
        }
        catch (OperationCanceledException)
        {
            // What was found before the stop stays on the page.
        }
        catch (Exception fault) when (Refusal.Explain(fault) is { } why)
        {
            _trouble = why;
        }
        finally
        {
            _search = _search == search ? null : _search;
        }
    }

    private async Task NoteApprovedAsync(params DateOnly[] dates)
    {
        foreach (var date in dates)
        {
            _ = await Approvals.ApprovedAsync(date) is null ? _approved.Remove(date) : _approved.Add(date);
        }
    }

    private async Task TakeAsync(Hold hold)
    {
        _taking = hold.Wait;
        _trouble = await Refusal.OfAsync(() => Desk.TakeAsync(hold));
        _taking = null;
        if (_trouble is null)
        {
            _taken.Add(hold.Wait);
        }
    }
}
