using System.Globalization;

namespace DssDr.Web.Cli.Bench;

/// <summary>What one run measured. Times are seconds, and a plan's time counts from the start of the process.</summary>
/// <param name="Plans">When each better plan was found, and its cost.</param>
internal sealed record Measurement(
    double[] Steps, decimal Cost, decimal? Bound, int Unplanned, long Routes, long Tours, long Nodes, long PeakBytes, IReadOnlyList<(double Seconds, decimal Cost)> Plans)
{
    /// <summary>From starting the process to its end.</summary>
    public double Seconds { get; init; }

    /// <summary>Orders plans from best to worst.</summary>
    public (int Unplanned, decimal Cost) Rank => (Unplanned, Cost);

    /// <summary>How far the plan is above its bound; null without one.</summary>
    public decimal? GapPercent => Bound == Cost ? 0 : Bound > 0 ? ((Cost / Bound) - 1) * 100 : null;

    /// <summary>A line of plain numbers: a serializer would add its own start-up to the time measured.</summary>
    public static Measurement Parse(string line)
    {
        var n = Array.ConvertAll(line.Split(' '), text => decimal.Parse(text, NumberStyles.Float, CultureInfo.InvariantCulture));
        return new Measurement([.. n[..3].Select(step => (double)step)], n[3], n[4] < 0 ? null : n[4], (int)n[5], (long)n[6], (long)n[7], (long)n[8], (long)n[9],
            [.. n[10..].Chunk(2).Select(plan => ((double)plan[0], plan[1]))]);
    }

    public string ToLine()
    {
        List<decimal> numbers = [(decimal)Steps[0], (decimal)Steps[1], (decimal)Steps[2], Cost, Bound ?? -1, Unplanned, Routes, Tours, Nodes, PeakBytes];
        foreach (var (seconds, cost) in Plans)
        {
            numbers.AddRange((decimal)seconds, cost);
        }

        return string.Join(' ', numbers.ConvertAll(n => n.ToString(CultureInfo.InvariantCulture)));
    }

    /// <summary>When it first had a plan of at most this cost; infinite if never.</summary>
    public double TimeTo(decimal cost) => Plans.Where(plan => plan.Cost <= cost).Select(plan => plan.Seconds).DefaultIfEmpty(double.PositiveInfinity).First();
}
