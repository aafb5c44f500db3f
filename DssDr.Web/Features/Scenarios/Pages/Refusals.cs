using DssDr.Web.Data;
using DssDr.Web.Features.Accounts;

namespace DssDr.Web.Features.Scenarios.Pages;

internal static class Refusals
{
    /// <summary>Does the work, and gives the reason where it is refused.</summary>
    public static async Task<string?> OfAsync(Func<Task> work)
    {
        try
        {
            await work();
            return null;
        }
        catch (Exception fault) when ((fault is ScenarioException or AccessDeniedException ? fault.Message : StorageFault.Explain(fault)) is { } why)
        {
            return why;
        }
    }
}
