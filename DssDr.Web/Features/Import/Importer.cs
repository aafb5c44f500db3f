using DssDr.Domain.Wording;
using DssDr.Web.Data;
using DssDr.Web.Features.Accounts;
using DssDr.Web.Features.Import.Undo;
using DssDr.Web.Files;
using DssDr.Web.Files.Tables;
using Microsoft.EntityFrameworkCore;
using static DssDr.Web.Files.Phrases;

namespace DssDr.Web.Features.Import;

/// <summary>From files to the stored tables: whole or not at all, and the same files a second time change nothing.</summary>
internal sealed class Importer(
    DataStore store, ImportPreviewer previewer, ImportTurns turns, IDbContextFactory<AppDbContext> contexts, Access access, History history,
    TimeProvider clock)
{
    public const string Area = "Import";
    private const int Attempts = 10;

    /// <summary>Stores nothing.</summary>
    public async Task<ImportPreview> PreviewAsync(IReadOnlyList<SourceFile> files, ImportOptions? options = null)
    {
        access.Demand(ImportRoles.Any);
        return await previewer.PreviewAsync(files, options ?? new(), await MappingsAsync());
    }

    /// <summary>Stores what the preview showed. Where others have changed the data so that it would do something else, it stores nothing and gives the new preview.</summary>
    [Changes(ImportRoles.Any)]
    public async Task<ImportPreview> ConfirmAsync(ImportPreview preview)
    {
        access.Demand(ImportRoles.Any);

        // Saving notices only changes to the rows that it writes, not to those that the preview found the same.
        var now = preview.Change.BasedOnRevision == store.Revision ? preview : await PreviewAsync(preview.Files, preview.Options);
        return await StoreAsync(now, fresh => Outline(fresh).SequenceEqual(Outline(preview)));
    }

    /// <summary>Previews and stores in one step. With a fault or an open question in its log, the result is not stored.</summary>
    /// <exception cref="ConflictException">The data keeps changing under it.</exception>
    [Changes(ImportRoles.Any)]
    public async Task<ImportPreview> ImportAsync(IReadOnlyList<SourceFile> files, ImportOptions? options = null)
    {
        access.Demand(ImportRoles.Any);
        return await StoreAsync(await PreviewAsync(files, options), _ => true);
    }

    public async Task<IReadOnlyList<ColumnMapping>> MappingsAsync()
    {
        await using var db = await contexts.CreateDbContextAsync();
        return (await db.Set<SavedMapping>().AsNoTracking().OrderBy(m => m.Table).ThenBy(m => m.Key).ToListAsync()).ConvertAll(m => m.AsMapping());
    }

    [Changes(ImportRoles.Any)]
    public async Task ForgetAsync(ColumnMapping mapping)
    {
        access.Demand(ImportRoles.Any);
        await using var db = await contexts.CreateDbContextAsync();
        if (await db.Set<SavedMapping>().FindAsync(mapping.Table, Names.Key(mapping.Title)) is { } saved)
        {
            db.Remove(saved);
            history.Add(db, Area, Phrase.AsIs($"{saved.Table}: {saved.Title}"), P($"Forgot a column's mapping"), Phrase.AsIs(saved.Column));
            await db.SaveChangesAsync();
        }
    }

    private static IEnumerable<object> Outline(ImportPreview preview) =>
        preview.Changes.SelectMany(table => table.Examples.Append<object>((table.Table, table.Added, table.Changed, table.Removed)));

    private async Task<ImportPreview> StoreAsync(ImportPreview preview, Func<ImportPreview, bool> isAsAgreed)
    {
        await turns.WaitAsync();
        IDisposable? turn = null;
        try
        {
            for (var attempt = 1; preview.Log.IsSound && isAsAgreed(preview); attempt++)
            {
                try
                {
                    await SaveAsync(preview);
                    return preview with { IsStored = true };
                }
                catch (ConflictException) when (attempt < Attempts && preview.Change.BasedOnRevision != store.Revision)
                {
                    turn ??= await turns.TakeAsync();
                    preview = await PreviewAsync(preview.Files, preview.Options);
                }
            }

            return preview;
        }
        finally
        {
            turn?.Dispose();
        }
    }

    private async Task SaveAsync(ImportPreview preview)
    {
        var changed = preview.Changes.Where(table => table.ChangesAnything).ToList();
        changed.ForEach(table => access.Demand(ImportRoles.Of(table.Subject)));
        if (changed.Count == 0 && preview.Options.Mappings.Count == 0)
        {
            return;
        }

        var entries = changed.Select(table => history.Entry(
            Area,
            table.Table == "orders" ? P($"orders of {Few(preview.Dates.Select(Dated))}") : TableWords.FileName(table.Table),
            P($"Imported {Few(preview.Reading.Sheets.Where(sheet => sheet.Table == table.Table)
                .Select(sheet => SourceName(sheet.Source)).DefaultIfEmpty(P($"other tables")))}"),
            Phrase.Count(table.Changed + table.Removed + table.Unchanged + table.Kept, "row"),
            P($"{table.Added:#,0} added, {table.Changed:#,0} changed, {table.Removed:#,0} removed")));
        var past = changed.Count == 0 ? null : new PastImport(
            clock.GetUtcNow().UtcDateTime,
            access.Demand(ImportRoles.Any).Name,
            preview.Options.ReplacesRows ? P($"rows sent as JSON") : Few(preview.Files.Select(file => SourceName(file.Name))),
            string.Join(' ', changed.Select(table => table.Subject).Distinct()),
            P($"{changed.Select(table => ImportWords.Outcome(table, preview.Dates)):semicolon}"))
        {
            Rows = await Task.Run(preview.Rows.Pack),
        };
        await store.SaveAsync(preview.Change with
        {
            History = [.. entries],
            Alongside = db =>
            {
                Remember(db, preview.Options.Mappings);
                if (past is not null)
                {
                    PastImports.Add(db, past);
                }
            },
        });
    }

    private void Remember(AppDbContext db, IReadOnlyList<ColumnMapping> mappings)
    {
        foreach (var mapping in mappings.Where(m => m.Table is not null).Reverse().DistinctBy(m => (m.Table, Names.Key(m.Title))))
        {
            var saved = new SavedMapping(mapping.Table!, Names.Key(mapping.Title), mapping.Title, mapping.Column);
            var old = db.Set<SavedMapping>().AsNoTracking().SingleOrDefault(m => m.Table == saved.Table && m.Key == saved.Key);
            db.Entry(saved).State = old is null ? EntityState.Added : EntityState.Modified;
            history.Add(db, Area, Phrase.AsIs($"{saved.Table}: {saved.Title}"), P($"Mapped a column"),
                old is null ? null : Phrase.AsIs(old.Column), saved.Column.Length > 0 ? Phrase.AsIs(saved.Column) : P($"not read"));
        }
    }
}
