using Microsoft.AspNetCore.Components;

namespace DssDr.Web.Features.Plans;

/// <summary>What a page adds to the <see cref="PlanView"/> within it. It arrives as a cascading value.</summary>
/// <param name="Attention">Alerts, for the one list of what needs attention.</param>
/// <param name="Status">Stands beside the cost.</param>
/// <param name="Details">Ends the folded details.</param>
internal sealed record PlanSurroundings(RenderFragment Attention, RenderFragment Status, RenderFragment Details);
