using System.CommandLine;
using DssDr.Web.Features.Demo;
using DssDr.Web.Files;

namespace DssDr.Web.Cli.Bench;

/// <summary><c>generate FOLDER</c>: writes seeded synthetic days as CSV files.</summary>
internal static class GenerateCommand
{
    /// <summary>Beyond it a day has no distance table, which grows with the square, and uses estimates.</summary>
    private const int MostStoresWithRoads = 300;

    public static Command Build()
    {
        var folder = new Argument<string>("FOLDER") { Description = "A new or empty folder." };
        var stores = new Option<int>("--stores") { HelpName = "N", Description = $"Stores, each with about three orders; up to {SyntheticOptions.MostStores}.", DefaultValueFactory = _ => 150 };
        var seed = new Option<int>("--seed") { HelpName = "N", Description = "The same seed gives the same day.", DefaultValueFactory = _ => 1 };
        var terms = new Option<bool>("--terms") { Description = "Use the optional contract terms." };
        var cards = new Option<bool>("--cards") { Description = "Give orders weights, and price by kg, pallets and loading metres." };
        var clock = new Option<bool>("--hours") { Description = "Give places hours and drivers breaks, and add a few own trucks." };
        var varied = new Option<int?>("--varied") { HelpName = "N", Description = "Instead, write N days that differ in seed, hub, size, fleet, limits and loads, each in its own folder." };
        var command = new Command("generate", "Write a synthetic day, to try the planner or to benchmark it.")
        {
            folder, stores, seed, terms, cards, clock, varied,
        };
        command.SetAction(arguments => BadInputException.Reported(arguments.InvocationConfiguration.Error, () =>
        {
            var (path, count) = (arguments.GetRequiredValue(folder), arguments.GetValue(stores));
            if (count is < 1 or > SyntheticOptions.MostStores || arguments.GetValue(varied) is < 1 or > 1000)
            {
                throw new BadInputException($"--stores takes 1 to {SyntheticOptions.MostStores}, and --varied 1 to 1000.");
            }

            if (Directory.Exists(path) && Directory.EnumerateFileSystemEntries(path).Any())
            {
                throw new BadInputException($"\"{path}\" is not empty. Name a new folder, so that nothing is overwritten.");
            }

            var days = arguments.GetValue(varied) is { } many ? SyntheticNetwork.Varied(many)
                : [("", new SyntheticOptions { Seed = arguments.GetValue(seed), Stores = count, RoadDistances = count <= MostStoresWithRoads })];
            foreach (var (name, options) in days)
            {
                var data = SyntheticNetwork.Generate(options with
                {
                    ContractTerms = arguments.GetValue(terms),
                    RateCards = arguments.GetValue(cards),
                    Clock = arguments.GetValue(clock),
                    LatestDates = true,
                });
                DataWriter.WriteFolder(Path.Combine(path, name), data);
                arguments.InvocationConfiguration.Output.WriteLine($"{Path.Combine(path, name)}: a synthetic day of {data.Stores.Count} stores and {data.Orders.Count} orders.");
            }
        }));
        return command;
    }
}
