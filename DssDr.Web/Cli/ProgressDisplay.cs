using System.Globalization;
using System.Text;
using DssDr.Optimization;

namespace DssDr.Web.Cli;

/// <summary>One line that is redrawn on a terminal; in a log, a line for each step and every few seconds.</summary>
internal sealed class ProgressDisplay(TextWriter writer, bool onTerminal) : IProgress<SolveProgress>, IDisposable
{
    private readonly TimeSpan _pause = TimeSpan.FromSeconds(onTerminal ? 0.1 : 2);
    private SolveProgress? _shown;
    private int _drawn;

    public void Report(SolveProgress value)
    {
        var isNews = _shown is null || _shown.Step != value.Step || (_shown.BestCost is null && value.BestCost is not null);
        if (!isNews && value.Elapsed - _shown!.Elapsed < _pause)
        {
            return;
        }

        _shown = value;
        var line = Describe(value);
        if (onTerminal)
        {
            // A line that wraps cannot be redrawn.
            var width = Console.WindowWidth > 1 ? Console.WindowWidth - 1 : 79;
            line = line[..Math.Min(line.Length, width)];
            writer.Write($"\r{line.PadRight(Math.Min(_drawn, width))}");
            _drawn = line.Length;
        }
        else
        {
            writer.WriteLine(line);
        }
    }

    public void Dispose()
    {
        if (_drawn > 0)
        {
            writer.Write($"\r{new string(' ', _drawn)}\r");
        }
    }

    private static string Describe(SolveProgress progress)
    {
        var plain = CultureInfo.InvariantCulture;
        var step = progress.Step switch
        {
            SolveStep.BuildTours => "1/3 build tours",
            SolveStep.PriceTours => "2/3 price them ",
            _ => "3/3 choose     ",
        };
        var line = new StringBuilder(progress.Elapsed.TotalSeconds.ToString("0.0", plain).PadLeft(6)).Append(" s  ").Append(step);
        if (progress.BestCost is { } best)
        {
            line.Append("  best ").Append(best.ToString());
        }

        if (progress.LowerBound is { } bound)
        {
            line.Append("  bound ").Append(bound.ToString());
        }

        if (progress.Unplanned > 0)
        {
            line.Append("  ").Append(progress.Unplanned).Append(" unplanned");
        }

        // Some days are planned with no list of routes, so a count of 0 would mislead.
        if (progress.Routes > 0)
        {
            line.Append("  ").Append(progress.Routes.ToString("#,0", plain)).Append(" routes");
        }

        if (progress.ToursPriced > 0)
        {
            line.Append(progress.Routes > 0 ? ", " : "  ").Append(progress.ToursPriced.ToString("#,0", plain)).Append(" tours priced");
        }

        return line.ToString();
    }
}
