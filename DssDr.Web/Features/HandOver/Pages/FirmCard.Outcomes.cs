using DssDr.Domain.Agreements;
using DssDr.Domain.Agreements.Billing;
using DssDr.Domain.Wording;
using DssDr.Web.Components;
using DssDr.Web.Features.HandOver.Outcomes;
using DssDr.Web.Features.HandOver.Postponing;
using Microsoft.AspNetCore.Components;

namespace DssDr.Web.Features.HandOver.Pages;

/// <summary>What came of the firm's work: extras, and orders that were not delivered.</summary>
public partial class FirmCard
{
    [Inject]
    private OutcomeDesk OutcomeDesk { get; set; } = null!;

    private DayOutcomes Outcomes => Line.Approved.Outcomes;

    private static string Words(Undelivered order) => order.Reason.Length > 0 ? $"{order.OrderId}: {order.Reason}" : order.OrderId;

    private bool HasOutcome(Agreement work) => Outcomes.ExtrasOf(work).Count + Outcomes.UndeliveredOf(work).Count > 0;

    private IEnumerable<(string Label, Func<Task> Step)> OutcomeSteps(Agreement work)
    {
        if (Outcomes.ChargeOf(work) is { } charge)
        {
            yield return (charge.Extras.Count == 0 ? T("Record an extra") : T("Record or remove an extra"),
                () => ExtraDialog.ShowAsync(Dialogs, charge));
        }

        var failed = Outcomes.UndeliveredOf(work).ConvertAll(order => order.OrderId);
        if (work.Stands && work.OrderIds.Except(failed).ToList() is { Count: > 0 } others)
        {
            yield return (T("Not delivered"), () => RecordUndeliveredAsync(others));
        }

        var open = failed.FindAll(id => !Outcomes.Again.ContainsKey(id));
        if (open.Count > 0)
        {
            yield return (T($"Plan {Format.List(open)} again"), () => PlanAgainAsync(open));
        }

        foreach (var id in failed)
        {
            yield return (T($"{id} was delivered after all"),
                () => Snackbar.TryAsync(() => OutcomeDesk.RemoveUndeliveredAsync(Line.Date, id)));
        }
    }

    private async Task RecordUndeliveredAsync(List<string> ids)
    {
        var day = Line.Approved.Day;
        var orders = ids.Select(id => day.Orders[id])
            .Select(order => (order.Id, $"{order.Id} · {Format.Name(day.Stores[order.StoreId])} · {Format.Units(order.Load)}"));
        if (await UndeliveredDialog.AskAsync(Dialogs, day.Date, [.. orders]) is { Count: > 0 } again)
        {
            await PlanAgainAsync(again);
        }
    }

    private Task<bool> PlanAgainAsync(List<string> ids) => PostponeDialog.AskAsync(Dialogs, Line.Date, ids, again: true);
}
