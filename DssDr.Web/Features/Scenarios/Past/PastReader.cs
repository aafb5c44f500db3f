using DssDr.Domain;
using DssDr.Domain.Orders;
using DssDr.Domain.Units;
using DssDr.Domain.Wording;
using DssDr.Web.Files;
using DssDr.Web.Files.Planning;
using DssDr.Web.Files.Planning.Exports;
using DssDr.Web.Files.Sheets;
using DssDr.Web.Files.Tables;

namespace DssDr.Web.Features.Scenarios.Past;

/// <summary>Reads a list of past orders with what was paid. An unknown store or depot is no fault: its orders are left out.</summary>
internal sealed class PastReader(SheetTable table, PlanningData known, ReadLog log)
{
    public const int MostRows = 100_000;

    private static readonly TableSpec Spec = new("orders", "aufträge|sendungen|frachtkosten",
    [
        Like("order"), Like("store"), Like("depot"),
        Like("delivery_date", "|leistungsdatum|leistungstag|tourdatum|sendungsdatum|service date|shipment date|tour date"),
        Like("load_units") with { Required = true, MayBeEmpty = true, Instead = "weight_kg", Least = -100_000_000 },
        Like("weight_kg") with { Least = -100_000_000 },
        new("paid", CellType.Money,
            "amount paid|freight paid|bezahlt|gezahlt|bezahlter betrag|bezahlte fracht|gesamtfracht|fracht gesamt|frachtkosten gesamt"
            + "|total freight|frachtkosten|transportkosten|freight cost|freight costs|transport cost|transport costs|shipping cost"
            + "|frachtbetrag|frachtpreis|frachtentgelt|tourpreis|tourkosten|tour price|tour cost|fracht|freight|freight charge"
            + "|nettobetrag|net amount|rechnungsbetrag|invoice amount|billed|invoiced|gesamtkosten|total cost|kosten|cost|costs"
            + "|betrag|amount|preis|price|charge|netto|net")
        {
            Required = true,
            MayBeEmpty = true,
            Least = -100_000_000,
        },
        new("tour", CellType.Text, "tournummer|tourennummer|tour number|tour no|fahrt|fahrtnummer|trip|route|transportnummer|ladeliste"),
        new("invoice", CellType.Text, "rechnung|rechnungsnummer|invoice number|invoice no|rg nr|re nr|rech nr|frachtrechnung"),
    ]);

    private readonly ReadOptions _options = new() { Known = known, TakesExports = true };

    /// <summary>Null where <paramref name="log"/> has a fault or an open question. New stores are not placed yet.</summary>
    public static PastOrders? Read(IEnumerable<SourceFile> files, PlanningData known, ReadLog log)
    {
        var sheets = SheetReader.Read(files, log).Select(sheet => (Sheet: sheet, Header: Header.Find(sheet, Spec, [])))
            .OrderBy(found => found.Header.Missing).ThenByDescending(found => found.Header.Matched).ToList();
        if (sheets is not [var (best, header), ..])
        {
            if (log.IsSound)
            {
                log.Fault("", P($"There is nothing to read."));
            }

            return null;
        }

        foreach (var (other, _) in sheets.Skip(1))
        {
            log.Warn(other.Source, P($"Not read: a comparison takes one sheet, and that is {Phrases.SourceName(best.Source)}."));
        }

        var address = OrderExport.AddressIn(header);
        header.Beside.AddRange(address?.Positions.Where(position => position >= 0) ?? []);
        var table = new SheetTable(best, header, log);
        if (!table.IsReadable)
        {
            return null;
        }

        (string Column, bool IsNeeded)[] columns =
            [("delivery_date", true), ("store", address is null), ("depot", known.Depots.Count != 1)];
        var missing = Array.FindAll(columns, each => each.IsNeeded && !table.Has(each.Column));
        Array.ForEach(missing, each => table.ReportMissing(each.Column));
        if (table.Count > MostRows)
        {
            log.Fault(best.Source, P($"A comparison takes at most {MostRows:#,0} rows. Choose a shorter period."));
        }

        return missing.Length > 0 || table.Count > MostRows ? null : new PastReader(table, known, log).Read();
    }

    private static ColumnSpec Like(string column, string more = "") =>
        new(column, PlanningTables.Orders[column].Type, PlanningTables.Orders[column].Synonyms + more);

