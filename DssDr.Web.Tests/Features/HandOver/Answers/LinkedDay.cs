using DssDr.Domain;
using DssDr.Domain.Agreements;
using DssDr.Optimization;
using DssDr.Web.Data;
using DssDr.Web.Features.Accounts;
using DssDr.Web.Features.Approval;
using DssDr.Web.Features.HandOver.Papers;
using DssDr.Web.Features.HandOver.Post;
using DssDr.Web.Features.Plans;
using DssDr.Web.Tests.Features.Approval;
using DssDr.Web.Tests.Support;
using Microsoft.EntityFrameworkCore;

namespace DssDr.Web.Tests.Features.HandOver.Answers;

/// <summary>Steps on <see cref="ThreeTours"/> in an app whose admin has allowed answers by link.</summary>
internal sealed class LinkedDay(TestApp app)
{
    public const string Site = "https://answers.example.com/";

    public static readonly DateOnly Date = ThreeTours.Date;

    public async Task StartAsync(PlanningData? data = null)
    {
        await AllowAsync(true);
        await ApproveAsync(new() { Put = data ?? ThreeTours.Data });
    }

    public Task AllowAsync(bool links) => app.Get<Outbox>().ChangeAsync(async db =>
    {
        await db.Set<MailSettings>().ExecuteDeleteAsync();
        db.Add(new MailSettings { AnswersByLink = links, PublicAddress = Site, LinkDays = 7 });
    });

    /// <summary>Stores the change, solves and approves.</summary>
    public async Task ApproveAsync(DataChange change)
    {
        await app.Store.SaveAsync(change);
        var (day, plans) = (await app.Store.LoadDayAsync(Date), app.Get<PlanStore>());
        var note = new VersionNote("Paula", P($"Solved"), (await plans.NewestAsync(Date))?.Version);
        var version = await plans.SaveAsync(PlanReport.Solved(day, Solver.Solve(day), []), note);
        await app.As<ApprovalDesk>(Role.Planner, "Paula").SubmitAsync(Date, version);
        await app.As<ApprovalDesk>(Role.Approver, "Arne").ApproveAsync(Date, version);
    }

    public Task<string?> IssueAsync(string id, RecipientKind kind) => app.Get<IMailLinks>().IssueAsync(new()
    {
        DeliveryDate = Date,
        Kind = kind,
        RecipientId = id,
        To = "firm@example.com",
        Subject = "",
        Text = "",
        CreatedAt = default,
        CreatedBy = "Paula",
        WantsLink = true,
    });

    /// <summary>"answer/" and the secret.</summary>
    public async Task<string> LinkAsync(string id, RecipientKind kind = RecipientKind.Provider) =>
        (await IssueAsync(id, kind))![Site.Length..];

    /// <summary>The approved plan's tour or shipment that carries the order.</summary>
    public async Task<Agreement> WorkAsync(string order) =>
        (await app.Get<ApprovalStore>().AgreementsAsync(Date)).All.Single(work => work.IsCurrent && work.OrderIds.Contains(order));

    public Task<List<HistoryEntry>> HistoryAsync() =>
        app.Get<Outbox>().ReadAsync(db => db.Set<HistoryEntry>().OrderBy(e => e.Id).ToListAsync());
}
