using AngleSharp.Dom;
using Bunit;
using DssDr.Domain;
using DssDr.Domain.Agreements;
using DssDr.Domain.Plans;
using DssDr.Optimization;
using DssDr.Web.Data;
using DssDr.Web.Features.Accounts;
using DssDr.Web.Features.Approval;
using DssDr.Web.Features.HandOver;
using DssDr.Web.Features.HandOver.Post;
using DssDr.Web.Features.Places;
using DssDr.Web.Features.Plans;
using DssDr.Web.Features.Reports;
using DssDr.Web.Features.Solving;
using DssDr.Web.Tests.Support;
using Microsoft.AspNetCore.Components;
using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;

namespace DssDr.Web.Tests.Features.Approval;

/// <summary>The base of tests on <see cref="ThreeTours"/>, which Paula has solved as version 1. Arne approves.</summary>
public abstract class ApprovalTest : ComponentTest
{
    protected const string DateText = "2027-01-11";
    protected static readonly DateOnly Date = ThreeTours.Date;

    /// <summary>No postman runs.</summary>
    protected ApprovalTest()
    {
        Services.AddPlans().AddSolving().AddPlaces().AddApproval().AddHandOver().AddReports();
        foreach (var service in new ServiceCollection().AddPost().Where(service => service.ServiceType != typeof(IHostedService)))
        {
            Services.Add(service);
        }
    }

    public override async Task InitializeAsync()
    {
        await base.InitializeAsync();
        await SeedAsync(ThreeTours.Data);
        await SolveAsync();
    }

    protected static Task PressAsync<T>(IRenderedComponent<T> component, string label)
        where T : IComponent
    {
        component.WaitForAssertion(() => Assert.NotNull(Button(component, label)));
        return component.InvokeAsync(() => Button(component, label)!.Click());
    }

    protected static IElement? Button<T>(IRenderedComponent<T> component, string label)
        where T : IComponent => component.FindAll("button:not([disabled])").FirstOrDefault(b => b.TextContent.Trim() == label || b.GetAttribute("aria-label") == label);

    protected static void Shows<T>(IRenderedComponent<T> component, string testId, string text)
        where T : IComponent => component.WaitForAssertion(() => Assert.Contains(text, string.Join('\n', component.FindAll($"[data-testid={testId}]").Select(e => e.TextContent))));

    protected static async Task RefusedAsync(string words, Func<Task> step) =>
        Assert.Contains(words, (await Assert.ThrowsAsync<RefusalException>(step)).Message);

    /// <summary>Presses an item of the open menu.</summary>
    protected Task ChooseAsync(string label)
    {
        Popovers.WaitForAssertion(() => Assert.NotNull(Item()));
        return Popovers.InvokeAsync(() => Item()!.Click());

        IElement? Item() => Popovers.FindAll(".mud-menu-item").FirstOrDefault(item => item.TextContent.Trim() == label);
    }

    protected T Get<T>()
        where T : notnull => Services.GetRequiredService<T>();

    /// <summary>A service that acts for this person, whoever is looking at the pages.</summary>
    private protected T As<T>(Role roles, string name)
        where T : notnull => Get<IServiceScopeFactory>().ActAs(TestPeople.Actor(roles, name)).ServiceProvider.GetRequiredService<T>();

    private protected ApprovalDesk Planner => As<ApprovalDesk>(Role.Planner, "Paula");

    private protected ApprovalDesk Approver => As<ApprovalDesk>(Role.Approver, "Arne");

    protected async Task<int> SolveAsync(DateOnly? date = null)
    {
        var day = await Store.LoadDayAsync(date ?? Date);
        return await SaveAsync(PlanReport.Solved(day, Solver.Solve(day), []), "Paula", "Solved");
    }

    /// <summary>Changes the newest version by hand.</summary>
    protected async Task<int> EditAsync(string author, string words, Func<Plan, Plan> change)
    {
        var report = (await Get<PlanStore>().OpenAsync(Date, (await Get<PlanStore>().NewestAsync(Date))!.Version))!;
        return await SaveAsync(report.ByHand(change(report.Result.Plan.Plan)), author, words);
    }

    /// <summary>Gives P1 a third tour, for which it has no truck.</summary>
    protected Task<int> OverbookAsync(string author = "Paula") =>
        EditAsync(author, "Gave order e to P1", plan => plan with { Tours = [.. plan.Tours.Select(t => t with { ProviderId = "P1" })] });

    protected async Task ApproveAsync(int version = 1, DateOnly? date = null)
    {
        await Planner.SubmitAsync(date ?? Date, version);
        await Approver.ApproveAsync(date ?? Date, version);
    }

    /// <summary>The approved plan's tour that carries the order.</summary>
    private protected async Task<HandedTour> TourAsync(string order) =>
        (await Get<ApprovalStore>().AgreementsAsync(Date)).Tours.Single(t => t.IsCurrent && t.Tour.Orders.Contains(order));

    private protected async Task<HandedTour> RecordAsync(string order, TourState state, string? note = null)
    {
        await As<HandOverDesk>(Role.Planner, "Paula").RecordAsync([await TourAsync(order)], state, note);
        return await TourAsync(order);
    }

    private protected async Task<List<HistoryEntry>> HistoryAsync()
    {
        await using var db = await Get<IDbContextFactory<AppDbContext>>().CreateDbContextAsync();
        return await db.Set<HistoryEntry>().OrderBy(e => e.Id).ToListAsync();
    }

    private async Task<int> SaveAsync(PlanReport report, string author, string words) =>
        await Get<PlanStore>().SaveAsync(report, new VersionNote(author, P($"{words}"), (await Get<PlanStore>().NewestAsync(report.Day.Date))?.Version) { AuthorId = TestPeople.Id(author) });
}
