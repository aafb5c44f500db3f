using DssDr.Domain.Wording;
using DssDr.Web.Files.Output;

namespace DssDr.Web.Features.Scenarios.Past;

/// <summary>A comparison with the past, as parts of a scenario's workbook.</summary>
internal static class PastWorkbook
{
    /// <summary>Item, amount and note.</summary>
    public static IEnumerable<object?[]> Summary(PastResult result) =>
    [
        [T("Paid"), result.Paid, result.Coverage],
        [T("Cost of the plans"), result.Cost, null],
        [T("Saving"), result.Saving, result.Verdict],
        .. new[] { result.Doubt }.OfType<string>().Select(doubt => new object?[] { T("Note|result"), null, doubt }),
        .. result.Assumptions.Select(assumption => new object?[] { T("Assumption"), null, assumption }),
    ];

    public static IEnumerable<OutputTable> Tables(PastResult result)
    {
        OutputColumn date = new(T("Date"), OutputColumn.Date), paid = Amount(T("Paid"));
        List<object?[]> days =
        [
            .. result.Days.Select(day => day.Orders == 0 ? [day.Date, 0, day.LeftOut, null, null, null, day.Proof]
                : new object?[] { day.Date, day.Orders, day.LeftOut, day.Paid.Amount, day.Cost.Amount, day.Saving.Amount, day.Proof }),
        ];
        if (result.Credits != default)
        {
            days.Add([T("Credits for no order"), null, null, result.Credits.Amount, null, result.Credits.Amount, null]);
        }

        days.Add([T("Total"), result.Orders, result.LeftOut.Count, result.Paid.Amount, result.Cost.Amount, result.Saving?.Amount, null]);
        yield return new(
            T("Days"),
            [date, new(T("Orders")), new(T("Left out|orders")), paid, Amount(T("Cost of the plans")), Amount(T("Saving")), new(T("Plan"))],
            days);
        yield return new(
            T("Left out|orders"),
            [new(T("Row")), new(T("Order")), date, new(T("Store")), new(T("Load units")), paid, new(T("Reason")), new(T("Notes|result"))],
            from left in result.LeftOut
            let order = left.Order
            select new object?[]
            {
                order.Row, order.Number, order.Date, order.StoreId, order.Load.Units, order.Paid?.Amount,
                left.Reason, left.Detail?.ToString(),
            });
    }

    private static OutputColumn Amount(string title) => new($"{title} {Format.Sign}", OutputColumn.Money);
}
