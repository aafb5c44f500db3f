using DssDr.Web.Components;
using DssDr.Web.Data;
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
        var entries = Visible(db);
        entries = string.IsNullOrEmpty(filter.Area) ? entries : entries.Where(e => e.Area == filter.Area);
        entries = string.IsNullOrEmpty(filter.Who) ? entries : entries.Where(e => e.ActorName == filter.Who);
        if (filter.Day is { Year: > 1 and < 9999 } day)
        {
            var midnight = day.ToDateTime(TimeOnly.MinValue);
            var (from, to) = (Utc(midnight), Utc(midnight.AddDays(1)));
            entries = entries.Where(e => e.At >= from && e.At < to);
        }

        foreach (var word in (filter.Text ?? "").Split(' ', StringSplitOptions.RemoveEmptyEntries).Take(10))
        {
            var pattern = $"%{string.Concat(word.Take(200).Select(c => $"\\{c}"))}%";
            entries = entries.Where(e => EF.Functions.Like(e.Subject + " " + e.Action + " " + e.Before + " " + e.After, pattern, "\\"));
        }

        return (await entries.OrderByDescending(e => e.Id).Skip((page - 1) * PageSize).Take(PageSize).ToListAsync(), await entries.CountAsync());
    }

    private DateTime Utc(DateTime local) => local - clock.LocalTimeZone.GetUtcOffset(local);

    private IQueryable<HistoryEntry> Visible(AppDbContext db)
    {
        var all = db.Set<HistoryEntry>().AsNoTracking();
        return access.Demand(Role.Any).Roles.HasFlag(Role.Admin) ? all : all.Where(e => e.Area != AccountRules.Area && e.Area != Keys.ApiKeys.Area);
    }
}
