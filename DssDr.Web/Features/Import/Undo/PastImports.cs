using DssDr.Domain.Wording;
using DssDr.Web.Data;
using DssDr.Web.Features.Accounts;
using DssDr.Web.Files.Tables;
using Microsoft.EntityFrameworkCore;

namespace DssDr.Web.Features.Import.Undo;

/// <summary>Keeps each sender's last import of each table, so that an order system's steady posts push out no planner's file.</summary>
internal sealed class PastImports(DataStore store, IDbContextFactory<AppDbContext> contexts, Access access, History history)
{
    private static string Gone =>
        T("This import was undone already, or its sender has imported the same tables again. Nothing was changed.");

    /// <summary>In the import's own transaction.</summary>
    public static void Add(AppDbContext db, PastImport import)
    {
        var covered = import.TableNames().ToHashSet();
        foreach (var earlier in Newest(db.Set<PastImport>().Where(past => past.By == import.By)).ToList())
        {
            if (covered.IsSupersetOf(earlier.TableNames()))
            {
                db.Set<PastImport>().Where(past => past.Id == earlier.Id).ExecuteDelete();
            }

            covered.UnionWith(earlier.TableNames());
        }

        db.Add(import);
    }

    public async Task<IReadOnlyList<PastImport>> ListAsync()
    {
        await using var db = await contexts.CreateDbContextAsync();
        return await Newest(db.Set<PastImport>()).ToListAsync();
    }

    public bool MayUndo(PastImport import) => import.TableNames().All(table => access.Has(ImportRoles.Of(table)));

    /// <summary>Puts back what the import changed or removed, and removes what it added: all of it or nothing.</summary>
    /// <exception cref="ConflictException">Later changes stand in the way; the message names them.</exception>
    [Changes(ImportRoles.Any)]
    public async Task UndoAsync(int id)
    {
        access.Demand(ImportRoles.Any);
        var revision = store.Revision;
        var import = await store.ReadAsync((_, db) => db.Set<PastImport>().AsNoTracking().SingleOrDefault(past => past.Id == id))
            ?? throw new ConflictException(Gone);
        Array.ForEach(import.TableNames(), table => access.Demand(ImportRoles.Of(table)));
        var change = await Task.Run(() => ReverseAsync(ImportedRows.Unpack(import.Rows)));
        var subject = P($"{import.TableNames().Select(TableWords.Name):all}");
        await store.SaveAsync(change with
        {
            BasedOnRevision = revision,
            History = [history.Entry(Importer.Area, subject, P($"Undid {import.By}'s import of {import.Source}"), import.Summary,
                P($"as before"))],
            Alongside = db =>
            {
                if (db.Set<PastImport>().Where(past => past.Id == id).ExecuteDelete() == 0)
                {
                    throw new ConflictException(Gone);
                }
            },
        });
    }

    private static IQueryable<PastImport> Newest(IQueryable<PastImport> imports) => imports.OrderByDescending(past => past.Id)
        .Select(past => new PastImport(past.At, past.By, past.Source, past.Tables, past.Summary) { Id = past.Id });

    private async Task<DataChange> ReverseAsync(ImportedRows rows)
    {
        var hasPlaces = rows.After.Stores.Count + rows.After.Depots.Count > 0;
        var stored = await store.LoadAsync(orders: hasPlaces, roads: hasPlaces || rows.Before.Roads.Count + rows.After.Roads.Count > 0);
        var dates = rows.Before.Orders.Concat(rows.After.Orders).Select(order => order.DeliveryDate).Distinct();
        var reversal = new Reversal(rows, hasPlaces ? stored : stored with { Orders = await store.ReadAsync(db => StoredOrders.On(db, dates)) });
        var obstacles = reversal.Obstacles(await store.LoadTariffsAsync(), new(await store.LoadTracedOrdersAsync())).ToList();
        return obstacles.Count == 0 ? reversal.Change() : throw new ConflictException(
            T($"Later changes stand in the way: {Format.List(obstacles)}. Take those back first, or import the right data. "
                + $"Nothing was changed."));
    }
}
