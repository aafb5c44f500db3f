using DssDr.Web.Data;

namespace DssDr.Web.Features.Tariffs;

/// <summary>Something typed or pasted cannot be taken. The message says why, in words for the person who entered it.</summary>
internal sealed class EntryException(string message) : Exception(message)
{
    /// <summary>Why an entry was not taken or not stored. Null where the fault is the program's.</summary>
    public static string? Explain(Exception fault) => fault is EntryException ? fault.Message : Refusal.Explain(fault);
}
