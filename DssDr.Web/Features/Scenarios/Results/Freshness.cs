using System.Collections.Concurrent;
using DssDr.Web.Data;
using DssDr.Web.Features.Plans.Rules;

namespace DssDr.Web.Features.Scenarios.Results;

/// <summary>Tells whether a result still holds. That takes a read of all its days, so each answer is kept until anything changes.</summary>
internal sealed class Freshness(ScenarioStore store, DataStore data, RuleStore rules)
{
    private readonly ConcurrentDictionary<int, (string State, bool IsOutOfDate)> _known = [];

    public Task<bool> IsOutOfDateAsync(Scenario scenario) => Task.Run(async () =>
    {
        if (scenario.Result is not { } result)
        {
            return false;
        }

        // Drafts, rules and other scenarios change without a new revision of the data.
        var baseline = scenario.Definition.BaselineId is { } id ? await store.FindAsync(id) : null;
        var drafts = (await data.LoadTariffsAsync()).Versions.Select(version => new[] { version.Id, version.Revision });
        var standing = await rules.AllAsync();
        var state = Fingerprint.OfValues(data.Revision, scenario.Revision, result.Print, baseline?.Revision, drafts.ToList(), standing);
        if (!_known.TryGetValue(scenario.Id, out var known) || known.State != state)
        {
            string? print = null;
            await Refusal.OfAsync(async () => print = (await store.InputsAsync(scenario.Definition)).Print());
            _known[scenario.Id] = known = (state, print != result.Print);
        }

        return known.IsOutOfDate;
    });
}
