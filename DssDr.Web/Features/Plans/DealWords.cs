using DssDr.Domain;
using DssDr.Domain.Editing;
using DssDr.Domain.Wishes;
using DssDr.Domain.Wording;

namespace DssDr.Web.Features.Plans;

/// <summary>How pages speak of agreed prices.</summary>
internal static class DealWords
{
    public const string Fate = "Every solve keeps it. The price stays if its orders change; if the haulier refuses, the orders are planned anew.";

    public static string Tariff(Deal deal, Day day) => deal.ByTariff(day) switch
    {
        null => "No tariff has a price for it.",
        var (firm, price) when firm == deal.Firm => $"By {firm.Id}'s own tariff it costs {Format.Money(price)}.",
        var (firm, price) => $"The cheapest tariff for it is {firm.Id}'s, at {Format.Money(price)}.",
    };

    /// <summary>The name of the version that makes the deal.</summary>
    public static string Made(Deal deal) => deal.Tour is null
        ? $"Agreed {Format.Money(deal.Agreed.Price)} with {deal.Firm.Id} for a consignment of {Format.List(deal.Orders)}"
        : $"Agreed {Format.Money(deal.Agreed.Price)} with {deal.Firm.Id} for a tour with {Format.List(deal.Orders)}";
}
