using DssDr.Domain;
using DssDr.Domain.Wording;

namespace DssDr.Web.Features.Scenarios.HoursCost;

/// <summary>Asks which stores' receiving hours cost most.</summary>
/// <param name="Stores">How many of the most promising stores are verified.</param>
internal sealed record HoursQuestion(int Stores)
{
    internal Phrase Words => Stores == 1
        ? P($"Lift the hours of all stores, and of the 1 most promising store alone")
        : P($"Lift the hours of all stores, and of the {Stores} most promising stores alone");

    /// <summary>Each store and date with orders and windows. A closed day is none of them: it stays closed.</summary>
    internal static List<(DateOnly Date, string StoreId)> Deliveries(Snapshot start) =>
    [
        .. from date in start.Dates
           from store in start.Tables[date].Orders.Select(order => order.StoreId).Distinct()
           where start.HoursOn(date, store) is { IsAlways: false, IsClosed: false }
           select (date, store),
    ];

    /// <exception cref="RefusalException">There is nothing to find out on this data.</exception>
    internal void Check(Snapshot start)
    {
        RefusalException.UnlessBetween(Stores, 1, 200, P($"The number of stores to verify"));
        RefusalException.Unless(Deliveries(start).Count > 0, P($"No store with orders on the chosen days has receiving hours."));
    }
}
