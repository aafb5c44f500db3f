namespace DssDr.Web.Data;

internal static class Refusal
{
    /// <summary>Why a change was not stored, in words for the person who made it. Null where the fault is the program's.</summary>
    public static string? Explain(Exception fault) => fault is DataConflictException ? fault.Message : StorageFault.Explain(fault);
}
