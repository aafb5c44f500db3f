using DssDr.Domain;
using DssDr.Domain.Units;
using DssDr.Optimization;
using DssDr.Web.Features.Accounts;
using DssDr.Web.Features.Approval;
using DssDr.Web.Features.Days;
using DssDr.Web.Features.Demo;
using DssDr.Web.Features.Editing;
using DssDr.Web.Features.HandOver;
using DssDr.Web.Features.Places;
using DssDr.Web.Features.Plans;
using DssDr.Web.Features.Scenarios;
using DssDr.Web.Features.Solving;
using DssDr.Web.Features.Start;
using DssDr.Web.Tests.Support;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.DependencyInjection.Extensions;
using Microsoft.Extensions.Hosting;

namespace DssDr.Web.Tests.Features.Editing;

/// <summary>The planners' services on a real database that holds <see cref="TwoTours"/>, with the real engine unless a test swaps it.</summary>
public abstract class PlanningTest : ComponentTest
{
    protected static readonly DateOnly Date = DayBuilder.Date;

    protected PlanningTest()
    {
        var places = new ServiceCollection().AddPlaces().Where(service => service.ServiceType != typeof(IHostedService));
        Services.Add(places).AddDays().AddStart().AddPlans().AddSolving().AddEditing().AddApproval().AddHandOver().AddScoped<DemoWeek>()
            .AddScenarios().AddSingleton<SolveDay>((day, options, progress, stop) => Engine(day, options, progress, stop));
    }

    private protected SolveDay Engine { get; set; } = Solver.Solve;

    private protected PlanStore Plans => Services.GetRequiredService<PlanStore>();

    private protected SolveQueue Queue => Services.GetRequiredService<SolveQueue>();

    private protected PlanDesk Desk => Services.GetRequiredService<PlanDesk>();

    /// <summary>The desk of another planner.</summary>
    private protected PlanDesk Colleague =>
        Services.GetRequiredService<IServiceScopeFactory>().ActAs(TestPeople.Actor(Role.Planner, "Colleague")).ServiceProvider.GetRequiredService<PlanDesk>();

    public override async Task InitializeAsync()
    {
        await base.InitializeAsync();
        await SeedAsync(TwoTours.Data);
    }

    protected static async Task UntilAsync(Func<bool> holds)
    {
        using var patience = new CancellationTokenSource(TimeSpan.FromSeconds(90));
        while (!holds())
        {
            await Task.Delay(10, patience.Token);
        }
    }

    /// <summary>An engine that reports its plan and then waits for a Stop.</summary>
    protected static SolveResult UntilStopped(Day day, SolveOptions? options, IProgress<SolveProgress>? progress, CancellationToken stop)
    {
        var result = Solver.Solve(day, options, progress, CancellationToken.None);
        if (options?.Method == SolveMethod.Exact)
        {
            stop.WaitHandle.WaitOne();
        }

        return result with { LowerBound = result.LowerBound - new Money(3000) };
    }

    private protected async Task<SolveJob> SolveAsync(SolveRequest? request = null)
    {
        var job = await Services.GetRequiredService<SolveDesk>().StartAsync(Date, request ?? new SolveRequest());
        await UntilAsync(() => !Queue.IsBusy);
        return (await Queue.JobAsync(job))!;
    }

    protected async Task<PlanReport> NewestAsync() => (await Plans.OpenAsync(Date, (await Plans.NewestAsync(Date))!.Version))!;
}
