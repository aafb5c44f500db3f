using DssDr.Domain;
using DssDr.Domain.Wording;
using DssDr.Web.Data;
using DssDr.Web.Features.Accounts;
using DssDr.Web.Features.Scenarios.Running;
using Microsoft.EntityFrameworkCore;

namespace DssDr.Web.Features.Scenarios;

/// <summary>Where a negotiator makes, edits, runs, stops and deletes scenarios. Each refusal is a <see cref="RefusalException"/>.</summary>
internal sealed class ScenarioDesk(Access access, History history, IDbContextFactory<AppDbContext> contexts, ScenarioStore store, ScenarioRuns runs, TimeProvider clock)
{
    public const Role Allowed = Role.Negotiator;
    public const int LongestName = 100;
    private const string Area = "Scenarios";

    [Changes(Allowed)]
    public async Task<int> CreateAsync(string name, Definition definition)
    {
        var actor = access.Demand(Allowed);
        var scenario = new Scenario { Name = "", Definition = definition };
        Edit(scenario, name, definition, actor);
        await using var db = await contexts.CreateDbContextAsync();
        db.Add(scenario);
        history.Add(db, Area, scenario.Name, P($"Created"), to: Joined(Facts(scenario)));
        await db.SaveChangesAsync();
        runs.Announce();
        return scenario.Id;
    }

    /// <param name="revision">The one that the negotiator has seen.</param>
    [Changes(Allowed)]
    public Task SaveAsync(int id, int revision, string name, Definition definition)
    {
        var actor = access.Demand(Allowed);
        return UpdateAsync(id, (db, scenario) =>
        {
            RefusalException.Unless(
                scenario.Revision == revision, T("Someone else has just changed this scenario. Please look at it again."));
            RefusalException.Unless(!scenario.IsActive, T("Stop the run before you change the scenario."));
            var before = Facts(scenario);
            Edit(scenario, name, definition, actor);
            var after = Facts(scenario);
            history.Add(db, Area, scenario.Name, P($"Changed"), Joined(before.Except(after)), Joined(after.Except(before)));
        });
    }

    /// <summary>Does nothing where it already waits or runs.</summary>
    [Changes(Allowed)]
    public async Task RunAsync(int id)
    {
        access.Demand(Allowed);
        if (await store.FindAsync(id) is { } found)
        {
            await store.InputsAsync(found.Definition, roads: false);
        }

        await UpdateAsync(id, (db, scenario) =>
        {
            if (!scenario.IsActive)
            {
                (scenario.State, scenario.QueuedAt, scenario.Crashes, scenario.Failure) = (RunState.Waiting, clock.GetUtcNow().UtcDateTime, 0, null);
                history.Add(db, Area, scenario.Name, P($"Started a run"));
            }
        });
    }

    /// <summary>The days solved so far are kept for the next run.</summary>
    [Changes(Allowed)]
    public Task StopAsync(int id)
    {
        access.Demand(Allowed);
        return UpdateAsync(id, (db, scenario) =>
        {
            if (scenario.IsActive)
            {
                scenario.State = RunState.Stopped;
                history.Add(db, Area, scenario.Name, P($"Stopped the run"));
            }
        });
    }

    [Changes(Allowed)]
    public Task DeleteAsync(int id)
    {
        access.Demand(Allowed);
        return UpdateAsync(id, (db, scenario) =>
        {
            var dependent = db.Set<Scenario>().Select(s => new { s.Name, s.Definition }).AsEnumerable().FirstOrDefault(s => s.Definition.BaselineId == id);
            RefusalException.Unless(dependent is null, T($"It is the baseline of “{dependent?.Name}”. Give that another baseline first."));
            db.Remove(scenario);
            history.Add(db, Area, scenario.Name, P($"Deleted"), from: Joined(Facts(scenario)));
        });
    }

    private static Phrase Joined(IEnumerable<Phrase> facts) => facts.ToList() is [_, ..] some ? P($"{some:semicolon}") : Phrase.Empty;

    private static List<Phrase> Facts(Scenario scenario)
    {
        var (definition, dates) = (scenario.Definition, scenario.Definition.Dates);
        return
        [
            P($"“{scenario.Name}”"),
            dates is [var only] ? P($"{only}") : P($"{Phrase.Count(dates.Count, "day")}, {dates.Min()} to {dates.Max()}"),
            .. definition.Lines,
            definition.BaselineId is { } other ? P($"against scenario {other:number}") : P($"against the live data"),
            P($"{definition.SecondsPerDay:number} s a solve"),
            P($"{definition.DaysPerYear} days or {definition.WeeksPerYear} weeks a year"),
        ];
    }

    private void Edit(Scenario scenario, string name, Definition definition, Actor actor)
    {
        RefusalException.Unless(name.Trim().Length is > 0 and <= LongestName,
            T($"Give it a name of up to {Format.Number(LongestName)} characters."));
        RefusalException.Unless(definition.BaselineId != scenario.Id, T("A scenario cannot be its own baseline."));
        definition.Check();
        scenario.Name = name.Trim();
        scenario.Definition = definition with { Dates = [.. definition.Dates.Distinct().Order()] };
        (scenario.ChangedAt, scenario.ChangedBy) = (clock.GetUtcNow().UtcDateTime, actor.Name);
        scenario.Revision++;
    }

    private async Task UpdateAsync(int id, Action<AppDbContext, Scenario> change) =>
        RefusalException.Unless(await runs.UpdateAsync(id, change), T("This scenario has been deleted."));
}
