using System.Text;
using DssDr.Domain;
using DssDr.Domain.Units;
using DssDr.Web.Features.Demo;
using DssDr.Web.Files;
using DssDr.Web.Files.Output;

namespace DssDr.Web.Tests.Files;

/// <summary>Data and short cuts for the readers' tests.</summary>
internal static class Sample
{
    /// <summary>What the tables of a test may refer to. Jena's postal code begins with 0.</summary>
    public static PlanningData Known { get; } = new()
    {
        Depots = [new("D1", "Kassel", "34123", new(51.29, 9.53), default), new("D2", "Fulda", "36037", new(50.55, 9.68), default)],
        Stores = [new("S1", "Erfurt", "99084", new(50.98, 11.03), default), new("S2", "Jena", "07743", new(50.93, 11.59), default)],
        VehicleTypes = [new("small", Load.FromUnits(10))],
        Providers = [new("LSP1", "Nordfracht", default, 20, default), new("LSP2", "Südcargo", default, 20, default)],
    };

    public static PlanningData Synthetic(int seed = 1, int stores = 8) =>
        SyntheticNetwork.Generate(new() { Seed = seed, Stores = stores, ContractTerms = true, LoadStep = LoadStep.Hundredths, Hub = new(51.3, 11.5), RadiusKm = 150 });

    public static SourceFile File(string name, string text) => new(name, Encoding.UTF8.GetBytes(text));

    /// <param name="answer">"topic=value".</param>
    public static Reading Read(string name, string text, string? answer = null, PlanningData? known = null) => Read(File(name, text), answer, known);

    public static Reading Read(SourceFile file, string? answer = null, PlanningData? known = null) =>
        DataReader.Read([file], new() { Known = known ?? Known, Answers = answer?.Split('=') is [var topic, var value] ? new Dictionary<string, string> { [topic] = value } : null });

    /// <summary>The data of a reading that has no fault and no open question.</summary>
    public static PlanningData Sound(this Reading reading)
    {
        Assert.True(reading.Log.IsSound, string.Join('\n', reading.Log.Obstacles().Take(10)));
        return reading.Data;
    }

    public static void Refused(this Reading reading, string cause)
    {
        Assert.False(reading.Log.IsSound, "It was read.");
        Assert.Contains(cause, string.Join('\n', reading.Log.Obstacles()), StringComparison.Ordinal);
    }

    public static Reading Warned(this Reading reading, string warning)
    {
        reading.Sound();
        Assert.Contains(warning, string.Join('\n', reading.Log.Warnings), StringComparison.Ordinal);
        return reading;
    }

    public static SourceFile Csv(OutputTable table) => Written($"{table.Name}.csv", stream => CsvWriter.Write(stream, table));

    public static List<SourceFile> Csv(PlanningData data, params string[] tables) =>
        [.. DataWriter.Tables(data).Where(table => tables.Length == 0 || tables.Contains(table.Name)).Select(Csv)];

    public static SourceFile Written(string name, Action<Stream> write)
    {
        using var bytes = new MemoryStream();
        write(bytes);
        return new SourceFile(name, bytes.ToArray());
    }

    /// <summary>Every value of every row, in an order and a form that do not depend on how they were read.</summary>
    public static List<string> Rows(PlanningData data) => [.. DataWriter.Tables(data)
        .SelectMany(table => table.Rows.Select(row => $"{table.Name}: {string.Join(" | ", row.Select(cell => cell is decimal number ? (object)(double)number : cell))}"))
        .Order(StringComparer.Ordinal)];

    public static void AssertSame(PlanningData expected, PlanningData actual) => Assert.Equal(Rows(expected), Rows(actual));
}
