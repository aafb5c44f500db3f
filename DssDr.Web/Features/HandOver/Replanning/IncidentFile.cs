using DssDr.Domain;
using DssDr.Domain.Agreements;
using DssDr.Domain.Orders;
using DssDr.Domain.Units;
using DssDr.Domain.Wording;
using DssDr.Web.Files;
using DssDr.Web.Files.Planning;
using DssDr.Web.Files.Sheets;
using DssDr.Web.Files.Tables;

namespace DssDr.Web.Features.HandOver.Replanning;

/// <summary>
/// Reads a list of late, changed and cancelled orders. It has the titles of the orders table, of which only the number is needed:
/// an empty cell keeps what is stored.
/// </summary>
internal sealed class IncidentFile
{
    /// <summary>More than this is a day's orders, and belongs in an import.</summary>
    public const int MostLines = 1000;

    private static readonly string[] OrderColumns = ["delivery_date", "store", "depot", "load_units", "weight_kg", "remark", "latest_date"];

    /// <summary>Named as the orders are, so that the titles which were mapped in an import hold here too.</summary>
    private static readonly TableSpec Spec = new("orders", "changes|änderungen",
    [
        PlanningTables.Orders.Field("order"),
        .. OrderColumns.Select(name => PlanningTables.Orders.Field(name) with { Required = false, Instead = null }),
        new("change", CellType.Text, "action|incident|what happened|event|änderung|änderungsart|aktion|vorgang|status"),
        new("cancelled", CellType.YesNo, "canceled|cancel|deleted|storno|storniert|gelöscht|löschkennzeichen"),
    ]);

    private static readonly (Kind Kind, string[] Keys)[] Words =
    [
        (Kind.Late, Names.Keys("late|new|add|added|rush|late order|new order|rush order|neu|nachtrag|nachbestellung|eilauftrag|zusatz")),
        (Kind.Changed, Names.Keys("changed|change|update|updated|amended|modified|geändert|änderung|ändern|korrektur")),
        (Kind.Cancelled,
            Names.Keys("cancelled|canceled|cancel|cancellation|delete|deleted|removed|storno|storniert|stornierung|gelöscht|entfällt")),
    ];

    private readonly Day _day;
    private readonly IReadOnlyList<Order> _moved;
    private readonly Identifiers _orders = new("order"), _stores = new("store"), _depots = new("depot");
    private readonly Dictionary<string, (SheetTable Table, int Row)> _seen = new(StringComparer.OrdinalIgnoreCase);
    private readonly List<IncidentLine> _lines = [];

    private IncidentFile(Day day, PlanningData tables, IReadOnlyList<Order> moved)
    {
        (_day, _moved) = (day, moved);
        foreach (var order in day.Data.Orders.Concat(moved))
        {
            _orders.Define(order.Id, "");
            _orders.Define(order.Origin.Id, "");
        }

        _stores.Define([.. tables.Stores.Select(store => store.Id)], [.. tables.Stores.Select(store => store.Name)]);
        _depots.Define([.. tables.Depots.Select(depot => depot.Id)], [.. tables.Depots.Select(depot => depot.Name)]);
    }

    private enum Kind
    {
        Late,
        Changed,
        Cancelled,
    }

    /// <param name="tables">With all stores.</param>
    /// <param name="moved">The orders that were ordered for this date and stand on another.</param>
    public static IncidentReading Read(
        Day day, PlanningData tables, IReadOnlyList<Order> moved, IReadOnlyList<SourceFile> files, ReadLog log,
        IReadOnlyList<ColumnMapping>? mappings = null)
    {
        var reader = new IncidentFile(day, tables, moved);
        var sheets = SheetReader.Read(files, log).Select(sheet => (Sheet: sheet, Header: Header.Find(sheet, Spec, mappings ?? []))).ToList();
        foreach (var (sheet, header) in sheets)
        {
            if (header.Missing > 0 && sheets.Exists(other => other.Sheet.File == sheet.File && other.Header.Missing == 0))
            {
                log.Warn(sheet.Source, T("Not read: it has no column of order numbers."));
            }
            else if (header is { Missing: > 0, Matched: <= 1 })
            {
                log.Fault(sheet.Source,
                    T("No column is called \"order\". The list needs a row of titles, such as: order, change, store, load_units."));
            }
            else if (sheet.RowCount - header.Row - 1 > MostLines)
            {
                log.Fault(sheet.Source,
                    T($"A list has at most {Format.Number(MostLines)} lines. Import a whole day's orders, and re-plan then."));
            }
            else
            {
                reader.Read(new SheetTable(sheet, header, log), log);
            }
        }

        if (log.IsSound && reader._lines.Count == 0)
        {
            log.Fault("", T("The list has no orders."));
        }

        return new(day, tables, reader._lines, log);
    }

