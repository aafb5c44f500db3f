using DssDr.Domain;
using DssDr.Web.Data;
using DssDr.Web.Features.Scenarios.Past;
using Microsoft.EntityFrameworkCore;

namespace DssDr.Web.Features.Scenarios;

/// <summary>Reads scenarios, and the data that each would run on now.</summary>
internal sealed class ScenarioStore(IDbContextFactory<AppDbContext> contexts, SnapshotLoader loader, PastLoader pastLoader)
{
    /// <summary>The last changed first.</summary>
    public Task<List<Scenario>> ListAsync() => ReadAsync(all => all.OrderByDescending(s => s.ChangedAt));

    public async Task<Scenario?> FindAsync(int id) => (await ReadAsync(all => all.Where(s => s.Id == id))).FirstOrDefault();

    /// <exception cref="RefusalException">The scenario cannot run on today's data.</exception>
    public async Task<Inputs> InputsAsync(Definition definition, bool roads = true)
    {
        var other = definition.BaselineId is { } id
            ? await FindAsync(id)
                ?? throw new RefusalException(P($"The scenario that was the baseline has been deleted. Choose another baseline."))
            : null;
        var theirs = other?.Definition.Changes ?? [];
        var live = definition.Past is { } past ? await pastLoader.LoadAsync(past, definition.Dates, roads)
            : await loader.LoadAsync(definition.Dates, [.. theirs, .. definition.Changes], roads);
        var inputs = new Inputs(definition, other?.Name, theirs, live, live.With(theirs), live.With(definition.Changes));
        RefusalException.Unless(inputs.DaysWithOrders > 0, P($"None of the chosen days has orders."));
        definition.Sweep?.Check(inputs.Changed);
        definition.Search?.Check(inputs.Changed);
        definition.Hours?.Check(inputs.Changed);
        return inputs;
    }

    private Task<List<Scenario>> ReadAsync(Func<IQueryable<Scenario>, IQueryable<Scenario>> choose) => Task.Run(async () =>
    {
        await using var db = await contexts.CreateDbContextAsync();
        return await choose(db.Set<Scenario>().AsNoTracking()).ToListAsync();
    });
}
