using System.Text.Json.Nodes;
using DssDr.Domain.Units;
using DssDr.Optimization;
using DssDr.Web.Features.Accounts;
using DssDr.Web.Features.Accounts.Keys;
using DssDr.Web.Features.Approval;
using DssDr.Web.Features.Plans;
using DssDr.Web.Tests.Features.Approval;
using Microsoft.AspNetCore.Routing;

namespace DssDr.Web.Tests.Api;

/// <summary>The figures are derived in <see cref="ThreeTours"/>.</summary>
public sealed class AgreementApiTests : ApiTest
{
    private const string List = "GET days/2027-01-11/agreements", Post = "POST days/2027-01-11/answers", ForP1 = $"{Post}?provider=P1";

    [Fact]
    public async Task A_portal_reads_the_terms_answers_them_once_and_gets_the_new_terms_where_they_have_changed()
    {
        await App.SeedAsync(ThreeTours.Data);
        Assert.Equal("404", (await CallAsync(List)).Refusal);
        await ApproveAsync(1);
        var all = await CallAsync(List);
        var (ab, c, w) = (Work(all, "a"), Work(all, "c"), Work(all, "w"));
        Assert.Equal((420m, "not_offered", 0), ((decimal)ab["price"]!, (string?)ab["state"], (int)ab["revision"]!));
        Assert.Equal(["load D1 2", "unload A 1", "unload B 1"], Stops(ab));
        Assert.StartsWith("2027-01-11T", (string?)ab["stops"]![1]!["starts"], StringComparison.Ordinal);
        Assert.Equal(("consignment", "CC", 50m), ((string?)w["kind"], (string?)w["firm"], (decimal)w["price"]!));
        Assert.Equal("404", (await CallAsync($"{List}?provider=CC")).Refusal);

        var accepted = Body(Row(ab, """ "accept":true,"plate":"KS-AB 123" """));
        Assert.Equal("KS-AB 123", (string?)Work(await CallAsync(ForP1, accepted, once: "k"), "a")["plate"]);
        Assert.True((await CallAsync(ForP1, accepted, once: "k")).Response.Headers.Contains("Idempotent-Replayed"));
        Assert.Equal(200, (await CallAsync(ForP1, accepted)).Status);
        var history = (await App.As<HistorySearch>(Role.Admin).FindAsync(new())).Entries;
        Assert.Single(history, entry => entry.Action == "Answered for P1");

        (string Request, string Body, string Refusal)[] faulty =
        [
            (Post, accepted, "400 provider"),
            ($"{ForP1}&carrier=CC", accepted, "400 carrier"),
            (ForP1, "[]", "400 body"),
            (ForP1, "[null]", "422 [0].reference"),
            (ForP1, Body(Row(c, """ "reason":"No" """)), "422 [0].accept"),
            (ForP1, Body(Row(c, """ "accept":false """)), "422 [0].reason"),
            (ForP1, Body(Row(c), Row(w)), "422 [1].reference"),
            (ForP1, Body(Row(c), Row(c)), "422 [1].reference"),
            (ForP1, Body(Row(c), Row(ab, """ "accept":true,"driver_phone":"ask" """)), "422"),
        ];
        foreach (var (request, body, refusal) in faulty)
        {
            Assert.Equal(refusal, (await CallAsync(request, body)).Refusal);
        }

        await App.SeedAsync(new() { Orders = [ThreeTours.Data.Orders.Single(o => o.Id == "c") with { Load = Load.FromUnits(13) }] });
        await ApproveAsync(2);
        var late = await CallAsync(ForP1, Body(Row(c)));
        var now = Assert.Single(late["agreements"].AsArray())!;
        Assert.Equal(("409", 310m, "not_offered"), (late.Refusal, (decimal)now["price"]!, (string?)now["state"]));
        var refused = Work(await CallAsync(ForP1, Body(Row(now, """ "accept":false,"reason":"No driver" """))), "c");
        Assert.Equal(("refused", "No driver", 1), ((string?)refused["state"], (string?)refused["reason"], (int)refused["revision"]!));
    }

    [Fact]
    public async Task A_firms_key_reads_and_answers_its_own_work_and_is_refused_everywhere_else()
    {
        await App.SeedAsync(ThreeTours.Data);
        await ApproveAsync(1);
        var (key, all) = (await App.As<ApiKeys>(Role.Admin).CreateForAsync(new("P2")), await CallAsync(List));

        var own = Assert.Single((await CallAsync(List, key: key))["agreements"].AsArray())!;
        Assert.Equal("accepted", (string?)Work(await CallAsync(Post, Body(Row(own)), key), "e")["state"]);
        Assert.Equal("422 [0].reference", (await CallAsync(Post, Body(Row(Work(all, "c"))), key)).Refusal);
        Assert.Equal("403", (await CallAsync(ForP1, Body(Row(Work(all, "c"))), key)).Refusal);
        Assert.Equal("403", (await CallAsync($"{List}?carrier=P2", key: key)).Refusal);
        Assert.Equal("403", (await CallAsync(ForP1, Body(Row(Work(all, "c"))), await KeyAsync(Role.Viewer))).Refusal);
        Assert.Equal("403", (await CallAsync("GET days/2027-01-11/approved-plan", key: key)).Refusal);
        Assert.Equal(
            ["/api/v1/days/{date}/agreements", "/api/v1/days/{date}/answers"],
            App.Get<EndpointDataSource>().Endpoints.OfType<RouteEndpoint>()
                .Where(route => route.Metadata.GetOrderedMetadata<AllowAttribute>().Any(rule => rule.Allowed.HasFlag(Role.Firm)))
                .Select(route => route.RoutePattern.RawText));
    }

    private static JsonNode Work(Answer list, string order) =>
        list["agreements"].AsArray().Single(work => work!["orders"]!.AsArray().Any(id => (string?)id == order))!;

    private static IEnumerable<string> Stops(JsonNode work) =>
        work["stops"]!.AsArray().Select(stop => $"{stop!["action"]} {stop["place"]} {stop["goods"]!.AsArray().Count}");

    private static string Row(JsonNode work, string fields = "\"accept\":true") =>
        $$"""{"reference":"{{work["reference"]}}","digest":"{{work["digest"]}}",{{fields}}}""";

    private static string Body(params string[] rows) => $"[{string.Join(',', rows)}]";

    private async Task ApproveAsync(int version)
    {
        var day = await App.Store.LoadDayAsync(ThreeTours.Date);
        var note = new VersionNote("Paula", P($"Solved"), version > 1 ? version - 1 : null);
        await App.Get<PlanStore>().SaveAsync(PlanReport.Solved(day, Solver.Solve(day), []), note);
        await App.As<ApprovalDesk>(Role.Planner, "Paula").SubmitAsync(day.Date, version);
        await App.As<ApprovalDesk>(Role.Approver, "Arne").ApproveAsync(day.Date, version);
    }
}
