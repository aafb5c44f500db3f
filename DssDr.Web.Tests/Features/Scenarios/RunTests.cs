using System.Collections.Concurrent;
using DssDr.Domain;
using DssDr.Optimization;
using DssDr.Web.Data;
using DssDr.Web.Features.Plans;
using DssDr.Web.Features.Scenarios;
using DssDr.Web.Features.Scenarios.Changes;
using DssDr.Web.Features.Scenarios.Running;
using DssDr.Web.Features.Solving;
using DssDr.Web.Tests.Support;
using Microsoft.Extensions.DependencyInjection;
using static DssDr.Web.Tests.Features.Scenarios.ScenarioKit;

namespace DssDr.Web.Tests.Features.Scenarios;

public sealed class RunTests : IDisposable
{
    private static readonly Definition Discount = new() { Dates = [Monday, Tuesday], Changes = [new RateChange("A", -10)] };

    private readonly TempDirectory _directory = new();
    private readonly ConcurrentQueue<(DateOnly Date, SolveOptions? Options)> _solves = [];
    private readonly SemaphoreSlim _held = new(0), _release = new(0);

    /// <summary>The solves, counted from 1, that go on until they are cancelled or released, and then end unproven.</summary>
    private int[] _hold = [];
    private bool _proves = true;

    public void Dispose()
    {
        _held.Dispose();
        _release.Dispose();
        _directory.Dispose();
    }

    [Fact]
    public async Task Work_that_is_done_is_not_redone()
    {
        await using var app = await SeededAsync();
        await app.RunAsync(Discount);
        Assert.Equal(4, _solves.Count);

        await app.RunAsync(Discount with { Changes = [new RateChange("A", -10.0m), new TermChange(null, Term.Detour, 20.00m)] });
        Assert.Equal(4, _solves.Count);

        await app.Store.SaveAsync(new DataChange { Put = TwoStores().Order("O3", "S1", units: 1).On(Tuesday) });
        await app.RunAsync(Discount);
        Assert.Equal([Tuesday, Tuesday], _solves.Skip(4).Select(solve => solve.Date));
    }

    [Fact]
    public async Task A_planners_proven_plan_serves_as_the_baseline()
    {
        await using var app = await SeededAsync();
        await app.Get<SolveQueue>().EnqueueAsync(Monday, new SolveRequest());
        await UntilAsync(async () => await app.Get<PlanStore>().NewestAsync(Monday) is not null);

        await app.RunAsync(Discount with { Dates = [Monday] });

        Assert.Equal(2, _solves.Count);
    }

    [Fact]
    public async Task An_unproven_day_is_solved_again_only_with_more_time_and_from_its_plan()
    {
        _proves = false;
        await using var app = await SeededAsync();
        var result = await app.RunAsync(Discount);
        await app.RunAsync(Discount);
        Assert.Equal(("not proven", 4), (result.Saving!.Range, _solves.Count));

        await app.RunAsync(Discount with { SecondsPerDay = 600 });

        Assert.Equal(8, _solves.Count);
        Assert.All(_solves.Skip(4), solve => Assert.NotNull(solve.Options!.StartFrom));
    }

    [Fact]
    public async Task Stop_keeps_the_finished_solves_and_the_run_continues_from_them()
    {
        _hold = [3];
        await using var app = await SeededAsync();
        var id = await app.StartAsync(Discount);
        Assert.True(await _held.WaitAsync(Patience));
        var progress = app.Get<ScenarioRuns>().ProgressOf(id)!;
        Assert.Equal((2, 4, "Tue 12 Jan, baseline"), (progress.Done, progress.Total, progress.InHand.Keys.Single().English));

        await app.Desk().StopAsync(id);
        Assert.Equal(RunState.Stopped, (await app.EndAsync(id)).State);
        await app.Desk().RunAsync(id);

        Assert.Equal(Euros(160), (await app.ResultAsync(id)).Saving!.Amount);
        Assert.Equal([Monday, Monday, Tuesday, Tuesday, Tuesday], _solves.Select(solve => solve.Date));
    }

    [Fact]
    public async Task A_run_goes_on_after_a_restart()
    {
        _hold = [3];
        int id;
        await using (var first = await SeededAsync())
        {
            id = await first.StartAsync(Discount);
            Assert.True(await _held.WaitAsync(Patience));
        }

        await using var second = NewApp();

        Assert.Equal(Euros(160), (await second.ResultAsync(id)).Saving!.Amount);
        Assert.Equal([Monday, Monday, Tuesday, Tuesday, Tuesday], _solves.Select(solve => solve.Date));
    }

