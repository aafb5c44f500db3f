using System.Diagnostics;
using DssDr.Domain;
using DssDr.Domain.Wording;
using DssDr.Optimization.Results;

namespace DssDr.Optimization.Model;

/// <summary>What every method works with: the day, the best plan so far, the clock, and the way to report progress.</summary>
internal sealed class SolveRun
{
    private static readonly TimeSpan ReportEvery = TimeSpan.FromMilliseconds(100);

    private readonly long _started;
    private readonly IProgress<SolveProgress>? _progress;
    private readonly TimeSpan[] _spent = new TimeSpan[3];
    private readonly Lock _gate = new();
    private SolveStep _step;
    private TimeSpan _stepBegan, _reported;

    private SolveRun(Day day, SolveOptions options, IProgress<SolveProgress>? progress, CancellationToken stop)
    {
        (_started, _progress, Options, Stop) = (Stopwatch.GetTimestamp(), progress, options, stop);
        Instance = new Instance(day, options.Wishes, Threads, options.Thresholds);
        Incumbent = new Incumbent(Instance);
        Plans = new PlanBuilder(Instance, options);
        Incumbent.Changed += Report;
    }

    public SolveOptions Options { get; }

    public Instance Instance { get; }

    public Incumbent Incumbent { get; }

    public PlanBuilder Plans { get; }

    public Counters Counters { get; } = new();

    /// <summary>A note that is given only if the solve ends with no proof.</summary>
    public Phrase? Unproven { get; set; }

    /// <summary>Signals both a Stop and the time limit.</summary>
    public CancellationToken Stop { get; }

    public int Threads => Math.Clamp(Options.Threads, 1, 64);

    public TimeSpan Elapsed => Stopwatch.GetElapsedTime(_started);

    public TimeSpan? TimeLeft => Options.TimeLimit - Elapsed;

    /// <summary>Runs a method until it ends or is stopped, and turns its best plan into the result.</summary>
    public static SolveResult Execute(Day day, SolveOptions options, IProgress<SolveProgress>? progress, Action<SolveRun> method, CancellationToken cancellation)
    {
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        if (options.TimeLimit <= TimeSpan.Zero)
        {
            stop.Cancel();
        }
        else if (options.TimeLimit is { TotalDays: < 40 } limit)
        {
            stop.CancelAfter(limit);
        }

        var run = new SolveRun(day, options, progress, stop.Token);
        try
        {
            method(run);
        }
        catch (OperationCanceledException) when (stop.IsCancellationRequested)
        {
            // The best plan so far is the answer.
        }
        catch (Exception fault) when (fault.GetBaseException() is DllNotFoundException or BadImageFormatException)
        {
            throw new SolveRefusedException(P($"This method needs OR-Tools, whose native library cannot be loaded. On Windows, install the "
                + $"Microsoft Visual C++ Redistributable (x64). The exact method works without it."));
        }

        return run.Finish();
    }

    /// <summary>The options' budget, or this share of the machine's memory.</summary>
    public long MemoryBudget(double share) => Options.MemoryBudgetBytes ?? (long)(share * GC.GetGCMemoryInfo().TotalAvailableMemoryBytes);

    public void Begin(SolveStep step)
    {
        lock (_gate)
        {
            var now = Elapsed;
            _spent[(int)_step] += now - _stepBegan;
            (_step, _stepBegan) = (step, now);
        }

        Report();
    }

    /// <summary>Reports the counts, unless it has just done so.</summary>
    public void Tick()
    {
        if (Elapsed - _reported > ReportEvery)
        {
            Report();
        }
    }

    private void Report()
    {
        lock (_gate)
        {
            var best = Incumbent.Best;
            var bound = Incumbent.BoundBeside(best);
            _reported = Elapsed;
            _progress?.Report(new SolveProgress(_step, _reported, Counters.Routes, Counters.Tours, Plans.Cost(best), best.Unplanned, Plans.Bound(best, bound)));
        }
    }

    private SolveResult Finish()
    {
        var plan = Plans.Build(Incumbent.Best);
        var bound = Plans.Bound(Incumbent.Best, Incumbent.BoundBeside(Incumbent.Best));
        if (bound > plan.Cost)
        {
            throw new InvalidOperationException($"The bound {bound} is above the plan's cost {plan.Cost}.");
        }

        Begin(SolveStep.Choose);
        var statistics = new SolveStatistics(_spent[0], _spent[1], _spent[2], Counters.Routes, Counters.Tours, Counters.Nodes);
        return new SolveResult(Options.Method, plan, bound, statistics)
        {
            NoteWords = Unproven is null || Incumbent.IsProven ? [] : [Unproven],
        };
    }
}
