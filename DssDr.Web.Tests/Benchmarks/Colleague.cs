using DssDr.Web.Features.Accounts;
using DssDr.Web.Tests.Circuits;
using DssDr.Web.Tests.Support;

namespace DssDr.Web.Tests.Benchmarks;

/// <summary>
/// A planner who goes from page to page, and on some changes a plan, a store or a provider's answer. Each page is loaded afresh, with a new live
/// connection, and counts as loaded once it holds its figures. It then stays open and follows the others' changes.
/// </summary>
internal sealed class Colleague(string name, HttpClient client, Random random, List<DateOnly> past, List<DateOnly> coming, SharedEdits edits, Tally tally)
{
    /// <summary>Each kind of visit with its share of a hundred.</summary>
    private (int Share, Func<Visit> Make)[] Mix =>
    [
        (20, () => new("Days", "", node => node["class"] == "list days")),
        (20, () => EditPlan(Pick(edits.Dates))),
        (10, () => Day("A plan of the coming week", Pick(coming))),
        (10, () => Day("A plan of the past year", Pick(past))),
        (10 - edits.StorePercent, () => new("Stores", "data/stores", GridRow)),
        (edits.StorePercent, () => new("Stores", "data/stores", GridRow) { Edit = ("Edit: a store", () => edits.PrepareLongerStopAsync(name)) }),
        (5, () => new("Orders", "data/orders", GridRow)),
        (5, () => new("Review", $"days/{Pick(past):O}/review/1", TestId("steps"))),
        (5, () => RecordAnswer(Pick(past))),
        (5, () => new("Inbox", "inbox", List)),
        (5, () => new("Reports", "reports", TestId("totals"))),
        (5, () => new("History", "history", List)),
    ];

    public static async Task<Colleague> SignInAsync(TestApp app, int number, List<DateOnly> past, List<DateOnly> coming, SharedEdits edits, Tally tally)
    {
        var name = FormattableString.Invariant($"Planner {number}");
        return new Colleague(name, await app.LiveClientAsync(Role.Planner, name), new Random(number), past, coming, edits, tally);
    }

    public async Task VisitEachPageAsync()
    {
        foreach (var (_, make) in Mix)
        {
            await VisitAsync(make(), TimeSpan.Zero);
        }
    }

    /// <param name="pause">The mean time on a page.</param>
    public async Task WorkAsync(TimeSpan pause, CancellationToken end)
    {
        var choices = Mix.SelectMany(kind => Enumerable.Repeat(kind.Make, kind.Share)).ToList();
        await Task.Delay(pause * random.NextDouble(), CancellationToken.None);
        while (!end.IsCancellationRequested)
        {
            await VisitAsync(Pick(choices)(), pause * (0.5 + random.NextDouble()));
        }
    }

    private static Func<Node, bool> TestId(string id) => node => node["data-testid"] == id;

    private static bool GridRow(Node node) => node["class"] == "row-actions";

    private static bool List(Node node) => node["class"] == "list";

    private static Visit Day(string kind, DateOnly date) => new(kind, $"days/{date:O}", TestId("tour-row"));

    private Visit EditPlan(DateOnly date) => Day("A plan of the coming week", date) with { Edit = ("Edit: move an order", () => edits.PrepareShipmentAsync(name, date, random)) };

    private Visit RecordAnswer(DateOnly date) =>
        new("Hand-over", $"days/{date:O}/hand-over", TestId("handed-tour")) { Edit = ("Edit: a provider's answer", () => edits.PrepareAnswerAsync(name, date)) };

    private T Pick<T>(List<T> items) => items[random.Next(items.Count)];

    private async Task VisitAsync(Visit visit, TimeSpan stay)
    {
        try
        {
            await using var page = await tally.TimeAsync(visit.Kind, isPage: true, () => LivePage.OpenAsync(client, visit.Path, visit.IsLoaded));
            if (visit.Edit is var (kind, prepare))
            {
                // Others get a moment in which to be quicker.
                var save = await prepare();
                await Task.Delay(stay / 4);
                await tally.TimeAsync(kind, isPage: false, async () =>
                {
                    await save();
                    return true;
                });
                stay *= 0.75;
            }

            await Task.Delay(stay);
            await page.FindAsync(visit.IsLoaded);
        }
        catch (Exception fault)
        {
            tally.Errors.Enqueue($"{visit.Kind}: {fault.Message}");
        }
    }

    private sealed record Visit(string Kind, string Path, Func<Node, bool> IsLoaded)
    {
        public (string Kind, Func<Task<Func<Task>>> Prepare)? Edit { get; init; }
    }
}
