using DssDr.Web.Components;
using DssDr.Web.Data;
using Microsoft.Data.Sqlite;
using Microsoft.EntityFrameworkCore;

namespace DssDr.Web.Features.Accounts;

/// <summary>What to look for in the history. An empty part matches everything.</summary>
internal sealed record HistoryFilter(string? Area = null, string? Who = null, string? Text = null, DateOnly? Day = null);

/// <summary>Reads the history, newest first. What concerns accounts and keys is for admins only.</summary>
internal sealed class HistorySearch(Access access, IDbContextFactory<AppDbContext> contexts, ReaderClock clock)
{
    public const int PageSize = 50;

    public async Task<(List<string> Areas, List<string> People)> ChoicesAsync()
    {
        await using var db = await contexts.CreateDbContextAsync();
        return (await Visible(db).Select(e => e.Area).Distinct().OrderBy(area => area).ToListAsync(), await Visible(db).Select(e => e.ActorName).Distinct().OrderBy(name => name).ToListAsync());
    }

    /// <param name="page">From 1.</param>
    public async Task<(List<HistoryEntry> Entries, int Total)> FindAsync(HistoryFilter filter, int page = 1)
    {
        await using var db = await contexts.CreateDbContextAsync();
        var entries = Visible(db, filter.Text);
        entries = string.IsNullOrEmpty(filter.Area) ? entries : entries.Where(e => e.Area == filter.Area);
        entries = string.IsNullOrEmpty(filter.Who) ? entries : entries.Where(e => e.ActorName == filter.Who);
        if (filter.Day is { Year: > 1 and < 9999 } day)
        {
            var midnight = day.ToDateTime(TimeOnly.MinValue);
            var (from, to) = (Utc(midnight), Utc(midnight.AddDays(1)));
            entries = entries.Where(e => e.At >= from && e.At < to);
        }

        return (await entries.OrderByDescending(e => e.Id).Skip((page - 1) * PageSize).Take(PageSize).ToListAsync(), await entries.CountAsync());
    }

    /// <summary>Entries are stored as facts, so SQLite calls back for their words.</summary>
    private static IQueryable<HistoryEntry> Saying(AppDbContext db, string text)
    {
        var connection = (SqliteConnection)db.Database.GetDbConnection();
        connection.CreateFunction<string, string, string, string, bool>("says", new HistoryMatch(text).Holds);
        return db.Set<HistoryEntry>().FromSqlRaw(
            """SELECT * FROM History WHERE says(Subject, "Action", coalesce("Before", ''), coalesce("After", ''))""");
    }

    private DateTime Utc(DateTime local) => local - clock.LocalTimeZone.GetUtcOffset(local);

    private IQueryable<HistoryEntry> Visible(AppDbContext db, string? text = null)
    {
        var all = (string.IsNullOrWhiteSpace(text) ? db.Set<HistoryEntry>() : Saying(db, text)).AsNoTracking();
        return access.Demand(Role.Any).Roles.HasFlag(Role.Admin) ? all : all.Where(e => e.Area != AccountRules.Area && e.Area != Keys.ApiKeys.Area);
    }
}
