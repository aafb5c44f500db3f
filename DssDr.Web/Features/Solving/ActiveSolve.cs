using System.Diagnostics.CodeAnalysis;
using DssDr.Domain.Wording;
using DssDr.Optimization;

namespace DssDr.Web.Features.Solving;

/// <summary>A job that waits or runs, with its progress so far. The solver writes to it and any number of pages read it.</summary>
[SuppressMessage("Design", "CA1001", Justification = "Its token source has no timer, and pages read it after the solve has ended.")]
internal sealed class ActiveSolve(SolveJob job) : IProgress<SolveProgress>
{
    private const int MostPoints = 400;

    private readonly Lock _lock = new();
    private readonly CancellationTokenSource _stop = new();
    private List<SolveProgress> _turns = [];
    private SolveProgress? _latest;
    private volatile Turn? _turn;

    /// <summary><see cref="Trouble"/> has begun or ended. Raised on any thread.</summary>
    public event Action? TroubleChanged;

    public int JobId { get; } = job.Id;

    public DateOnly Date { get; } = job.DeliveryDate;

    public SolveRequest Request { get; } = job.ToRequest();

    /// <summary>Whether it has begun. It stays so while it yields.</summary>
    public bool IsRunning => _turn is not null;

    public bool IsYielding => _turn is { IsYielding: true };

    /// <summary>Set while the database refuses what the solve must store.</summary>
    public Phrase? Trouble
    {
        get;
        set
        {
            if (field != value)
            {
                field = value;
                TroubleChanged?.Invoke();
            }
        }
    }

    /// <summary>Signalled when someone presses Stop.</summary>
    public CancellationToken Stopped => _stop.Token;

    public TimeSpan Elapsed => _turn?.Elapsed ?? default;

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

    public void Start(Turn turn) => _turn = turn;

    public void Stop() => _ = _stop.CancelAsync();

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
