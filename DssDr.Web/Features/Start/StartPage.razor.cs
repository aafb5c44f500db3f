using System.Globalization;
using DssDr.Domain.Wording;
using DssDr.Web.Components;
using DssDr.Web.Data;
using DssDr.Web.Features.Import;
using DssDr.Web.Features.Tariffs.Sheets;
using Microsoft.AspNetCore.Components;

namespace DssDr.Web.Features.Start;

/// <summary>From an order export and a rate sheet to a first plan.</summary>
public partial class StartPage
{
    private const int MostAsked = 60;

    private StartJob _job = null!;
    private bool? _isEmpty;
    private string? _refusal;

    [Inject]
    private StartDesk Desk { get; set; } = null!;

    [Inject]
    private SheetServices Services { get; set; } = null!;

    [Inject]
    private ReaderClock Clock { get; set; } = null!;

    [Inject]
    private NavigationManager Navigation { get; set; } = null!;

    private string ExportState => _job is { Found.Export: not null, Places: null } ? T("Needs a look") : State(_job.Places is not null);

    private string ExportWords => _job switch
    {
        { Places.Data: { } data } => string.Join(
            " · ", Format.Count(data.Orders.Count, "order"), Format.Count(data.Stores.Count, "store"),
            Format.Dates([.. data.Orders.Select(order => order.DeliveryDate).Distinct().Order()])),
        { Found: { Export: not null, Log.IsSound: true } } => T("The file has no orders."),
        _ => T("A row for each order, with columns such as Store, Postal code, Town (or Address) and Pallets. "
            + "Order numbers and coordinates are not needed."),
    };

    private string RateWords => _job.Sheet is not { } sheet
        ? T("A forwarder's prices by postal area or zone, and by pallets, weight or loading metres.")
        : sheet.Open.Layout is { } layout ? sheet.Book.Describe(layout) : sheet.Book.Sheets[0].File;

    protected override async Task OnInitializedAsync()
    {
        _job = new(Services, Clock.Today());
        _job.Changed += StateHasChanged;
        _isEmpty = await Services.Store.IsEmptyAsync();
    }

    private static string State(bool isFound) => isFound ? T("Recognised") : T("Still missing");

    private IEnumerable<string> Remarks(StartDraft draft)
    {
        if (_job.Found?.Log.Warnings.Count > 0)
        {
            yield return T("See the warnings about the order export below.");
        }

        if (draft.Split > 0)
        {
            yield return T($"Orders that no truck takes whole will be split: {draft.Split:#,0}.");
        }

        if (draft.LiftsDrivingLimit)
        {
            yield return T("A store is more than nine hours' drive away. So only the hours for a tour limit the driving.");
        }
    }

    private async Task AnswerAsync(string key, string value)
    {
        await RunAsync(() => _job.AnswerAsync(key, value));
        StateHasChanged();
    }

    private Task DateAsync(DateOnly? date) => RunAsync(() => _job.DateAsync(date));

    private Task OpenAsync(ChangeEventArgs change) =>
        int.TryParse(change.Value as string, CultureInfo.InvariantCulture, out var index)
            && _job.Sheet?.Grids.ElementAtOrDefault(index) is { } grid
            ? _job.OpenAsync(grid) : Task.CompletedTask;

    private Task StartAsync() => RunAsync(async () => Navigation.NavigateTo(Addresses.Day(await Desk.StartAsync(_job))));

    private async Task RunAsync(Func<Task> work)
    {
        _refusal = null;
        try
        {
            await work();
        }
        catch (Exception fault) when ((Refusal.Explain(fault) ?? MemoryFault.Explain(fault)) is { } why)
        {
            _refusal = why;
        }
    }
}
