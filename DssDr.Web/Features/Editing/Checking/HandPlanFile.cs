using DssDr.Domain;
using DssDr.Domain.Editing;
using DssDr.Domain.Plans;
using DssDr.Domain.Wording;
using DssDr.Web.Features.Plans;
using DssDr.Web.Files;
using DssDr.Web.Files.Output;
using DssDr.Web.Files.Sheets;
using DssDr.Web.Files.Tables;

namespace DssDr.Web.Features.Editing.Checking;

/// <summary>A plan that was read from a file, with the planner's own name for each tour.</summary>
internal sealed record HandPlan(Plan Plan, IReadOnlyList<string> TourNames)
{
    public PlanReport Report(Day day)
    {
        var report = PlanReport.Imported(day, Plan);
        return report with { Result = report.Result with { Plan = report.Result.Plan.Named(TourNames) } };
    }
}

/// <summary>
/// Reads a plan made by hand: a row for each order with its tour and provider, and optionally its truck, stop's number or consignment.
/// </summary>
internal sealed class HandPlanFile
{
    private static readonly TableSpec Spec = new("plan", "tours|tourenplan|touren|disposition",
    [
        new("order", CellType.Text, "order no|order number|order id|auftrag|auftragsnummer|auftragsnr|bestellung") { Required = true },
        new("tour", CellType.Text, "tour no|tour number|route|trip|tournr|tournummer|fahrt") { Required = true, MayBeEmpty = true },
        new("provider", CellType.Text, "forwarder|lsp|carrier|spedition|spediteur|dienstleister") { Required = true, MayBeEmpty = true },
        new("truck", CellType.Text, "vehicle type|truck type|vehicle|fahrzeug|fahrzeugtyp|lkw"),
        new("sequence", CellType.Whole, "stop|stop no|position|reihenfolge|stopp"),
        new("consignment", CellType.Text, "consignment no|sendung|sendungsnummer|sendungsnr"),

        // The template has these for the planner's eye.
        new("store", CellType.Text, "filiale"), new("name", CellType.Text, ""), new("postal_code", CellType.Text, "plz"), new("depot", CellType.Text, "lager"), new("load_units", CellType.Text, ""),
        new("weight_kg", CellType.Text, ""),
    ]);

    private readonly Day _day;
    private readonly SheetTable _table;
    private readonly ReadLog _log;

    private HandPlanFile(Day day, SheetTable table, ReadLog log) => (_day, _table, _log) = (day, table, log);

    /// <summary>Null where the log has a fault or an open question.</summary>
    public static HandPlan? Read(Day day, IReadOnlyList<SourceFile> files, ReadLog log) =>
        SheetTable.Find(SheetReader.Read(files, log), Spec, log) is { } table ? new HandPlanFile(day, table, log).Read() : null;

    /// <summary>The day's orders, with the other columns to fill in.</summary>
    public static OutputTable Template(Day day) => new(
        "plan",
        [.. Spec.Columns.Select(column => new OutputColumn(column.Name, column.Name is "sequence" or "load_units" or "weight_kg" ? null : OutputColumn.Text))],
        day.Data.Orders.Select(object?[] (o) =>
        [
            o.Id, null, null, null, null, null, o.StoreId, day.Stores[o.StoreId].Name, day.Stores[o.StoreId].PostalCode,
                o.DepotId, o.Load.Units,
            o.Weight == default ? null : o.Weight.Kg,
        ]));

    private HandPlan? Read()
    {
        var rows = Rows();
        var shipped = rows.FindAll(row => row.Tour.Length == 0 || (_day.Carriers.ContainsKey(row.Firm) && !_day.Tariffs.ContainsKey(row.Firm)));
        foreach (var row in shipped.Where(row => row.Firm.Length > 0 && !_day.Carriers.ContainsKey(row.Firm)))
        {
            _table.Fault(row.Index, "tour", P($"{row.Firm} drives tours, so the order needs a tour. Leave both empty for a shipment."));
        }

        var joined = rows.FindAll(row => row.Consignment.Length > 0 && row.Order.Length > 0);
        foreach (var row in joined.Except(shipped))
        {
            _table.Warn(row.Index, "consignment", P($"{row.Order} is on tour {row.Tour}, so its consignment was not read."));
        }

        var named = joined.Intersect(shipped).GroupBy(row => row.Consignment, StringComparer.OrdinalIgnoreCase).Select(Joined).ToList();
        List<HandMadeTour> tours = _log.IsSound ? [.. rows.Except(shipped).GroupBy(row => row.Tour, StringComparer.OrdinalIgnoreCase).SelectMany(ByProvider).Select(Tour)] : [];
        if (rows.Count == 0 || (tours.Count > 0 && _day.VehicleTypes.Count == 0))
        {
            _log.Fault(_table.Sheet.Source,
                rows.Count == 0 ? P($"The plan has no rows.") : P($"There are no truck types to drive the tours with."));
        }

        if (!_log.IsSound)
        {
            return null;
        }

        if (_day.Orders.Keys.Except(rows.Select(row => row.Order)).ToList() is [_, ..] missing)
        {
            _log.Warn(_table.Sheet.Source, T($"The file lacks {Format.Count(missing.Count, "order")} of this day, "
                + $"each counted as a shipment with its cheapest carrier: {Format.Some(missing)}."));
        }

        var carriers = shipped.Where(row => row.Firm.Length > 0).ToDictionary(row => row.Order, row => row.Firm);
        return new(HandMadePlan.Complete(Editors.For(_day, Evaluator.Evaluate(_day, new Plan([], [], []))), tours, named, carriers),
            [.. tours.Select(tour => tour.Name)]);
    }

