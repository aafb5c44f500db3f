using DssDr.Domain;
using DssDr.Domain.Plans;
using DssDr.Domain.Wishes;
using Microsoft.AspNetCore.Components;

namespace DssDr.Web.Features.Plans;

/// <summary>Each agreed price of a plan with its reason, beside the tariff's price. It takes no room where there is none.</summary>
public partial class AgreedPrices
{
    [Parameter, EditorRequired]
    public Day Day { get; set; } = null!;

    [Parameter, EditorRequired]
    public PricedPlan Plan { get; set; } = null!;

    private string Title(Deal deal) => deal.Tour is { } tour && Plan.Plan.Tours.ToList().IndexOf(tour) is var index
        ? T($"Tour {Plan.TagOf(index)}: {PlanWords.Stops(Plan.Tours[index])}")
        : Plan.ConsignmentOf(deal.Orders[0])!.Title;
}
