using DssDr.Domain;
using DssDr.Domain.Tariffs.Versions;
using DssDr.Domain.Wording;
using DssDr.Web.Data;
using DssDr.Web.Features.Accounts;
using DssDr.Web.Features.Tariffs.Comparing;
using Microsoft.EntityFrameworkCore;

namespace DssDr.Web.Features.Tariffs;

/// <summary>Keeps drafts. They price nothing, so their changes pass <see cref="DataStore"/> by and make no one's work out of date.</summary>
internal sealed class Drafts(IDbContextFactory<AppDbContext> contexts, Access access, History history, TimeProvider clock)
{
    public const string Area = "Tariffs";
    public const int LongestName = 80;

    /// <summary>A draft or a published version, as it is now.</summary>
    public async Task<TariffVersion?> FindAsync(int id)
    {
        await using var db = await contexts.CreateDbContextAsync();
        return await db.Set<TariffVersion>().AsNoTracking().SingleOrDefaultAsync(v => v.Id == id);
    }

    [Changes(Role.Negotiator)]
    public async Task<TariffVersion> CreateAsync(string name, Contract contract)
    {
        var actor = access.Demand(Role.Negotiator);
        var draft = VersionChanges.First(Checked(name), contract, actor, clock);
        await using var db = await contexts.CreateDbContextAsync();
        db.Add(draft);
        history.Add(db, Area, draft.Title, P($"Started the draft"));
        await db.SaveChangesAsync();
        return draft;
    }

    /// <param name="action">What was done, for the history.</param>
    /// <exception cref="ConflictException">The draft is no longer as it was seen.</exception>
    [Changes(Role.Negotiator)]
    public Task<TariffVersion> SaveAsync(TariffVersion seen, Contract contract, Phrase action)
    {
        var actor = access.Demand(Role.Negotiator);
        var (from, to) = new ContractDifference(seen.Contract, contract).FromTo();
        return ReplaceAsync(seen, seen.Next(actor, clock) with { Contract = contract }, history.Entry(Area, seen.Title, action, from, to));
    }

    [Changes(Role.Negotiator)]
    public Task<TariffVersion> RenameAsync(TariffVersion seen, string name)
    {
        var actor = access.Demand(Role.Negotiator);
        var renamed = seen.Next(actor, clock) with { Name = Checked(name) };
        return ReplaceAsync(seen, renamed,
            history.Entry(Area, renamed.Title, P($"Renamed the draft"), Phrase.AsIs(seen.Name), Phrase.AsIs(renamed.Name)));
    }

    [Changes(Role.Negotiator)]
    public async Task DeleteAsync(TariffVersion seen)
    {
        access.Demand(Role.Negotiator);
        await WriteAsync(seen, history.Entry(Area, seen.Title, P($"Deleted the draft")), (db, stored) => db.Remove(stored));
    }

    public static string Checked(string name) => name.Trim() is { Length: > 0 and <= LongestName } trimmed
        ? trimmed
        : throw new RefusalException(T($"Give the draft a name of up to {LongestName} characters."));

    private async Task<TariffVersion> ReplaceAsync(TariffVersion seen, TariffVersion next, HistoryEntry entry)
    {
        await WriteAsync(seen, entry, (db, stored) => db.Entry(stored).CurrentValues.SetValues(next));
        return next;
    }

    private Task WriteAsync(TariffVersion seen, HistoryEntry entry, Action<AppDbContext, TariffVersion> change) => Task.Run(() =>
    {
        using var db = contexts.CreateDbContext();
        using var transaction = db.Database.BeginTransaction();
        change(db, db.Unchanged(seen, asDraft: true));
        db.Add(entry);
        db.SaveChanges();
        transaction.Commit();
    });
}
