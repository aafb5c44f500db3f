using System.ComponentModel;
using System.Text.Json.Serialization;
using DssDr.Domain.Wishes;
using DssDr.Web.Features.Accounts;
using DssDr.Web.Features.Editing.Wishing;
using DssDr.Web.Features.Plans.Rules;
using Microsoft.AspNetCore.Http.HttpResults;

namespace DssDr.Web.Api;

[JsonUnmappedMemberHandling(JsonUnmappedMemberHandling.Disallow)]
internal sealed record NewRule(
    [property: JsonRequired] RuleKind Kind,
    IReadOnlyList<string>? Stores,
    [property: Description("The provider or carrier that is avoided.")] string? Firm = null,
    [property: Description("None: every day.")] IReadOnlyList<DayOfWeek>? Weekdays = null,
    [property: Description("The first delivery date, such as 2027-01-11.")] string? From = null,
    [property: Description("The last delivery date.")] string? To = null,
    string? Reason = null)
{
    public StandingRule ToRule() => new(Kind, [.. (Stores ?? []).OfType<string>()])
    {
        FirmId = Firm,
        Weekdays = Weekdays ?? [],
        From = From is null ? null : ApiException.Date("from", From),
        To = To is null ? null : ApiException.Date("to", To),
        Reason = Reason ?? "",
    };
}

internal sealed record RuleDocument(
    int Id, int Revision, RuleKind Kind, IReadOnlyList<string> Stores, string? Firm, IReadOnlyList<DayOfWeek> Weekdays,
    DateOnly? From, DateOnly? To, string Reason, string ChangedBy, DateTime ChangedAt)
{
    public static RuleDocument Of(StandingRule rule) => new(
        rule.Id, rule.Revision, rule.Kind, rule.StoreIds, rule.FirmId, rule.Weekdays, rule.From, rule.To, rule.Reason,
        rule.ChangedBy, rule.ChangedAt.AsUtc());
}

/// <summary>Lists, adds, changes and ends standing rules.</summary>
internal static class RuleEndpoints
{
    public static void MapRules(this RouteGroupBuilder rules)
    {
        rules.MapGet("", ListAsync).Allow(Role.Any).WithName("list_rules").WithSummary("List the standing rules, oldest first");
        rules.MapPost("", AddAsync).Allow(Role.Planner).WithName("add_rule").WithSummary("Add a standing rule");
        rules.MapPost("/{id:int}", ChangeAsync).Allow(Role.Planner).WithName("change_rule")
            .WithSummary("Replace a standing rule; 409 unless it still has this revision");
        rules.MapDelete("/{id:int}", EndAsync).Allow(Role.Planner).WithName("end_rule")
            .WithSummary("End a standing rule; 409 unless it still has this revision");
    }

    private static async Task<Paged<RuleDocument>> ListAsync([AsParameters] Paging paging, RuleStore rules) =>
        paging.Cut(await rules.AllAsync(), RuleDocument.Of);

    private static async Task<RuleDocument> AddAsync(NewRule body, RuleDesk desk) => RuleDocument.Of(await desk.SaveAsync(body.ToRule()));

    private static async Task<RuleDocument> ChangeAsync(int id, int revision, NewRule body, RuleStore rules, RuleDesk desk)
    {
        await DemandAsync(id, rules);
        return RuleDocument.Of(await desk.SaveAsync(body.ToRule() with { Id = id, Revision = revision }));
    }

    private static async Task<NoContent> EndAsync(int id, int revision, RuleStore rules, RuleDesk desk)
    {
        await DemandAsync(id, rules);
        await desk.EndAsync(id, revision);
        return TypedResults.NoContent();
    }

    private static async Task DemandAsync(int id, RuleStore rules)
    {
        if ((await rules.AllAsync()).All(rule => rule.Id != id))
        {
            throw ApiException.Missing($"There is no standing rule {id}.");
        }
    }
}