    private void Read(SheetTable table, ReadLog log)
    {
        var (ids, words, struck) = (table.Texts("order"), table.Texts("change"), table.YesNo("cancelled"));
        var (stores, depots, remarks) = (table.Texts("store"), table.Texts("depot"), table.Texts("remark"));
        var (loads, weights) = (table.Loads("load_units", mayBeZero: true), table.Numbers("weight_kg"));
        var (dates, latest) = (table.Dates("delivery_date"), table.Dates("latest_date"));
        var faulty = log.Faults.Where(fault => fault.Source == table.Sheet.Source).Select(fault => fault.Row).ToHashSet();
        for (var row = 0; row < table.Count; row++)
        {
            var said = Array.FindIndex(Words, word => word.Keys.Contains(Names.Key(words[row])));
            if (said < 0 && words[row].Length > 0 && !NumberText.IsPlaceholder(words[row]))
            {
                table.Fault(row, "change", T($"{Format.Quote(words[row])} is none of: late, changed, cancelled."));
            }
            else if (!faulty.Contains(table.RowNumber(row)) && log.Questions.Count == 0)
            {
                var before = log.FaultCount;
                var line = new Line(
                    table, row, _orders.Find(ids[row]) ?? ids[row], struck[row] ? Kind.Cancelled : said < 0 ? null : Words[said].Kind)
                {
                    Store = _stores.Resolve(table, row, "store", stores[row]),
                    Depot = _depots.Resolve(table, row, "depot", depots[row]),
                    Load = loads[row] is { } units ? Load.FromUnits(units) : null,
                    Weight = weights[row] is { } kg ? Weight.FromKg(kg) : null,
                    Remark = remarks[row].Length > 0 ? remarks[row] : null,
                    Date = dates[row],
                    Latest = latest[row],
                };
                var changes = log.FaultCount == before ? Understand(line) : [];
                changes.ForEach(change => Check(line, change));
                _lines.AddRange(changes.Where(_ => log.FaultCount == before)
                    .Select(c => new IncidentLine(table.Sheet.Source, table.RowNumber(row), c)));
            }
        }
    }

    /// <summary>One change; one for each part where a split order is cancelled; none with a fault.</summary>
    private List<OrderChange> Understand(Line line)
    {
        var (id, stored) = (line.Id, _day.OrderOrParts(line.Id));
        var elsewhere = _moved.Where(order => order.Id == id || order.IsPartOf(id)).ToList();
        var kind = line.Said ?? (line.Load == default(Load) ? Kind.Cancelled : stored.Count > 0 ? Kind.Changed : Kind.Late);
        if (line.Date is { } date && date != _day.Date)
        {
            return line.Fault("delivery_date",
                T($"{id} is for {Format.Date(date)}, but this re-plan is for {Format.Date(_day.Date)}. Leave the line out."));
        }

        if (elsewhere is [var away, ..] && !_day.Orders.ContainsKey(id))
        {
            return line.Fault("order", T($"{away.Id} has been moved to {Format.Date(away.DeliveryDate)}. Change or cancel it there."));
        }

        if (stored.Count == 0)
        {
            return kind == Kind.Late && (line.Said is not null || line.Store is not null) ? Late(line)
                : line.Fault("order", Unknown(id, mayBeLate: kind == Kind.Late));
        }

        return kind == Kind.Cancelled ? Cancelled(line, stored)
            : line is { Store: null, Depot: null, Load: null, Weight: null, Remark: null, Latest: null }
                ? line.Fault("order",
                    T($"The line does not say what has happened to {id}. Give its new load, or \"cancelled\" in a column \"change\"."))
            : line.Load == default(Load) ? line.Fault("load_units", T($"{id} would have no load. Mark it as cancelled."))
            : Changed(line, stored, kind);
    }

