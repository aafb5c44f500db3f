using DssDr.Optimization;

namespace DssDr.Web.Features.Solving;

/// <summary>A job that waits or runs, with its progress so far. The solver writes to it and any number of pages read it.</summary>
internal sealed class ActiveSolve(SolveJob job, TimeProvider clock) : IProgress<SolveProgress>
{
    private const int MostPoints = 400;

    private readonly Lock _lock = new();
    private readonly TaskCompletionSource _stop = new(TaskCreationOptions.RunContinuationsAsynchronously);
    private List<SolveProgress> _turns = [];
    private SolveProgress? _latest;
    private long? _startedAt;

    public int JobId { get; } = job.Id;

    public DateOnly Date { get; } = job.DeliveryDate;

    public SolveRequest Request { get; } = job.ToRequest();

    public bool IsRunning => _startedAt is not null;

    /// <summary>Set while the database refuses what the solve must store.</summary>
    public string? Trouble { get; set; }

    /// <summary>Completes when someone presses Stop.</summary>
    public Task Stopped => _stop.Task;

    public TimeSpan Elapsed => _startedAt is { } start ? clock.GetElapsedTime(start) : default;

    /// <summary>The reports in which the best cost or the bound moved, then the latest.</summary>
    public IReadOnlyList<SolveProgress> Trace
    {
        get
        {
            lock (_lock)
            {
                return _latest is null || _latest == _turns[^1] ? [.. _turns] : [.. _turns, _latest];
            }
        }
    }

    public void Start() => _startedAt = clock.GetTimestamp();

    public void Stop() => _stop.TrySetResult();

    public void Report(SolveProgress value)
    {
        lock (_lock)
        {
            if (_turns.Count == MostPoints)
            {
                _turns = [.. _turns.Where((_, i) => i % 2 == 0 || i == MostPoints - 1)];
            }

            if (_latest is null || (value.BestCost, value.LowerBound) != (_latest.BestCost, _latest.LowerBound))
            {
                _turns.Add(value);
            }

            _latest = value;
        }
    }
}
