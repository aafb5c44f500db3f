using System.CommandLine;
using DssDr.Web.Tests.Benchmarks;
using DssDr.Web.Tests.Fixtures;
using DssDr.Web.Tests.Manual;
using DssDr.Web.Tests.Optimization;
using DssDr.Web.Tests.Structure;
using DssDr.Web.Tests.Translations;

namespace DssDr.Web.Tests;

/// <summary>Work that needs the tests' support but is no test. The scripts folder calls it.</summary>
internal static class Chores
{
    public static Task<int> Main(string[] args)
    {
        var (people, days, seconds) = (Number("--people", 25, "Signed-in people."), Number("--days", 260, "Planned weekdays in the database.", least: 10), Number("--seconds", 60, "How long they work."));
        var pause = Number("--pause", 5, "Mean seconds that a person stays on a page.");
        var storeEdits = Number("--store-edits", 2, "Visits in a hundred that change a store.", least: 0, most: 10);
        var load = new Command("load", "People browse and edit while solves run.") { people, days, seconds, pause, storeEdits };
        load.SetAction((given, _) => LoadBenchmark.RunAsync(
            given.GetValue(people), given.GetValue(days), TimeSpan.FromSeconds(given.GetValue(seconds)), TimeSpan.FromSeconds(given.GetValue(pause)), given.GetValue(storeEdits)));

        var solves = Number("--solves", 100, "Weekdays to solve, one after another.", least: 20);
        var limit = Number("--time-limit", 2, "Seconds that each solve may take.");
        var memory = new Command("memory", "The server's memory over many solves.") { solves, limit };
        memory.SetAction((given, _) => MemoryBenchmark.RunAsync(given.GetValue(solves), given.GetValue(limit)));

        var replans = Number("--replans", 10, "Re-plans under each load.", most: 100);
        var replan = new Command("replan", "How soon a re-plan starts while questions and a sweep run.") { replans };
        replan.SetAction((given, _) => new ReplanBenchmark().RunAsync(given.GetValue(replans)));

        var writes = new Command("writes", "Orders sent over HTTP: side by side, beside an import, and into a large database.");
        writes.SetAction((_, _) => WriteBenchmark.RunAsync());

        var keep = new Option<string>("--out") { Description = "A folder to leave the files in, as a full path." };
        var papers = new Command("papers", "How long all papers of a day of 150 stores take.") { keep };
        papers.SetAction((given, _) => PaperBenchmark.RunAsync(given.GetValue(keep)));

        var approved = Number("--days", 250, "Approved days of some 450 orders.");
        var stored = new Option<string>("--data") { Description = "A folder that keeps the year for the next run, as a full path." };
        var costs = new Command("costs", "How long a year's costs by store take to load, after a restart and again.") { approved, stored };
        costs.SetAction((given, _) => CostBenchmark.RunAsync(given.GetValue(approved), given.GetValue(stored)));

        var holding = new Command("holding", "How soon the demo week's proposals to hold orders appear, and what taking them saves.");
        holding.SetAction((_, _) => HoldingBenchmark.RunAsync());

        var snapshot = new Command("snapshot", "Records the public types, flags, settings and routes.");
        snapshot.SetAction(async (_, stop) => await File.WriteAllTextAsync(Surface.SnapshotPath, string.Join('\n', await Surface.DescribeAsync()) + '\n', stop));

        var list = new Option<bool>("--list") { Description = "Only print each text with the type that uses it." };
        var texts = new Command("texts", "Brings the files of translations in step with the code.") { list };
        texts.SetAction(given => (given.GetValue(list) ? TextChore.List : (Action)TextChore.Update)());

        var pictures = new Command("pictures", "Takes the manual's pictures from the synthetic demo week.");
        pictures.SetAction((_, _) => Pictures.TakeAllAsync());

        var fixture = new Command("fixture", "Writes the fixture database of the newest migration.");
        fixture.SetAction((_, _) => Fixture.WriteAsync());

        var (folder, count) = (new Argument<string>("folder"), Number("--count", 300, "Days to write."));
        var tiny = new Command("tiny-days", "Writes random tiny days that use every term, each with its plan.") { folder, count };
        tiny.SetAction(given => TinyDays.Write(given.GetValue(folder)!, given.GetValue(count)));

        return new RootCommand { tiny, load, memory, replan, writes, papers, holding, costs, snapshot, texts, pictures, fixture }
            .Parse(args).InvokeAsync();
    }

    private static Option<int> Number(string name, int usual, string description, int least = 1, int most = 10_000) => new(name)
    {
        Description = description,
        DefaultValueFactory = _ => usual,
        Validators =
        {
            given =>
            {
                if (given.Tokens is [var token] && int.TryParse(token.Value, out var value) && (value < least || value > most))
                {
                    given.AddError($"{name} takes {least} to {most}.");
                }
            },
        },
    };
}
