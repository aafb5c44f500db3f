using DssDr.Domain.Wording;
using DssDr.Web.Data;
using Microsoft.EntityFrameworkCore;

namespace DssDr.Web.Features.Accounts;

/// <summary>Records who changed what, when, from what to what.</summary>
internal sealed class History(Access access, TimeProvider clock, IDbContextFactory<AppDbContext> contexts)
{
    private Actor Author => access.Current ?? throw new AccessDeniedException(T("You are not signed in. Nothing was changed."));

    /// <summary>An entry by the current actor, not yet stored.</summary>
    /// <param name="area">The part of the product, by which the history is filtered: a key of <see cref="HistoryWords.Area"/>.</param>
    /// <param name="subject">What was changed: "2027-01-11 v3".</param>
    /// <param name="action">What was done to it: "Moved order A7".</param>
    public HistoryEntry Entry(string area, Phrase subject, Phrase action, Phrase? from = null, Phrase? to = null) =>
        HistoryEntry.By(Author, clock, area, subject, action, from, to);

    public HistoryEntry Entry(string area, string subject, Phrase action, Phrase? from = null, Phrase? to = null) =>
        Entry(area, Phrase.AsIs(subject), action, from, to);

    /// <summary>Stored by the caller's next save, so the change and its record stand or fall together.</summary>
    public void Add(AppDbContext db, string area, Phrase subject, Phrase action, Phrase? from = null, Phrase? to = null) =>
        db.Add(Entry(area, subject, action, from, to));

    public void Add(AppDbContext db, string area, string subject, Phrase action, Phrase? from = null, Phrase? to = null) =>
        db.Add(Entry(area, subject, action, from, to));

    /// <summary>For an act that stores nothing else.</summary>
    public Task WriteAsync(string area, Phrase subject, Phrase action, Phrase? from = null, Phrase? to = null) =>
        WriteAsync(Entry(area, subject, action, from, to));

    public Task WriteAsync(string area, string subject, Phrase action, Phrase? from = null, Phrase? to = null) =>
        WriteAsync(Entry(area, subject, action, from, to));

    private async Task WriteAsync(HistoryEntry entry)
    {
        await using var db = await contexts.CreateDbContextAsync();
        db.Add(entry);
        await db.SaveChangesAsync();
    }
}
