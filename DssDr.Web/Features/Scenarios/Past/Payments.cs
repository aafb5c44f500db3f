using DssDr.Domain.Units;
using DssDr.Domain.Wording;
using DssDr.Web.Files;
using DssDr.Web.Files.Tables;

namespace DssDr.Web.Features.Scenarios.Past;

/// <param name="Amount">Zero where the cell is empty.</param>
/// <param name="IsOrder">If not, it is a credit, or a charge with no goods and no store.</param>
internal sealed record PastRow(PastOrder Order, Money Amount, string Tour, string Invoice, bool IsOrder);

/// <summary>
/// Works out what was paid for each order. An amount that is counted twice, or for fewer orders than it paid for, would pass for a
/// saving, so it asks wherever the rows allow that.
/// </summary>
internal sealed class Payments(SheetTable table, ReadLog log)
{
    public const string Topic = "paid-for", EachRow = "row";

    private static readonly Cover Invoice = new("invoice", row => Key(row.Invoice, null),
        P($"a whole invoice: count it once"), P($"An amount pays for all orders of its invoice, and is counted once."));

    private static readonly Cover LongTour = new("tour-number", row => Key(row.Tour, null),
        P($"a whole tour, also over several dates: count it once"),
        P($"An amount pays for all orders with its tour's number, on any date, and is counted once."));

    private static readonly Cover Tour = new("tour", row => Key(row.Tour, row.Order.Date),
        P($"a whole tour of that date: count it once"), P($"An amount pays for all orders of its tour on that date, and is counted once."));

    private static readonly Cover Order = new("order", row => Key(row.Order.Number, row.Order.Date),
        P($"all rows with its order number: count it once"), P($"An amount pays for all rows with its order number, and is counted once."));

    private static readonly Cover Day = new("day", row => Key("day", row.Order.Date),
        P($"also the rows of its date that have no amount"), P($"A day's amounts pay for all its orders, also for those with none."));

    private static readonly Cover Row = new(EachRow, _ => null,
        P($"its own row only: add all up, and leave out rows with no amount"), P($"Each amount pays for its own row."));

    private readonly List<Phrase> _notes = [];

    /// <summary>The result counts only if the log is sound.</summary>
    public PastOrders Settle(List<PastRow> all)
    {
        var rows = all.FindAll(row => row.IsOrder);
        var cover = Choose(rows);
        _notes.Add(cover.Said);
        Dictionary<int, PastOrder> orders = [];
        foreach (var bill in rows.GroupBy(row => cover.Key(row) ?? row.Order.Row))
        {
            var amounts = bill.Select(row => row.Amount).Where(amount => amount != default).ToList();
            List<PastOrder> members = [.. bill.Select(row => row.Order with { Bill = bill.First().Order.Row })];
            var paid = (cover == Day ? amounts : amounts.Distinct()).Total(amount => amount);
            foreach (var order in amounts.Count == 0 ? members : Shared(paid, members))
            {
                orders[order.Row] = order;
            }
        }

        JoinCharges(rows, orders);
        var credits = Credit(all.FindAll(row => row.Amount.Cents < 0), rows.FindAll(row => orders.ContainsKey(row.Order.Row)), orders);
        if (all.FindAll(row => !row.IsOrder && row.Amount.Cents > 0) is [_, ..] charges)
        {
            _notes.Add(P($"Charges of {charges.Total(row => row.Amount):C} belong to no order, and are not counted as paid. "
                + $"Their rows: {charges.Select(row => row.Order.Row)}."));
        }

        return new([.. orders.Values.OrderBy(order => order.Row)], []) { Credits = credits, Notes = _notes };
    }

    private static object? Key(string number, DateOnly? date) =>
        NumberText.IsPlaceholder(number) || number.Length == 0 ? null : (number, date);

    /// <summary>The orders with their shares of the amount added, by load and to the cent.</summary>
    private static IEnumerable<PastOrder> Shared(Money amount, List<PastOrder> orders)
    {
        var whole = orders.Sum(order => Math.Max(1, order.Load.Hundredths));
        long load = 0, given = 0;
        foreach (var order in orders)
        {
            load += Math.Max(1, order.Load.Hundredths);
            var upToHere = (long)((Int128)amount.Cents * load / whole);
            yield return order with { Paid = (order.Paid ?? default) + new Money(upToHere - given) };
            given = upToHere;
        }
    }

