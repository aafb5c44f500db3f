using System.Globalization;
using DssDr.Domain.Orders;
using DssDr.Domain.Wording;
using DssDr.Web.Files.Columns;
using DssDr.Web.Files.Tables;
using static DssDr.Web.Files.Phrases;

namespace DssDr.Web.Files.Planning;

/// <summary>Reads orders. An order's number tells it from the others of its delivery date.</summary>
internal sealed class OrderReader(ReadContext context)
{
    /// <summary>The answer with which an order of no load is a fault, as a program that sends one has to learn.</summary>
    public const string RefuseNoLoad = "refuse";

    private readonly List<Order> _orders = [];
    private readonly Dictionary<string, Origin> _first = [];
    private readonly Dictionary<string, Origin> _later = [];
    private readonly List<Origin> _repeats = [];
    private Finding? _reused;
    private int _reuses;

    public static List<Order> Read(ReadContext context)
    {
        var reader = new OrderReader(context);
        context.Open(PlanningTables.Orders).ForEach(reader.Read);
        if (reader._reused is { } reused)
        {
            context.Log.Warn(reader._reuses == 1 ? reused
                : reused with { Words = P($"{reused.Words} The same goes for {Phrase.Count(reader._reuses - 1, "more row")}.") });
        }

        if (reader._repeats.Count > 0)
        {
            reader.SettleRepeats();
        }

        OrderDoubts.Check(reader._orders, context);
        return reader._orders;
    }

    private static string Key(string id, DateOnly date) => $"{Format.IsoDate(date)} {id}";

    private static string? Joined(string? remark, string? next) =>
        remark is null || next is null || remark.Split("; ").Contains(next) ? remark ?? next
        : ContactText.Shortened($"{remark}; {next}", ContactText.LongestNote);

    /// <summary>An order may wait only as long as each of its rows may.</summary>
    private static DateOnly? Sooner(DateOnly? latest, DateOnly? other) => other is null || other < latest ? other : latest;

    private void Read(SheetTable table)
    {
        var rows = PlanningTables.Orders.Read(table, loadsMayBeZero: context.Log.Given(Topics.NoLoad) != RefuseNoLoad);
        var (stores, depots, dates) = (table.Texts("store"), table.Texts("depot", required: table.Has("depot")), Dates(table));
        context.Export?.Complete(table, rows, stores, depots, dates);
        var stored = new StoredRows<Order>(
            PlanningTables.Orders, table, context, () => context.Options.StoredOrders?.Invoke(dates.Min()!.Value, dates.Max()!.Value) ?? []);
        var onlyDepot = context.Depots.All.Count == 1 ? context.Depots.All.First() : "";
        var lacksDepot = false;
        for (var row = 0; row < table.Count; row++)
        {
            if (rows[row].Load.Hundredths == 0 && table.IsZero(row, "load_units"))
            {
                table.Warn(row, "load_units", P($"{Format.Short(rows[row].Id)} has no load, and is left out."));
                continue;
            }

            var order = dates[row] is { } date ? stored.Complete(row, rows[row] with { DeliveryDate = date }) : rows[row];
            order = order.Load.Hundredths == 0 && !table.Has("load_units") && table.Has("weight_kg")
                ? OrderWeights.WithLoad(order, table, row, context.Log) : order;
            order = table.Has("latest_date") ? WithSoundLatestDate(order, table, row) : order;
            var from = table.Has("depot") ? depots[row] : order.DepotId.Length > 0 ? order.DepotId : onlyDepot;
            var store = context.Stores.Resolve(table, row, "store", table.Has("store") ? stores[row] : order.StoreId);
            var depot = context.Depots.Resolve(table, row, "depot", from);
            lacksDepot |= from.Length == 0 && !table.Has("depot");
            if (order is { Id.Length: > 0, Load.Hundredths: > 0 } && store is not null && depot is not null && dates[row] is not null)
            {
                Add(new(table, row, _orders.Count, order with { StoreId = store, DepotId = depot }, stored));
                context.Hours.Add(table, row, order with { StoreId = store });
            }
        }

        if (lacksDepot)
        {
            table.ReportMissing("depot");
        }
    }

    private Order WithSoundLatestDate(Order order, SheetTable table, int row)
    {
        if (order.LatestDateFault is not { } fault)
        {
            return order;
        }

        if (context.Options.RefusesBadDescriptions)
        {
            table.Fault(row, "latest_date", fault);
        }
        else
        {
            table.Warn(row, "latest_date", P($"{fault} It is left out."));
        }

        return order with { LatestDate = null };
    }