    private string Unknown(string id, bool mayBeLate) =>
        mayBeLate ? T($"This date has no order {Format.Short(id)}. Check its number, or give its store if it is a late one.")
        : Names.Nearest(id, _day.Orders.Keys) is { } near ? T($"This date has no order {Format.Short(id)}. Did you mean {near}?")
        : T($"This date has no order {Format.Short(id)}.");

    private List<OrderChange> Late(Line line)
    {
        var depot = line.Depot ?? (_depots.All.Count == 1 ? _depots.All.First() : null);
        return line.Store is null ? line.Fault("store", T($"The late order {line.Id} needs a store."))
            : depot is null ? line.Fault("depot", T($"The late order {line.Id} needs a depot."))
            : line.Load is not { Hundredths: > 0 } load ? line.Fault("load_units", T($"The late order {line.Id} needs a load."))
            : [new(null, line.Over(new Order(line.Id, _day.Date, line.Store, depot, load)))];
    }

    private static List<OrderChange> Cancelled(Line line, List<Order> stored) =>
        line.Store is not null && stored.TrueForAll(order => order.StoreId != line.Store)
            ? line.Fault("store", T($"{line.Id} is for {stored[0].StoreId}, not for {line.Store}. Check its number."))
            : stored.ConvertAll(order => new OrderChange(order, null));

    /// <summary>A line that repeats what is stored changes nothing, so a list can be read again after it has grown.</summary>
    private static List<OrderChange> Changed(Line line, List<Order> stored, Kind kind)
    {
        var was = stored[0] with { Load = stored.Total(part => part.Load), Weight = stored.Total(part => part.Weight) };
        var now = line.Over(was);
        return now == was ? stored.ConvertAll(order => new OrderChange(order, order))
            : was.Id != line.Id
                ? line.Fault("order",
                    T($"{line.Id} has been split into {Format.List(stored.Select(part => part.Id))}. Name the part that changes."))
            : kind == Kind.Late
                ? line.Fault("order",
                    T($"This date already has an order {line.Id}. Mark it as changed, or give the late one another number."))
            : [new(was, now)];
    }

    private void Check(Line line, OrderChange change)
    {
        if (!_seen.TryAdd(change.Id, (line.Table, line.Row)))
        {
            var (table, row) = _seen[change.Id];
            line.Fault("order", T($"{change.Id} is in {table.Whereabouts(row, line.Table)} already."));
        }

        foreach (var field in change.Now is null || change.Now == change.Was ? [] : PlanningTables.Orders.Fields)
        {
            if (field.TooLong(change.Now!) is { } fault && (change.Was is null || field.Differs(change.Was, change.Now!)))
            {
                line.Fault(Array.Exists(Spec.Columns, column => column.Name == field.Name) ? field.Name : "order", fault);
            }
        }
    }

    /// <summary>A row's values. Each is null where its cell is empty.</summary>
    private sealed record Line(SheetTable Table, int Row, string Id, Kind? Said)
    {
        public string? Store { get; init; }

        public string? Depot { get; init; }

        public Load? Load { get; init; }

        public Weight? Weight { get; init; }

        public string? Remark { get; init; }

        public DateOnly? Date { get; init; }

        public DateOnly? Latest { get; init; }

        /// <summary>Where only the load is given, each pallet weighs what it did.</summary>
        public Order Over(Order order) => order with
        {
            StoreId = Store ?? order.StoreId,
            DepotId = Depot ?? order.DepotId,
            Load = Load ?? order.Load,
            Weight = Weight ?? new(Rounding.Whole((decimal)order.Weight.Grams * (Load ?? order.Load).Hundredths / order.Load.Hundredths)),
            Remark = Remark ?? order.Remark,
            LatestDate = Latest ?? order.LatestDate,
        };

        public List<OrderChange> Fault(string column, string cause)
        {
            Table.Fault(Row, column, cause);
            return [];
        }
    }
}
