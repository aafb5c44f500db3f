using DssDr.Domain.Tariffs.Checks;
using DssDr.Domain.Tariffs.Versions;
using DssDr.Domain.Wording;
using DssDr.Web.Data;
using DssDr.Web.Features.Tariffs.Comparing;
using Microsoft.AspNetCore.Components;

namespace DssDr.Web.Features.Tariffs;

/// <summary>Asks for the valid-from date, and says what publishing on that date would do.</summary>
public partial class PublishDialog
{
    private bool _isOpen, _isBusy;
    private DateOnly? _date;
    private string? _fault, _notice;
    private TariffBook _book = new([], []);
    private IReadOnlyList<OrderDate> _days = [];

    [Parameter]
    public EventCallback OnPublished { get; set; }

    [Inject]
    private Publishing Publishing { get; set; } = null!;

    [Inject]
    private DataStore Store { get; set; } = null!;

    internal async Task OpenAsync()
    {
        var colleague = await Desk.RefreshAsync();
        (_book, _days) = (await Store.LoadTariffsAsync(), await Store.LoadOrderDatesAsync());
        (_date, _fault, _isOpen) = (Desk.Today.NextFirst(), null, Desk.MayEdit);
        _notice = colleague is null ? null
            : T($"{colleague} has changed this draft since you last saw it. Their changes are published too.");
        StateHasChanged();
    }

    private static string Counted(KeyValuePair<SlipKind, int> slips) => $"{slips.Key.InSentence()} ({slips.Value})";

    private IEnumerable<string> Effects()
    {
        if (_date is not { Year: >= 2000 } from)
        {
            yield break;
        }

        var replaced = _book.InForce(Desk.Firm, from);
        if ((replaced?.Contract ?? Contract.Of(Desk.Firm, Desk.Network)) is { } before)
        {
            var changes = new ContractDifference(before, Desk.Contract).Summary;
            yield return replaced is null
                ? T($"It takes over from the base tariff, and changes {changes}.")
                : T($"It takes over from {replaced.Label()}, and changes {changes}.");
        }
        else
        {
            yield return Desk.Firm.IsCarrier
                ? T($"It adds the carrier {Format.Firm(Desk.Contract.Terms)}, which takes no orders before that date.")
                : T($"It adds the provider {Format.Firm(Desk.Contract.Terms)}, which takes no orders before that date.");
        }

        if (!Desk.Firm.IsCarrier && Desk.Network.Fleets.All(fleet => fleet.ProviderId != Desk.Firm.Id))
        {
            yield return T($"{Format.Firm(Desk.Contract.Terms)} has no trucks yet, and gets no tour until you enter its fleet under Data.");
        }

        var next = _book.Published(Desk.Firm).FirstOrDefault(version => version.ValidFrom > from);
        if (next is not null)
        {
            yield return T($"It holds only until {next.Label()} takes over.");
        }

        var days = _days.Count(day => day.Date >= from && !(day.Date >= next?.ValidFrom));
        var priced = days == 0
            ? T("It will price none of the days that have orders so far.") : T($"It will price {Format.Count(days, "day")} with orders.");
        yield return (from < Desk.Today ? T("This date is in the past.") + " " : "") + priced + " "
            + T("Plans that were already made keep their prices; solve a day again to use the new ones.");
    }

    private async Task PublishAsync()
    {
        if (_isBusy || !_isOpen)
        {
            return;
        }

        _isBusy = true;
        try
        {
            _fault = await Desk.ActAsync(draft => Publishing.PublishAsync(draft, VersionWords.Checked(_date)));
            _book = await Store.LoadTariffsAsync();
            if (_fault is null)
            {
                _isOpen = false;
                await OnPublished.InvokeAsync();
            }
        }
        finally
        {
            _isBusy = false;
        }
    }
}
