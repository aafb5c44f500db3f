using DssDr.Domain;
using DssDr.Domain.Agreements;
using DssDr.Domain.Orders;
using DssDr.Domain.Wording;
using DssDr.Web.Components;
using DssDr.Web.Data;
using DssDr.Web.Features.HandOver.Replanning;
using DssDr.Web.Files;
using Microsoft.AspNetCore.Components;
using MudBlazor;

namespace DssDr.Web.Features.HandOver.Pages;

/// <summary>Takes a list of late, changed and cancelled orders, and shows how each line was understood.</summary>
public partial class IncidentListView
{
    private long _readAt = -1;
    private int _readings;

    [Parameter, EditorRequired]
    public DateOnly Date { get; set; }

    [CascadingParameter]
    private IncidentForm Form { get; set; } = null!;

    [CascadingParameter]
    private DayAgreements Agreements { get; set; } = null!;

    [Inject]
    private IncidentDesk Desk { get; set; } = null!;

    [Inject]
    private DataStore Data { get; set; } = null!;

    [Inject]
    private ISnackbar Snackbar { get; set; } = null!;

    /// <summary>What a line means depends on the stored orders, so the list is read again when they change.</summary>
    protected override Task OnParametersSetAsync() => _readAt == Data.Revision ? Task.CompletedTask : ReadAsync();

    private static (string Tone, string Kind) KindOf(IncidentLine line) => line switch
    {
        { Change.Was: null } => ("good", T("Late|order")),
        { Change.Now: null } => ("bad", T("Cancelled|order")),
        { ChangesAnything: true } => ("info", T("Changed")),
        _ => ("", T("No change")),
    };

    private static string Words(Order? order, PlanningData tables) => order is null ? "–"
        : T($"{Format.Goods(order.Load, order.Weight)} from {order.DepotId} "
            + $"to {Format.Name(tables.Stores.First(s => s.Id == order.StoreId))}|haul");

    private Task ChooseAsync(IReadOnlyList<SourceFile> files)
    {
        (Form.Files, Form.Reading) = (files, null);
        Form.Answers.Clear();
        return ReadAsync();
    }

    private async Task AnswerAsync(string key, string value)
    {
        Form.Answers[key] = value;
        await ReadAsync();
        StateHasChanged();
    }

    /// <summary>Of readings that overlap, only the latest counts.</summary>
    private async Task ReadAsync()
    {
        var (form, turn) = (Form, ++_readings);
        _readAt = Data.Revision;
        await Snackbar.TryAsync(async () =>
        {
            var reading = form.Files.Count == 0 ? null : await Desk.ReadAsync(Date, form.Files, form.Answers.ToDictionary());
            form.Reading = turn == _readings ? reading : form.Reading;
        });
    }
}