    private PastOrders? Read()
    {
        var (stores, added) = Stores();
        var rows = Rows(stores, [.. known.Stores.Concat(added.Stores).Select(store => store.Id)]);
        if (log.FaultCount > 0)
        {
            return null;
        }

        var title = table.Header.Titles[table.Header.PositionOf("paid")];
        if (Names.MentionsAny(title, "brutto|gross|mwst|ust|vat") && !Names.MentionsAny(title, "netto|net|ohne|exkl|excl|ex|zzgl|without"))
        {
            log.Fault(table.Sheet.Source, P($"{Format.Quote(title)} seems to include tax, but tariffs do not. Give the net amounts."));
        }

        var past = new Payments(table, log).Settle(rows);
        if (log.IsSound && !past.Orders.Any(order => order.Paid is not null))
        {
            log.Fault(table.Sheet.Source, P($"No order has an amount under {Format.Quote(title)}."));
        }

        if (past.Orders.DistinctBy(order => order.Date).Count() > Definition.MostDates)
        {
            log.Fault(table.Sheet.Source, P($"A comparison takes at most {Definition.MostDates} days. Choose a shorter period."));
        }

        var orders = Weighed(past.Orders);
        Phrase[] notes = [P($"What was paid is read from the column {Format.Quote(title)}."), .. past.Notes];
        return log.IsSound ? past with { Orders = orders, Stores = added.Stores, Notes = notes } : null;
    }

    /// <summary>Each row's store, known or made from its address as in any export. A fault there only leaves an order out.</summary>
    private (string[] Ids, PlanningData Added) Stores()
    {
        var aside = new ReadLog();
        var context = new ReadContext([], _options, aside);
        var named = table.Texts("store");
        string[] ids = [.. named];
        Order[] blanks = [.. named.Select(_ => PlanningTables.Orders.Blank)];
        var same = new SheetTable(table.Sheet, table.Header, table.Run("paid").Rows, aside);
        context.Export!.Complete(same, blanks, ids, named, new DateOnly?[table.Count]);
        foreach (var finding in aside.Faults.Concat(aside.Warnings))
        {
            log.Warn(finding);
        }

        return ([.. ids.Select((id, row) => context.Stores.Find(id) ?? named[row])], context.Export.AddTo(new()));
    }

    private List<PastRow> Rows(string[] stores, HashSet<string> knownStores)
    {
        var depotIds = new ReadContext([], _options, log).Depots;
        var (numbers, depots, dates) = (table.Texts("order"), table.Texts("depot"), table.Dates("delivery_date"));
        var (loads, weights, amounts) = (table.Numbers("load_units"), table.Numbers("weight_kg"), table.Numbers("paid"));
        var (tours, invoices, inSheet) = (table.Texts("tour"), table.Texts("invoice"), table.Run("paid").Rows);
        var wasSound = log.IsSound;
        List<PastRow> rows = [];
        for (var row = 0; row < table.Count; row++)
        {
            if (!knownStores.Contains(stores[row]) && TableBody.IsTotal(table.Sheet, inSheet[row]))
            {
                log.Note(table.At(row, null,
                    P($"Left out as a totals row: {Format.Quote(string.Join(' ', table.Sheet.Filled(inSheet[row])))}.")));
                continue;
            }

            var depot = table.Has("depot") ? depotIds.Find(depots[row]) ?? depots[row] : known.Depots[0].Id;
            var goods = new Order("", default, "", "", Load.FromUnits(Math.Max(0, loads[row] ?? 0)))
            {
                Weight = Weight.FromKg(Math.Max(0, weights[row] ?? 0)),
            };
            goods = !table.Has("load_units") && goods.Weight != default ? OrderWeights.WithLoad(goods, table, row, log) : goods;
            var amount = Money.FromAmount(amounts[row] ?? 0);
            var hasGoods = goods.Load != default || goods.Weight != default;
            var isOrder = amount.Cents >= 0
                && (dates[row] is null ? stores[row].Length > 0 && hasGoods : stores[row].Length > 0 || hasGoods);
            table.FaultIf(wasSound && isOrder && dates[row] is null, row, "delivery_date", P($"The cell is empty."));
            var order =
                new PastOrder(table.RowNumber(row), numbers[row], dates[row] ?? default, stores[row], depot, goods.Load, goods.Weight);
            rows.Add(new(order, amount, tours[row], invoices[row], isOrder));
        }

        return rows;
    }

    /// <summary>A card by weight would bill an order without one as its lightest band, which would flatter the plans.</summary>
    private List<PastOrder> Weighed(IReadOnlyList<PastOrder> orders)
    {
        var read = new PlanningData
        {
            Orders = [.. orders.Select(order => order.ToOrder() with { Id = order.Number.Length > 0 ? order.Number : order.StoreId })],
        };
        return [.. orders.Zip(OrderWeights.Complete(read, new([], _options, log)),
            (order, weighed) => order with { Weight = weighed.Weight })];
    }
}
