using DssDr.Domain.Agreements;
using DssDr.Domain.Tariffs;
using DssDr.Domain.Wording;
using Microsoft.AspNetCore.Components;

namespace DssDr.Web.Features.Approval;

/// <summary>What has befallen a version since it was made: changed data, refusals, and an approver's return.</summary>
public partial class ApprovalAlerts
{
    private const int MostNamed = 3;

    [CascadingParameter]
    private ReviewCase? Case { get; set; }

    private static string Why(ReviewCase found, Agreement work) => work.State == TourState.Lost
        ? T($"{work.Key} has lost its truck.")
        : T($"{Format.Firm(found.Report.Day, new FirmId(work.FirmId, work is HandedShipment))} has refused {work.Key}.");
}
