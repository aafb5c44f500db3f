using System.CommandLine;
using System.Diagnostics;
using DssDr.Domain;
using DssDr.Domain.Network;
using DssDr.Domain.Orders;
using DssDr.Domain.Units;
using DssDr.Web.Data;
using DssDr.Web.Features.Accounts;
using DssDr.Web.Features.Demo;
using DssDr.Web.Features.Import;
using DssDr.Web.Files;
using DssDr.Web.Files.Output;
using static System.FormattableString;

namespace DssDr.Web.Cli;

internal static partial class CommandLine
{
    static partial void AddImportBenchCommands(RootCommand root) => root.Add(ImportBenchmark.Build());
}

/// <summary><c>bench-import</c>: the time from a file's bytes to the committed rows, through the app's own importer and database.</summary>
internal static class ImportBenchmark
{
    private const int OrdersAYear = 110_000, OrdersADay = 440, Stores = 650;

    public static Command Build()
    {
        var quick = new Option<bool>("--quick") { Description = "Leave out the files with ten times as many rows." };
        var command = new Command("bench-import", "Time the import of a year of synthetic orders and of a full distance table, and of ten times as many rows.") { quick };
        command.SetAction((arguments, _) => RunAsync(arguments.InvocationConfiguration.Output, arguments.GetValue(quick) ? [1] : [1, 10]));
        return command;
    }

    private static async Task RunAsync(TextWriter output, int[] scales)
    {
        await output.WriteLineAsync("| File | Rows | MB | Preview (s) | Store (s) | Import (s) | Same file again (s) |\n|---|--:|--:|--:|--:|--:|--:|");
        foreach (var scale in scales)
        {
            var network = Network(Stores);
            var orders = new PlanningData { Orders = Orders(network, OrdersAYear * scale) };
            await output.WriteLineAsync(await MeasureAsync(network, File("orders.csv", orders)));
            if (scale == 1)
            {
                await output.WriteLineAsync(await MeasureAsync(network, File("orders.xlsx", orders)));
            }

            network = Network((int)Math.Round(Stores * Math.Sqrt(scale)));
            await output.WriteLineAsync(await MeasureAsync(network, File("distances.csv", new() { Roads = SyntheticPlaces.Roads([.. network.Depots, .. network.Stores], seed: 1) })));
        }
    }

    /// <summary>Beyond the towns of the synthetic network, a town gets a second store.</summary>
    private static PlanningData Network(int stores)
    {
        var data = SyntheticNetwork.Generate(new() { Stores = Math.Min(stores, SyntheticOptions.MostStores), RoadDistances = false });
        var more = data.Stores.Take(stores - data.Stores.Count).Select(store => store with { Id = $"{store.Id}B", Location = new GeoPoint(store.Location.Latitude + 0.01, store.Location.Longitude) });
        return data with { Stores = [.. data.Stores, .. more], Orders = [] };
    }

    private static Order[] Orders(PlanningData network, int count)
    {
        var random = new Random(1);
        return [.. Enumerable.Range(0, count).Select(i =>
            new Order(Invariant($"O{i:0000000}"), new DateOnly(2027, 1, 4).AddDays(i / OrdersADay), random.Pick(network.Stores).Id, random.Pick(network.Depots).Id, new Load(50 * random.Next(1, 25))))];
    }

    private static SourceFile File(string name, PlanningData data)
    {
        var table = DataWriter.Lean(data).Single(table => table.Name == Path.GetFileNameWithoutExtension(name));
        using var bytes = new MemoryStream();
        if (name.EndsWith(".xlsx", StringComparison.Ordinal))
        {
            WorkbookWriter.Write(bytes, [table]);
        }
        else
        {
            CsvWriter.Write(bytes, table);
        }

        return new SourceFile(name, bytes.ToArray());
    }

    private static async Task<string> MeasureAsync(PlanningData network, SourceFile file)
    {
        var folder = Directory.CreateTempSubdirectory("dssdr-bench-");
        try
        {
            var builder = Host.CreateEmptyApplicationBuilder(null);
            builder.Configuration[DataDirectory.Setting] = folder.FullName;
            builder.Services.AddSingleton(TimeProvider.System).AddData().AddAccess().AddImport();
            using var host = builder.Build();
            await host.StartAsync();
            await using var scope = host.Services.GetRequiredService<IServiceScopeFactory>().ActAs(Actor.Background("Benchmark", Role.Planner));
            await host.Services.GetRequiredService<DataStore>().SaveAsync(new() { Put = network });
            var importer = scope.ServiceProvider.GetRequiredService<Importer>();
            var (rows, read, stored) = await TimeAsync(importer, file);
            var (more, _, again) = await TimeAsync(importer, file);
            await host.StopAsync();
            return more > 0 ? throw new InvalidOperationException($"The second import of {file.Name} added {more} rows.")
                : Invariant($"| {file.Name} | {rows:#,0} | {file.Content.Length / 1e6:0.0} | {read:0.00} | {stored - read:0.00} | {stored:0.00} | {again:0.00} |");
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }

    private static async Task<(int Added, double Previewed, double Stored)> TimeAsync(Importer importer, SourceFile file)
    {
        GC.Collect();
        var clock = Stopwatch.StartNew();
        var preview = await importer.PreviewAsync([file]);
        var previewed = clock.Elapsed.TotalSeconds;
        return (await importer.ConfirmAsync(preview)).IsStored
            ? (preview.Changes.Sum(change => change.Added), previewed, clock.Elapsed.TotalSeconds)
            : throw new InvalidOperationException(string.Join('\n', preview.Log.Obstacles()));
    }
}
