using DssDr.Web.Data;
using DssDr.Web.Features.Accounts;
using DssDr.Web.Features.Import;
using DssDr.Web.Files;

namespace DssDr.Web.Features.HandOver.Replanning;

/// <summary>Reads a list of incidents against the stored day. It stores nothing.</summary>
internal sealed class IncidentDesk(Access access, DataStore data)
{
    /// <param name="answers">To the questions of an earlier reading.</param>
    public async Task<IncidentReading> ReadAsync(
        DateOnly date, IReadOnlyList<SourceFile> files, IReadOnlyDictionary<string, string>? answers = null)
    {
        access.Demand(Role.Planner);
        var (day, tables) = (await data.LoadDayAsync(date, roads: false), await data.LoadInForceAsync(date));
        var moved = await data.ReadAsync(db => StoredTables.Orders.Read(db, "OrderedFor = $0 AND DeliveryDate <> $0", date));
        var mappings = await data.ReadAsync((_, db) => db.Set<SavedMapping>().AsEnumerable().Select(saved => saved.AsMapping()).ToList());
        return await Task.Run(() =>
            IncidentFile.Read(day, tables, moved.FindAll(order => order.Attempt == 0), files, new ReadLog(answers), mappings));
    }
}
