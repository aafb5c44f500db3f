using System.ComponentModel;
using DssDr.Domain.Agreements.Costs;
using DssDr.Web.Features.Accounts;
using DssDr.Web.Features.Reports.Costs;

namespace DssDr.Web.Api;

internal sealed record CostRow(
    DateOnly DeliveryDate,
    string Order,
    string Store,
    string StoreName,
    [property: Description("The store's region, or else its country and first postal digit.")] string Region,
    string? CostCentre,
    string Depot,
    string Firm,
    [property: Description("provider or carrier.")] string FirmKind,
    [property: Description("The tour's reference, or the consignment's first order.")] string Reference,
    OrderOutcome Outcome,
    decimal LoadUnits,
    [property: Description("Zero unless the order reached its store on this date.")] decimal DeliveredUnits,
    [property: Description("The order's share of the price, by load.")] decimal Freight,
    decimal Extras,
    [property: Description("Freight and extras.")] decimal Cost,
    [property: Description("The work was approved without a price, so the freight is zero.")] bool PriceMissing,
    string Currency)
{
    public static CostRow Of(OrderCost row) => new(
        row.Date, row.Order.Id, row.Store.Id, row.Store.Name, row.Store.RegionOrArea, row.Store.CostCentre, row.Order.DepotId,
        row.Work.Firm.Id, row.Work.Firm.Kind, row.Work.Key, row.Outcome, row.Load.Units, row.Delivered.Units,
        row.Freight.Amount, row.Extras.Amount, row.Cost.Amount, row.Work.LacksPrice, Domain.Units.Currency.Installed.Code);
}

/// <summary>Gives each order's cost, as the month's export does.</summary>
internal static class CostEndpoints
{
    public static void MapCosts(this RouteGroupBuilder costs) => costs.MapGet("", ListAsync).Allow(Role.Any).WithName("list_costs")
        .WithSummary("Each order's share of the approved plans' cost and extras, by date and order; both dates are included");

    private static async Task<Paged<CostRow>> ListAsync(string from, string to, [AsParameters] Paging paging, CostBook book)
    {
        var (first, last) = (ApiException.Date(nameof(from), from), ApiException.Date(nameof(to), to));
        return first <= last
            ? paging.Cut((await book.LoadAsync(first, last)).Rows, CostRow.Of)
            : throw ApiException.Field(nameof(to), "The period ends before it begins.");
    }
}