    private void Add(Origin origin)
    {
        var order = origin.Order;
        if (!_first.TryAdd(order.Id, origin))
        {
            var first = _first[order.Id];
            if (first.Order.DeliveryDate == order.DeliveryDate || !_later.TryAdd(Key(order.Id, order.DeliveryDate), origin))
            {
                _repeats.Add(origin);
                return;
            }

            _reuses++;
            _reused ??= origin.Table.At(origin.Row, "order", P($"The order number {Format.Short(order.Id)} is repeated: "
                + $"{first.Table.Whereabouts(first.Row, origin.Table)} "
                + $"has it for {Dated(first.Order.DeliveryDate)}. Both orders are read."));
        }

        _orders.Add(order);
    }

    private Origin? Earlier(string id, DateOnly date) =>
        _first.GetValueOrDefault(id) is { } first && first.Order.DeliveryDate == date ? first : _later.GetValueOrDefault(Key(id, date));

    private void SettleRepeats()
    {
        Finding About(Origin repeat, Phrase? outcome)
        {
            var first = Earlier(repeat.Order.Id, repeat.Order.DeliveryDate)!;
            var (id, where) = (Format.Short(repeat.Order.Id), first.Table.Whereabouts(first.Row, repeat.Table));
            var words = first.Order.Goods == repeat.Order.Goods
                ? P($"The order number {id} is repeated: it is also in {where}, with the same values.")
                : P($"The order number {id} is repeated: it is also in {where}, with other values.");
            return repeat.Table.At(repeat.Row, "order", words.Then(outcome));
        }

        var answer = context.Log.Ask(
            Topics.RepeatedOrders,
            About(_repeats[0], _repeats.Count > 1 ? P($"{_repeats.Count:#,0} rows repeat a number of their date.") : null),
            new("first", P($"keep the first row only")),
            new("separate", P($"each row is an order of its own")),
            new("add", P($"add the rows up to one order")));
        Dictionary<string, int> copies = [];
        foreach (var repeat in answer is null ? [] : _repeats)
        {
            var (order, at) = (repeat.Own, Earlier(repeat.Order.Id, repeat.Order.DeliveryDate)!.Position);
            if (answer == "first")
            {
                context.Log.Warn(About(repeat, P($"This row is left out.")));
            }
            else if (answer == "separate")
            {
                var (key, id) = (Key(order.Id, order.DeliveryDate), order.Id);
                while (Earlier(id, order.DeliveryDate) is not null)
                {
                    id = string.Create(CultureInfo.InvariantCulture, $"{order.Id}/{copies[key] = copies.GetValueOrDefault(key, 1) + 1}");
                }

                _orders.Add(repeat.Stored.Complete(repeat.Row, order with { Id = id }));
                context.Log.Warn(About(repeat, P($"This row is read as {Format.Short(id)}.")));
            }
            else if (_orders[at].StoreId == order.StoreId && _orders[at].DepotId == order.DepotId)
            {
                _orders[at] = _orders[at] with
                {
                    Load = _orders[at].Load + order.Load,
                    Weight = _orders[at].Weight + order.Weight,
                    Remark = Joined(_orders[at].Remark, order.Remark),
                    LatestDate = Sooner(_orders[at].LatestDate, order.LatestDate),
                };
                context.Log.Warn(About(repeat, P($"The rows are added up.")));
            }
            else
            {
                context.Log.Fault(About(repeat, P($"Rows for another store or depot cannot be added up.")));
            }
        }
    }

    /// <summary>A list for one day often has no column of dates; the user then gives the date.</summary>
    private DateOnly?[] Dates(SheetTable table)
    {
        if (table.Has("delivery_date") || table.Count == 0)
        {
            return table.Dates("delivery_date", required: true);
        }

        var dates = new DateOnly?[table.Count];
        if (DateOnly.TryParseExact(context.Log.Given(Topics.Date), "O", out var given))
        {
            Array.Fill(dates, given);
            context.Log.Note(table.Sheet.Source, P($"There is no column of dates, so all orders are read for {Dated(given)}."));
        }
        else
        {
            table.ReportMissing("delivery_date", P($"Or give one date for all rows (--date)."));
        }

        return dates;
    }

    /// <param name="Position">In the list of orders.</param>
    private sealed record Origin(SheetTable Table, int Row, int Position, Order Order, StoredRows<Order> Stored)
    {
        /// <summary>Without the stored load, weight and remark, which belong to the first row of its number.</summary>
        public Order Own => Order with
        {
            Load = Table.Has("load_units") ? Order.Load : default,
            Weight = Table.Has("weight_kg") ? Order.Weight : default,
            Remark = Table.Has("remark") ? Order.Remark : null,
        };
    }
}
