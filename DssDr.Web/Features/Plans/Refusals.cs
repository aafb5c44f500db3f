using DssDr.Optimization;
using DssDr.Web.Data;
using DssDr.Web.Features.Accounts;
using DssDr.Web.Features.Solving;
using MudBlazor;

namespace DssDr.Web.Features.Plans;

internal static class Refusals
{
    /// <summary>Runs a planner's action, and shows why where it is refused. Returns whether it was done.</summary>
    public static async Task<bool> TryAsync(this ISnackbar snackbar, Func<Task> action)
    {
        try
        {
            await action();
            return true;
        }
        catch (Exception fault) when (Explain(fault) is { } why)
        {
            snackbar.Add(why, Severity.Warning, options => options.VisibleStateDuration = 12_000);
            return false;
        }
    }

    private static string? Explain(Exception fault) =>
        fault is PlanConflictException or SolveQueueFullException or SolveRefusedException or DataConflictException or AccessDeniedException ? fault.Message : StorageFault.Explain(fault);
}