    [Theory]
    [InlineData(0, RunState.Finished)]
    [InlineData(2, RunState.Failed)]
    public async Task A_run_that_went_down_with_the_server_is_tried_three_times(int earlierCrashes, RunState end)
    {
        int id;
        await using (var first = await SeededAsync())
        {
            id = await first.Desk().CreateAsync("Trial", Discount);
            await first.Get<ScenarioRuns>().UpdateAsync(id, (_, left) => (left.State, left.Crashes) = (RunState.Running, earlierCrashes));
        }

        await using var second = NewApp();

        Assert.Equal(end, (await second.EndAsync(id)).State);
    }

    [Fact]
    public async Task A_planners_solve_goes_first_and_the_run_then_takes_up_its_plan_again()
    {
        _hold = [1, 2];
        await using var app = await SeededAsync();
        var id = await app.StartAsync(Discount);
        Assert.True(await _held.WaitAsync(Patience));

        await app.Get<SolveQueue>().EnqueueAsync(Wednesday, new SolveRequest());
        Assert.True(await _held.WaitAsync(Patience));
        await UntilAsync(() => Task.FromResult(app.Get<ScenarioRuns>().ProgressOf(id) is { IsYielding: true, Done: 0 }));
        Assert.Equal([Monday, Wednesday], _solves.Select(solve => solve.Date));
        _release.Release();

        Assert.True((await app.ResultAsync(id)).Saving!.IsExact);
        Assert.NotNull(_solves.ElementAt(2).Options!.StartFrom);
    }

    [Fact]
    public async Task Stop_ends_a_run_that_yields_and_one_that_waits_and_the_cut_solve_does_not_count_as_done()
    {
        _hold = [1];
        await using var app = await SeededAsync();
        var (yielding, waiting) = (await app.StartAsync(Discount), await app.StartAsync(Discount, "Second"));
        Assert.True(await _held.WaitAsync(Patience));
        var question = new TaskCompletionSource();
        _ = app.Get<Scheduler>().RunAsync(Priority.Question, _ => question.Task);
        await UntilAsync(() => Task.FromResult(app.Get<ScenarioRuns>().ProgressOf(yielding) is { IsYielding: true }));

        await app.Desk().StopAsync(waiting);
        await app.Desk().StopAsync(yielding);
        Assert.Equal((RunState.Stopped, RunState.Stopped), ((await app.EndAsync(yielding)).State, (await app.EndAsync(waiting)).State));
        question.SetResult();
        await app.Desk().RunAsync(yielding);

        Assert.True((await app.ResultAsync(yielding)).Saving!.IsExact);
        Assert.Equal([Monday, Monday, Monday, Tuesday, Tuesday], _solves.Select(solve => solve.Date));
        Assert.Equal(RunState.Stopped, (await app.EndAsync(waiting)).State);
    }

    [Fact]
    public async Task A_refused_day_fails_its_run_with_the_reason_and_ends_the_day_beside_it()
    {
        _hold = [1];
        await using var app = new TestApp(services => services.AddSingleton<SolveDay>((day, options, progress, stop) =>
            day.Date == Monday ? throw new SolveRefusedException("Too many tours.") : Solve(day, options, progress, stop)));
        await app.SeedAsync(TwoStores().On(Monday, Tuesday));

        var scenario = await app.EndAsync(await app.StartAsync(Discount));

        Assert.Equal((RunState.Failed, "11 Jan 2027: Too many tours."), (scenario.State, scenario.Failure?.English));
    }

    /// <summary>One day at a time, so that solves come in a known order.</summary>
    private TestApp NewApp() => new(services => services.AddSingleton<SolveDay>(Solve), _directory) { Settings = { ["DssDr:Scenarios:DaysAtOnce"] = "1" } };

    private async Task<TestApp> SeededAsync()
    {
        var app = NewApp();
        await app.SeedAsync(TwoStores().On(Monday, Tuesday, Wednesday));
        return app;
    }

    private SolveResult Solve(Day day, SolveOptions? options, IProgress<SolveProgress>? progress, CancellationToken cancellation)
    {
        var result = Solver.Solve(day, options, progress, CancellationToken.None);
        if (options?.Method == SolveMethod.Sequential)
        {
            return result;
        }

        _solves.Enqueue((day.Date, options));
        if (!_hold.Contains(_solves.Count))
        {
            return _proves ? result : result with { LowerBound = null };
        }

        _held.Release();
        WaitHandle.WaitAny([cancellation.WaitHandle, _release.AvailableWaitHandle], Patience);
        return result with { LowerBound = null };
    }
}
