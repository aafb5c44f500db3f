using System.Text.Json;
using DssDr.Domain.Tariffs;
using DssDr.Web.Data;
using DssDr.Web.Features.Accounts;
using DssDr.Web.Files.RateSheets;
using Microsoft.EntityFrameworkCore;

namespace DssDr.Web.Features.Tariffs.Sheets;

/// <param name="File">The file that was read so.</param>
internal sealed record KnownLayout(FirmId Firm, string File, SheetLayout Layout)
{
    /// <summary>Whether a later file has the same headings too. Like bands alone do not tell whose it is.</summary>
    public bool HasSameHeadings { get; private init; }

    /// <summary>As it lies in a later file, or null where that has no such grid.</summary>
    public KnownLayout? In(RateBook book) => book.Fit(Layout) is { } fitted
        ? this with { Layout = fitted, HasSameHeadings = fitted.Headings().SetEquals(Layout.Headings()) }
        : null;
}

/// <summary>Remembers how each firm's sheets were read.</summary>
internal sealed class SavedLayouts(IDbContextFactory<AppDbContext> contexts, Access access, History history, TimeProvider clock)
{
    /// <summary>A firm may send a grid for each depot, and may go back to an earlier form.</summary>
    private const int KeptPerFirm = 12;

    /// <summary>The latest first.</summary>
    public async Task<IReadOnlyList<KnownLayout>> LoadAsync()
    {
        await using var db = await contexts.CreateDbContextAsync();
        var saved = await db.Set<SavedLayout>().AsNoTracking().OrderByDescending(row => row.Id).ToListAsync();
        return
        [
            .. from row in saved
               let layout = JsonSerializer.Deserialize<SheetLayout>(row.Layout)
               where layout?.Prices is not null
               select new KnownLayout(new(row.FirmId, row.IsCarrier), row.Name, layout),
        ];
    }

    [Changes(Role.Negotiator)]
    public async Task RememberAsync(KnownLayout known)
    {
        access.Demand(Role.Negotiator);
        var (id, isCarrier) = known.Firm;
        var json = JsonSerializer.Serialize(known.Layout);
        await using var db = await contexts.CreateDbContextAsync();
        var earlier = await db.Set<SavedLayout>().Where(row => row.FirmId == id && row.IsCarrier == isCarrier)
            .OrderByDescending(row => row.Id).ToListAsync();
        db.RemoveRange(earlier.Except(earlier.Where(row => row.Layout != json).Take(KeptPerFirm - 1)));
        db.Add(new SavedLayout { FirmId = id, IsCarrier = isCarrier, Name = known.File, Layout = json, SavedAt = clock.GetUtcNow().UtcDateTime });
        history.Add(db, Drafts.Area, P($"{id}: rate sheet"), P($"Read “{known.File}” and remembered its layout"));
        await db.SaveChangesAsync();
    }
}
