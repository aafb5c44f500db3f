using DssDr.Domain;
using DssDr.Domain.Editing;
using DssDr.Domain.Wishes;
using DssDr.Domain.Wording;

namespace DssDr.Web.Features.Plans;

/// <summary>How pages speak of agreed prices.</summary>
internal static class DealWords
{
    public static string Fate =>
        T("Every solve keeps it. The price stays if its orders change; if the haulier refuses, the orders are planned anew.");

    public static string Tariff(Deal deal, Day day) => deal.ByTariff(day) switch
    {
        null => T("No tariff has a price for it."),
        var (firm, price) when firm == deal.Firm => T($"By {Format.Firm(day, firm)}'s own tariff it costs {Format.Money(price)}."),
        var (firm, price) => T($"The cheapest tariff for it is {Format.Firm(day, firm)}'s, at {Format.Money(price)}."),
    };

    /// <summary>The name of the version that makes the deal.</summary>
    public static Phrase Made(Deal deal, Day day) => deal.Tour is null
        ? P($"Agreed {deal.Agreed.Price:C} with {day.Named(deal.Firm)} for a consignment of {deal.Orders}")
        : P($"Agreed {deal.Agreed.Price:C} with {day.Named(deal.Firm)} for a tour with {deal.Orders}");
}
