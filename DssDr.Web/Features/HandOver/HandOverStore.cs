using DssDr.Web.Data;
using DssDr.Web.Features.Approval;
using DssDr.Web.Features.HandOver.Outcomes;
using DssDr.Web.Features.HandOver.Papers;
using DssDr.Web.Features.Plans;

namespace DssDr.Web.Features.HandOver;

/// <summary>Opens approved plans with what their firms answered. <see cref="ApprovalStore.Changed"/> tells of changes.</summary>
internal sealed class HandOverStore(ApprovalStore approvals, PlanStore plans, DataStore data)
{
    /// <summary>Null while the date has no approved plan.</summary>
    public async Task<ApprovedDay?> OpenAsync(DateOnly date)
    {
        if (await approvals.DayAsync(date) is not ({ Approved: { } review }, var agreements))
        {
            return null;
        }

        var report = (await plans.OpenAsync(date, review.Version))!;
        var tables = await data.LoadAsync(orders: false, roads: false) with { Orders = await data.LoadDescribedOrdersAsync(date, date) };
        var addresses = new AddressBook(tables, report.Day);
        return new(review, report, agreements, new PaperTables(report.Day, report.Result.Plan, addresses), addresses)
        {
            Outcomes = await DayOutcomes.LoadAsync(data, date, agreements),
        };
    }
}