    private List<Row> Rows()
    {
        var orders = Known("order", _day.Orders.Keys.Select(id => (id, id)), text => P($"\"{text}\" is no order of this day."));
        var firms = Known("provider", _day.Data.Firms.Select(firm => (firm.Id, firm.Name)),
            text => P($"\"{text}\" is no provider or carrier."));
        var trucks = Known("truck", _day.VehicleTypes.Keys.Select(id => (id, id)), text => P($"\"{text}\" is no truck type."));
        var (tours, sequence) = (_table.Texts("tour"), _table.Numbers("sequence"));
        var consignments = _table.Texts("consignment");
        List<Row> rows = [.. orders.Select((order, i) => new Row(i, order, tours[i], firms[i], trucks[i], sequence[i], consignments[i]))];
        foreach (var same in rows.Where(row => row.Order.Length > 0).GroupBy(row => row.Order).Where(same => same.Count() > 1))
        {
            _table.Fault(same.Last().Index, "order", P($"{same.Key} is in row {_table.RowNumber(same.First().Index)} already."));
        }

        return rows;
    }

    /// <summary>The column as identifiers, found by identifier or name in any letter case. An unknown one is a fault, and empty.</summary>
    private string[] Known(string column, IEnumerable<(string Id, string Name)> known, Func<string, Phrase> unknown)
    {
        var ids = known.SelectMany(k => new[] { (Key: k.Id, k.Id), (Key: k.Name, k.Id) }).Distinct().ToLookup(k => k.Key, k => k.Id, StringComparer.OrdinalIgnoreCase);
        return [.. _table.Texts(column).Select((text, row) => text.Length == 0 || ids[text].Contains(text) ? text : ids[text].Distinct().ToList() is [var only] ? only : Unknown(text, row))];

        string Unknown(string text, int row)
        {
            var near = _log.Faults.Count == _log.FaultCount ? Names.Nearest(text, ids.Select(id => id.Key)) : null;
            _table.Fault(row, column, near is null ? unknown(text) : P($"{unknown(text)} Did you mean {near}?"));
            return "";
        }
    }

    /// <summary>A tour's provider may stand in one of its rows only. Where every row has one, each provider may count its tours from 1.</summary>
    private IEnumerable<List<Row>> ByProvider(IGrouping<string, Row> rows)
    {
        var (firms, open) = (rows.Select(row => row.Firm).Where(firm => firm.Length > 0).Distinct().ToList(), rows.FirstOrDefault(row => row.Firm.Length == 0));
        if (open is not null && firms.Count != 1)
        {
            _table.Fault(open.Index, "provider", firms.Count == 0 ? P($"Tour {rows.Key} has no provider.")
                : P($"Tour {rows.Key} has {firms:all}, so each of its rows must name one."));
            return [];
        }

        if (firms.Count > 1)
        {
            _table.Warn(rows.First().Index, "provider", P($"Tour {rows.Key} has {firms:all}, and was read as one tour for each."));
        }

        return rows.Select(row => firms.Count == 1 ? row with { Firm = firms[0] } : row).GroupBy(row => row.Firm).Select(tour => tour.ToList());
    }

    /// <summary>Its carrier may stand in one of its rows only.</summary>
    private HandMadeConsignment Joined(IGrouping<string, Row> rows)
    {
        var (first, firms) = (_day.Orders[rows.First().Order], rows.Where(row => row.Firm.Length > 0).DistinctBy(row => row.Firm).ToList());
        if (firms is [var one, var other, ..])
        {
            _table.Fault(other.Index, "provider", P($"Consignment {rows.Key} has more than one carrier: {one.Firm} and {other.Firm}."));
        }

        var stray = rows.FirstOrDefault(row => _day.Orders[row.Order] is var o && (o.DepotId, o.StoreId) != (first.DepotId, first.StoreId));
        if (stray is not null)
        {
            _table.Fault(stray.Index, "consignment",
                P($"Consignment {rows.Key} goes from {first.DepotId} to {first.StoreId}, and {stray.Order} does not. "
                + $"A consignment has one depot and one store."));
        }

        return new([.. rows.Select(row => row.Order)], firms.FirstOrDefault()?.Firm);
    }

    private HandMadeTour Tour(List<Row> rows)
    {
        var (first, trucks) = (rows[0], rows.Select(row => row.Truck).Where(truck => truck.Length > 0).Distinct().ToList());
        if (trucks.Count > 1)
        {
            _table.Fault(first.Index, "truck", P($"Tour {first.Tour} has more than one truck: {trucks:all}."));
        }

        var stops = rows.GroupBy(row => _day.Orders[row.Order].StoreId).Select(stop => (Store: stop.Key, Number: stop.Min(row => row.Sequence), stop.First().Index)).OrderBy(stop => stop.Number).ToList();
        var isNumbered = stops.Exists(stop => stop.Number is not null);
        if (isNumbered && stops.Where((stop, i) => stop.Number is null || (i > 0 && stop.Number == stops[i - 1].Number)).ToList() is [var unclear, ..])
        {
            _table.Fault(unclear.Index, "sequence",
                P($"{unclear.Store} has no number of its own on tour {first.Tour}. Number each of the tour's stores, or none."));
        }

        return new(first.Tour, first.Firm, [.. rows.Select(row => row.Order)], trucks.FirstOrDefault(), isNumbered ? [.. stops.Select(stop => stop.Store)] : null);
    }

    private sealed record Row(int Index, string Order, string Tour, string Firm, string Truck, decimal? Sequence, string Consignment);
}
