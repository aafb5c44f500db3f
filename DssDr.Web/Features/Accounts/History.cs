using DssDr.Web.Data;
using Microsoft.EntityFrameworkCore;

namespace DssDr.Web.Features.Accounts;

/// <summary>Records who changed what, when, from what to what.</summary>
internal sealed class History(Access access, TimeProvider clock, IDbContextFactory<AppDbContext> contexts)
{
    /// <summary>An entry by the current actor, not yet stored.</summary>
    /// <param name="area">The part of the product, by which the history is filtered: "Plans".</param>
    /// <param name="subject">What was changed: "2027-01-11 v3".</param>
    /// <param name="action">What was done to it: "Moved order A7".</param>
    public HistoryEntry Entry(string area, string subject, string action, string? from = null, string? to = null) =>
        HistoryEntry.By(access.Current ?? throw new AccessDeniedException("You are not signed in. Nothing was changed."), clock, area, subject, action, from, to);

    /// <summary>Stored by the caller's next save, so the change and its record stand or fall together.</summary>
    public void Add(AppDbContext db, string area, string subject, string action, string? from = null, string? to = null) =>
        db.Add(Entry(area, subject, action, from, to));

    /// <summary>For an act that stores nothing else.</summary>
    public async Task WriteAsync(string area, string subject, string action, string? from = null, string? to = null)
    {
        await using var db = await contexts.CreateDbContextAsync();
        Add(db, area, subject, action, from, to);
        await db.SaveChangesAsync();
    }
}
