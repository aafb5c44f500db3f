using DssDr.Web.Components;
using DssDr.Web.Data;
using DssDr.Web.Data.Contracts;
using DssDr.Web.Features.Tariffs.Comparing;
using Microsoft.AspNetCore.Components;

namespace DssDr.Web.Features.Tariffs;

/// <summary>Asks for the valid-from date, and says what publishing on that date would do.</summary>
public partial class PublishDialog
{
    private bool _isOpen, _isBusy;
    private string? _date, _fault;
    private TariffBook _book = new([], []);
    private IReadOnlyList<OrderDate> _days = [];

    [Inject]
    private Publishing Publishing { get; set; } = null!;

    [Inject]
    private DataStore Store { get; set; } = null!;

    [Inject]
    private NavigationManager Navigation { get; set; } = null!;

    internal async Task OpenAsync()
    {
        await Desk.SettleAsync();
        (_book, _days) = (await Store.LoadTariffsAsync(), await Store.LoadOrderDatesAsync());
        (_date, _fault, _isOpen) = (Format.IsoDate(Desk.Today.AddDays(1 - Desk.Today.Day).AddMonths(1)), null, true);
        StateHasChanged();
    }

    private IEnumerable<string> Effects()
    {
        var providerId = Desk.Contract.Terms.Id;
        if (Format.ParseIsoDate(_date) is not { Year: >= 2000 } from)
        {
            yield break;
        }

        var replaced = _book.InForce(providerId, from);
        if ((replaced?.Contract ?? Contract.Of(providerId, Desk.Network)) is { } before)
        {
            yield return $"It takes over from {replaced?.Label() ?? "the base tariff"}, and changes {new ContractDifference(before, Desk.Contract).Summary}.";
        }

        var next = _book.Published(providerId).FirstOrDefault(version => version.ValidFrom > from);
        if (next is not null)
        {
            yield return $"It holds only until {next.Label()} takes over.";
        }

        var days = _days.Count(day => day.Date >= from && !(day.Date >= next?.ValidFrom));
        yield return $"{(from < Desk.Today ? "This date is in the past. " : "")}It will price {(days == 0 ? "none of the days that have orders so far" : $"{Format.Count(days, "day")} with orders")}. "
            + "Plans that were already made keep their prices; solve a day again to use the new ones.";
    }

    private async Task PublishAsync()
    {
        if (_isBusy)
        {
            return;
        }

        _isBusy = true;
        try
        {
            var (draft, from) = (Desk.Version!, VersionWords.ReadDate(_date));
            await Publishing.PublishAsync(draft, from);
            _isOpen = false;
            Navigation.NavigateTo(VersionWords.Href(draft.ProviderId, draft with { ValidFrom = from }), replace: true);
        }
        catch (Exception fault) when (EntryException.Explain(fault) is { } reason)
        {
            _fault = reason;
        }
        finally
        {
            _isBusy = false;
        }
    }
}
