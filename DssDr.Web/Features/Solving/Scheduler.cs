using System.Collections.Immutable;
using System.Diagnostics.CodeAnalysis;
using DssDr.Domain;
using DssDr.Domain.Plans;
using DssDr.Domain.Wishes;
using DssDr.Optimization;
using Microsoft.Extensions.Options;

namespace DssDr.Web.Features.Solving;

/// <summary>
/// Gives the cores to the most urgent <see cref="Priority"/> that has work, and within it to those who asked first.
/// Urgent work starts without waiting for the rest to yield, which can be slow to stop.
/// </summary>
internal sealed partial class Scheduler(SolveDay solver, IOptions<SolvingOptions> settings, TimeProvider clock, ILogger<Scheduler> log)
    : IHostedService, IDisposable
{
    /// <summary>How many questions, and how many re-plans, may be open. The stored kinds of work bound themselves.</summary>
    public const int MostAtOnce = 5;

    private static readonly TimeSpan TimeLimit = TimeSpan.FromSeconds(45);

    private readonly Lock _lock = new();

    [SuppressMessage("Usage", "CA2213", Justification = "It has no timer, and work that outlasts the host still reads it.")]
    private readonly CancellationTokenSource _shutdown = new();
    private volatile ImmutableList<(Priority Priority, Turn Turn, Task Work)> _open = [];

    /// <summary>Does the work when its turn comes. It has its place in the order once this method returns.</summary>
    /// <param name="withdraw">Takes it out while it waits, as a shutdown does: the task is then cancelled.</param>
    /// <exception cref="SolveRefusedException">Too many of its kind are open.</exception>
    public Task RunAsync(Priority priority, Func<Turn, Task> work, CancellationToken withdraw = default)
    {
        lock (_lock)
        {
            if (priority is Priority.Replan or Priority.Question && _open.Count(open => open.Priority == priority) >= MostAtOnce)
            {
                return Task.FromException(new SolveRefusedException(priority == Priority.Replan
                    ? P($"Too many re-plans are being worked out at once. Try again in a moment.")
                    : P($"Too many questions are being worked out at once. Try again in a moment.")));
            }

            // The work may outlive the web request that asked for it, so it inherits nothing from that.
            using var detached = ExecutionContext.SuppressFlow();
            var turn = new Turn(solver, clock, _shutdown.Token);
            var task = Task.Run(() => TakeAsync(turn, work, withdraw), CancellationToken.None);
            _open = _open.Add((priority, turn, task));
            Arrange();
            return task;
        }
    }

    /// <summary>A re-plan that is stopped once it has begun gives its best plan so far.</summary>
    /// <exception cref="SolveRefusedException">Too many are open, or the solve failed.</exception>
    public Task<SolveResult> ReplanAsync(Day day, IReadOnlyList<Wish> wishes, Plan? start, CancellationToken cancellation) =>
        AnswerAsync(Priority.Replan, day, new() { Wishes = wishes, StartFrom = start }, cancellation);

    /// <exception cref="SolveRefusedException">Too many are open, or the solve failed.</exception>
    /// <exception cref="OperationCanceledException">The one who asked has left.</exception>
    public Task<SolveResult> AskAsync(Day day, IReadOnlyList<Wish> wishes, Plan? start, CancellationToken cancellation) =>
        AskAsync(day, new SolveOptions { Wishes = wishes, StartFrom = start }, cancellation);

    /// <inheritdoc cref="AskAsync(Day, IReadOnlyList{Wish}, Plan?, CancellationToken)"/>
    public async Task<SolveResult> AskAsync(Day day, SolveOptions options, CancellationToken cancellation)
    {
        var result = await AnswerAsync(Priority.Question, day, options, cancellation);
        cancellation.ThrowIfCancellationRequested();
        return result;
    }

    /// <summary>For whoever asks a question now: why it has to wait, or null.</summary>
    public string? QuestionsWait =>
        Has(Priority.Replan) || Has(Priority.Planner) ? T("A planner's solve goes first, so this may take longer.") : null;

    public bool Has(Priority priority) => _open.Exists(open => open.Priority == priority);

    public Task StartAsync(CancellationToken cancellationToken) => Task.CompletedTask;

    /// <summary>Ends all work, and waits until it has stored what it must.</summary>
    public async Task StopAsync(CancellationToken cancellationToken)
    {
        await _shutdown.CancelAsync();
        await Task.WhenAll(_open.Select(open => open.Work)).WaitAsync(cancellationToken).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
    }

    public void Dispose() => _shutdown.Cancel();

    private async Task TakeAsync(Turn turn, Func<Turn, Task> work, CancellationToken withdraw)
    {
        try
        {
            await turn.BeginAsync(withdraw);
            await work(turn);
        }
        finally
        {
            lock (_lock)
            {
                _open = _open.RemoveAll(open => open.Turn == turn);
                Arrange();
            }
        }
    }

    private void Arrange()
    {
        foreach (var (rank, kind) in _open.GroupBy(open => open.Priority).OrderBy(kind => kind.Key).Index())
        {
            var places = kind.Key switch { Priority.Replan => MostAtOnce, Priority.Planner => settings.Value.MaxRunning, _ => 1 };
            foreach (var (place, open) in kind.Index())
            {
                open.Turn.Allow(rank == 0 && place < places);
            }
        }
    }

    public async Task<SolveResult> AnswerAsync(Priority priority, Day day, SolveOptions asked, CancellationToken stop)
    {
        try
        {
            SolveResult? result = null;
            var options = asked with { TimeLimit = TimeLimit };
            await RunAsync(priority, async turn => result = await turn.SolveAsync(day, options, null, stop), stop);
            return result!;
        }
        catch (Exception fault) when (fault is not (SolveRefusedException or OperationCanceledException))
        {
            LogFault(fault, day.Date);
            throw new SolveRefusedException(P($"The solve ran into a fault. The server's log has the details."));
        }
    }

    [LoggerMessage(LogLevel.Error, "A question or re-plan for {Date} ran into a fault.")]
    private partial void LogFault(Exception fault, DateOnly date);
}
