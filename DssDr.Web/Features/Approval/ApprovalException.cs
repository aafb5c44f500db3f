using DssDr.Optimization;
using DssDr.Web.Data;
using DssDr.Web.Features.Accounts;
using DssDr.Web.Features.Plans;

namespace DssDr.Web.Features.Approval;

/// <summary>A step of approving or handing over was refused, and nothing of it stored. The message is for the user.</summary>
internal sealed class ApprovalException(string message) : Exception(message)
{
    public const int LongestText = 1000;

    /// <summary>Runs what a button asks for, and gives the reason if it was refused.</summary>
    public static async Task<string?> ReasonAsync(Func<Task> step)
    {
        try
        {
            await step();
            return null;
        }
        catch (Exception refusal) when (refusal is ApprovalException or AccessDeniedException or PlanConflictException or DataConflictException or SolveRefusedException)
        {
            return refusal.Message;
        }
        catch (Exception fault) when (StorageFault.Explain(fault) is { } why)
        {
            return why;
        }
    }

    /// <summary>A comment or a reason as it is stored.</summary>
    public static string Checked(string? text) =>
        (text?.Trim() ?? "") is { Length: <= LongestText } trimmed ? trimmed : throw new ApprovalException($"A comment may have at most {LongestText} characters.");
}
