using DssDr.Domain.Wishes;
using DssDr.Web.Data;
using DssDr.Web.Features.Accounts;
using DssDr.Web.Features.Plans.Rules;
using Microsoft.EntityFrameworkCore;

namespace DssDr.Web.Features.Editing.Wishing;

/// <summary>Where planners make, change and end standing rules. A change names the revision that its author saw.</summary>
internal sealed class RuleDesk(Access access, History history, RuleStore rules, DataStore data, TimeProvider clock)
{
    private const string Area = "Rules";

    /// <summary>Adds a rule that has no identifier yet, or else replaces it. Returns it as it is stored.</summary>
    /// <exception cref="ConflictException">Someone has changed or ended it in the meantime.</exception>
    [Changes(Role.Planner)]
    public async Task<StandingRule> SaveAsync(StandingRule rule)
    {
        var actor = access.Demand(Role.Planner);
        var tables = await data.LoadAsync(orders: false, roads: false);
        await rules.ChangeAsync((db, all) =>
        {
            var before = rule.Id == 0 ? null : AsSeen(all, rule.Id, rule.Revision);
            rule = RuleCheck.Checked(rule, tables, all) with
            {
                Revision = (before?.Revision ?? 0) + 1,
                ChangedBy = actor.Name,
                ChangedAt = clock.GetUtcNow().UtcDateTime,
            };
            db.Entry(rule).State = before is null ? EntityState.Added : EntityState.Modified;
            var action = before is null ? P($"Added the rule") : P($"Changed the rule");
            history.Add(db, Area, rule.Words([]), action, before?.InFull(), rule.InFull());
        });
        return rule;
    }

    /// <summary>The history keeps it, and so does each plan that was made under it.</summary>
    [Changes(Role.Planner)]
    public async Task EndAsync(int id, int revision)
    {
        access.Demand(Role.Planner);
        await rules.ChangeAsync((db, all) =>
        {
            var rule = AsSeen(all, id, revision);
            db.Remove(rule);
            history.Add(db, Area, rule.Words([]), P($"Ended the rule"), rule.InFull());
        });
    }

    private static StandingRule AsSeen(List<StandingRule> all, int id, int revision) => all.Find(rule => rule.Id == id) switch
    {
        null => throw new ConflictException(T("Someone has ended this rule in the meantime. Nothing was changed.")),
        var now when now.Revision != revision =>
            throw new ConflictException(
                T($"This rule was changed in the meantime, so your change was not saved. It now says: {now.InFull()}")),
        var now => now,
    };
}