    private Cover Choose(List<PastRow> rows)
    {
        Cover[] widestFirst = [Invoice, LongTour, Tour, Order];
        var doubtful = widestFirst.Where(cover => cover.Doubt(rows) is not null).ToList();
        if (LongTour.Groups(rows).All(tour => tour.DistinctBy(row => row.Order.Date).Count() == 1))
        {
            doubtful.Remove(LongTour);
        }

        if (doubtful.Find(cover => cover.Groups(rows).All(group => group.Count(row => row.Amount != default) <= 1)) is { } once
            && !doubtful.Exists(cover => cover.Repeat(rows) is not null))
        {
            return once;
        }

        if (rows.TrueForAll(row => row.Tour.Length + row.Invoice.Length == 0) && Day.Gap(rows) is not null)
        {
            doubtful.Add(Day);
        }

        if (doubtful.Count == 0)
        {
            return Row;
        }

        var repeat = doubtful.Where(cover => cover != Day).Select(cover => cover.Repeat(rows)).LastOrDefault(row => row is not null);
        var about = repeat is not null
            ? About(repeat, P($"{repeat.Amount:C} stands in several rows that belong together. What does an amount pay for?"))
            : About(doubtful[^1].Gap(rows)!, P($"This row has no amount, but others do. What does an amount pay for?"));
        Cover[] covers = [Row, .. Enumerable.Reverse(doubtful)];
        var answer = log.Ask(Topic, about, Array.ConvertAll(covers, cover => new QuestionChoice(cover.Name, cover.Choice)));
        return Array.Find(covers, cover => cover.Name == answer) ?? Row;
    }

    /// <summary>An invoice may list an order once for its freight and again for its toll.</summary>
    private void JoinCharges(List<PastRow> rows, Dictionary<int, PastOrder> orders)
    {
        var repeated = rows.Where(row => Order.Key(row) is not null).GroupBy(row => (Order.Key(row), row.Order.StoreId, row.Order.DepotId))
            .Where(same => same.Count() > 1).ToList();
        if (repeated.Count == 0)
        {
            return;
        }

        var second = repeated[0].ElementAt(1);
        var answer = log.Ask(
            Topics.RepeatedOrders,
            new(table.Sheet.Source, second.Order.Row, null, P($"The order {Format.Short(second.Order.Number)} has several rows.")),
            new("separate", P($"each row has goods of its own")),
            new("charges", P($"the further rows are charges for the same goods")));
        foreach (var same in answer == "charges" ? repeated : [])
        {
            var parts = same.Select(row => orders[row.Order.Row]).ToList();
            parts.ForEach(part => orders.Remove(part.Row));
            var goods = parts.MaxBy(part => part.Load)!;
            var isPaid = parts.Exists(part => part.Paid is not null);
            orders[goods.Row] = goods with { Paid = isPaid ? parts.Total(part => part.Paid ?? default) : null };
        }
    }

    /// <summary>Takes each credit off the orders that it names, as closely as it names them.</summary>
    /// <returns>The sum of those that name none.</returns>
    private Money Credit(List<PastRow> credits, List<PastRow> rows, Dictionary<int, PastOrder> orders)
    {
        if (credits.Count == 0)
        {
            return default;
        }

        Func<PastRow, object?>[] keys =
            [Order.Key, row => Key(row.Order.Number, null), Tour.Key, row => Key(row.Order.StoreId, row.Order.Date), Invoice.Key];
        var ways = Array.ConvertAll(keys, key => (Key: key, Rows: rows.Where(row => key(row) is not null).ToLookup(key)));
        Money loose = default;
        foreach (var credit in credits)
        {
            var named = ways.Select(way => way.Rows[way.Key(credit)].Select(row => orders[row.Order.Row]).ToList())
                .FirstOrDefault(found => found.Count > 0) ?? [];
            var paid = named.FindAll(order => order.Paid is not null);
            loose += paid.Count == 0 ? credit.Amount : default;
            foreach (var order in Shared(credit.Amount, paid))
            {
                orders[order.Row] = order;
            }
        }

        _notes.Add(P($"Credits of {default(Money) - credits.Total(row => row.Amount):C} are taken off what was paid. "
            + $"Their rows are not planned: {credits.Select(row => row.Order.Row)}."));
        return loose;
    }

    private Finding About(PastRow row, Phrase words) =>
        new(table.Sheet.Source, row.Order.Row, table.Header.Titles[table.Header.PositionOf("paid")], words);

    /// <summary>What one amount may pay for.</summary>
    /// <param name="Key">The same for the rows that it pays for. Null for a row that stands alone.</param>
    private sealed record Cover(string Name, Func<PastRow, object?> Key, Phrase Choice, Phrase Said)
    {
        public IEnumerable<IEnumerable<PastRow>> Groups(List<PastRow> rows) => rows.GroupBy(Key).Where(group => group.Key is not null);

        public PastRow? Doubt(List<PastRow> rows) => Repeat(rows) ?? Gap(rows);

        /// <summary>A row with the amount of another in its group.</summary>
        public PastRow? Repeat(List<PastRow> rows) => Groups(rows)
            .SelectMany(group => group.Where(row => row.Amount != default).GroupBy(row => row.Amount))
            .SelectMany(same => same.Skip(1)).FirstOrDefault();

        /// <summary>A row with no amount, in a group that has one.</summary>
        public PastRow? Gap(List<PastRow> rows) => Groups(rows).Where(group => group.Any(row => row.Amount != default))
            .SelectMany(group => group).FirstOrDefault(row => row.Amount == default);
    }
}
