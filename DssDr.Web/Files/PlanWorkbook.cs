using ClosedXML.Excel;
using DssDr.Domain;
using DssDr.Domain.Editing;
using DssDr.Domain.Network;
using DssDr.Domain.Orders;
using DssDr.Domain.Plans;
using DssDr.Domain.Tariffs;
using DssDr.Domain.Timetables;
using DssDr.Domain.Units;
using DssDr.Domain.Wishes;
using DssDr.Optimization;
using DssDr.Web.Files.Output;
using static DssDr.Web.Files.Output.OutputColumn;

namespace DssDr.Web.Files;

/// <summary>A plan as a workbook: Summary, Tours, Stops, Shipments, Unplanned, and any parts and agreed prices.</summary>
internal static class PlanWorkbook
{
    public const string ContentType = WorkbookWriter.ContentType;

    private const string Clock = "[h]:mm", Moment = "ddd hh:mm";

    private static OutputColumn[] OrderColumns =>
    [
        new(T("Order"), Text), new(T("Depot"), Text), new(T("Store"), Text), new(T("Name"), Text), new(T("Postal code"), Text),
        new(T("Load units")),
    ];

    public static void Write(Stream stream, Day day, SolveResult result, bool byHand = false)
    {
        using var workbook = new XLWorkbook();
        AddSummary(workbook, day, result, byHand);
        WorkbookWriter.Add(workbook, Tours(day, result.Plan));
        WorkbookWriter.Add(workbook, Stops(day, result.Plan));
        WorkbookWriter.Add(workbook, Shipments(day, result.Plan));
        WorkbookWriter.Add(workbook, Unplanned(day, result.Plan));
        if (day.Data.Orders.Any(order => order.PartOf is not null))
        {
            WorkbookWriter.Add(workbook, Parts(day));
        }

        if (Deal.In(result.Plan.Plan).Any())
        {
            WorkbookWriter.Add(workbook, AgreedPrices(day, result.Plan));
        }

        WorkbookWriter.Save(workbook, stream);
    }

    private static void AddSummary(XLWorkbook workbook, Day day, SolveResult result, bool byHand)
    {
        var plan = result.Plan;
        List<(string Label, object? Value, string? Format)> lines =
        [
            (T("Delivery date"), day.Date, Date),
            .. plan.Shortfall.Words is { } shortfall ? [(T("Not in the cost"), shortfall, null)]
                : Array.Empty<(string, object?, string?)>(),
            (T("Total cost"), plan.Cost.Amount, OutputColumn.Money),
            (T("Result"), PlanWording.Proof(result, byHand), null),
            (T("Lower bound"), result.LowerBound?.Amount, OutputColumn.Money),
            (T("Method"), MethodOf(result.Method, byHand), null),
            (T("Orders"), day.Orders.Count, null),
            (T("Stores"), day.Stores.Count, null),
            (T("Tours"), plan.Tours.Count, null),
            (T("Cost of tours"), plan.Tours.Total(t => t.Cost).Amount, OutputColumn.Money),
            (T("Shipments"), plan.Shipments.Count, null),
            .. plan.Consignments.Count is var count && count < plan.Shipments.Count
                ? [(T("Consignments"), count, null)] : Array.Empty<(string, object?, string?)>(),
            (T("Cost of shipments"), plan.Shipments.Total(s => s.Cost).Amount, OutputColumn.Money),
            (T("Unplanned orders"), plan.Plan.Unplanned.Count, null),
            .. plan.Fleets.Select(f => (T($"Trucks used: {f.ProviderId}, {f.VehicleTypeId} (of {f.Available})"), (object?)f.Used,
                (string?)null)),
            .. PlanWording.Notes(result).Select(note => (T("Note"), (object?)note, (string?)null)),
            (T("Kilometres"), PlanWording.Kilometres, null),
        ];
        var rows = lines.Select(line => new[] { line.Label, line.Value, line.Format == OutputColumn.Money ? Currency.Installed.Code : null });
        var sheet = WorkbookWriter.Add(workbook,
            new OutputTable(T("Summary|sheet"), [new(T("Figure")), new(T("Value")), new(T("Currency"), Text)], rows));
        sheet.AutoFilter.Clear();
        sheet.Column(2).Style.Alignment.SetHorizontal(XLAlignmentHorizontalValues.Left).Alignment.SetWrapText();
        sheet.Range(plan.Shortfall.Any ? "A3:C4" : "A3:C3").Style.Font.SetBold();
        foreach (var (index, line) in lines.Index().Where(l => l.Item.Format is not null))
        {
            sheet.Cell(index + 2, 2).Style.NumberFormat.Format = line.Format;
        }
    }

    private static OutputTable Tours(Day day, PricedPlan plan) => new(
        T("Tours|sheet"),
        [
            new(T("Tour")), new(T("Provider"), Text), new(T("Truck type"), Text), new(T("Depots"), Text), new(T("Stops"), Text),
            new(T("Orders")), new(T("Load units")), new(T("Weight (kg)")),
            new(T("Fill (%)"), OneDecimal), new(T("Zone")), new(T("Length (km)"), OneDecimal), new(T("Detour (%)"), OneDecimal),
            new(T("Duration"), Clock), new(T("Cost"), OutputColumn.Money), new(T("Price"), Text),
            new(T("Driven (km)"), OneDecimal), new(T("Currency"), Text), new(T("Billed quantity")), new(T("Measure|billing"), Text),
            new(T("Starts|time"), Moment), new(T("Ends|time"), Moment), new(T("Driving|time"), Clock),
            new(T("Breaks"), Clock), new(T("Waits"), Clock), new(T("Room for delay"), Clock),
            new(T("Departure fixed"), Text), new(T("Way back (km)"), OneDecimal),
        ],
        EachTour(plan, (label, t) => new object?[]
        {
            label, t.Tour.ProviderId, t.Tour.VehicleTypeId, string.Join(" → ", t.Tour.Depots),
                string.Join(" → ", t.Tour.Stops), t.Tour.Orders.Count, t.Load.Units, Kg(t.Weight),
            Math.Round(t.FillPercent, 2), PlanWording.Zone(t.Price), t.Length.Km,
                Math.Round(t.DetourPercent, 2), Days(t.Duration), t.Price?.Total.Amount,
            string.Join("; ", t.Price?.Lines.Select(line => T($"{line.LabelWords}: {line.ArithmeticWords} = {line.Amount}"))
                ?? [T("no price")]),
            t.Driven.Km, Currency.Installed.Code, PlanWording.ByCard(t.Price)?.Billed, MeasureOf(t.Price),
            At(day, t.Timetable?.Departure), At(day, t.Timetable?.End), Days(t.Timetable?.Total(Activity.Drive)), Days(t.Breaks),
            Days(t.Timetable?.Total(Activity.Wait)), Days(t.Timetable?.Room),
            t.Tour.Departure is null ? null : T("yes"), t.WayBack?.Distance.Km,
        }));

    private static OutputTable Stops(Day day, PricedPlan plan) => new(
        T("Stops"),
        [
            new(T("Tour")), new(T("Provider"), Text), new(T("Sequence|stop")), new(T("Action|stop"), Text), new(T("Place|site"), Text),
            new(T("Name"), Text), new(T("Postal code"), Text), new(T("Orders"), Text),
            new(T("Load units")), new(T("Left on board")), new(T("Leg (km)"), OneDecimal), new(T("Arrival after start"), Clock),
            new(T("Departure after start"), Clock), new(T("Estimated leg"), Text),
            new(T("Weight (kg)")), new(T("Starts|time"), Moment), new(T("Ends|time"), Moment),
            new(T("Window"), Text), new(T("Break before"), Clock), new(T("Wait before"), Clock),
        ],
        EachTour(plan, (label, t) => t.Visits.Select((v, position) => new object?[]
        {
            label, t.Tour.ProviderId, position + 1, v.Place is Depot ? T("load|action") : T("unload|action"), v.Place.Id,
                v.Place.Name, v.Place.PostalCode, string.Join(", ", v.Orders.Select(o => o.Id)),
            v.Orders.Total(o => o.Load).Units, v.OnBoard.Units, v.Leg.Distance.Km, Days(v.Arrival), Days(v.Departure),
            v.Leg.IsEstimate ? T("yes") : null,
            Kg(v.Orders.Total(o => o.Weight)), At(day, t.Timetable?.Calls[position].From), At(day, t.Timetable?.Calls[position].To),
            day.HoursOf(v.Place) is { IsAlways: false } hours ? hours.ToString()
                : null, Before(t, position, Activity.Rest), Before(t, position, Activity.Wait),
        })).SelectMany(rows => rows));

    /// <summary>A row for each order with its share, so that the column adds up. A consignment's first row has its whole price.</summary>
    private static OutputTable Shipments(Day day, PricedPlan plan) => new(
        T("Shipments|sheet"),
        [
            .. OrderColumns, new(T("Carrier"), Text), new(T("Distance (km)"), OneDecimal), new(T("Cost"), OutputColumn.Money),
            new(T("Price"), Text),
            new(T("Estimated leg"), Text), new(T("Currency"), Text), new(T("Weight (kg)")), new(T("Consignment"), Text),
            new(T("Cost of the consignment"), OutputColumn.Money),
        ],
        plan.Consignments.SelectMany(whole => whole.Parts.Select(object?[] (s, place) =>
        [
            .. OrderCells(day, day.Orders[s.Shipment.OrderId]), s.Shipment.CarrierId, s.Leg.Distance.Km, s.Cost.Amount,
            place == 0 ? s.ArithmeticWords.ToString() : T($"with {whole.Orders[0]}, shared by load"),
            s.Leg.IsEstimate ? T("yes") : null, Currency.Installed.Code, Kg(day.Orders[s.Shipment.OrderId].Weight), s.Shipment.Consignment,
            whole.IsJoined && place == 0 ? whole.Cost.Amount : null,
        ])));

    private static OutputTable Parts(Day day) => new(
        T("Parts"),
        [.. OrderColumns, new(T("Weight (kg)")), new(T("Part of"), Text)],
        day.Data.Orders.Where(o => o.PartOf is not null).Select(object?[] (o) => [.. OrderCells(day, o), Kg(o.Weight), o.PartOf]));

    private static OutputTable Unplanned(Day day, PricedPlan plan) => new(
        T("Unplanned|sheet"),
        [.. OrderColumns, new(T("Reason"), Text), new(T("Weight (kg)"))],
        plan.Plan.Unplanned.Select(object?[] (u) => [.. OrderCells(day, day.Orders[u.OrderId]), u.ReasonWords,
            Kg(day.Orders[u.OrderId].Weight)]));

    private static OutputTable AgreedPrices(Day day, PricedPlan plan) => new(
        T("Agreed prices"),
        [
            new(T("Tour"), Text), new(T("Orders"), Text), new(T("Haulier"), Text), new(T("Agreed price"), OutputColumn.Money),
            new(T("Reason"), Text),
            new(T("By tariff"), OutputColumn.Money), new(T("Tariff of"), Text), new(T("Currency"), Text),
        ],
        from deal in Deal.In(plan.Plan)
        let tariff = deal.ByTariff(day)
        select new object?[]
        {
            deal.Tour is { } tour ? plan.TagOf(plan.Plan.Tours.ToList().IndexOf(tour)).ToString() : null, string.Join(", ", deal.Orders),
            deal.Firm.Id, deal.Agreed.Price.Amount, deal.Agreed.Reason, tariff?.Price.Amount, tariff?.Firm.Id, Currency.Installed.Code,
        });

    /// <summary>In the order of their numbers, each with its name or else its number.</summary>
    private static IEnumerable<T> EachTour<T>(PricedPlan plan, Func<object, PricedTour, T> write) =>
        plan.Tours.Select((tour, index) => (Tag: plan.TagOf(index), Tour: tour)).OrderBy(t => t.Tag.Number)
            .Select(t => write(t.Tag.Name ?? (object)t.Tag.Number, t.Tour));

    private static object?[] OrderCells(Day day, Order order) =>
        [order.Id, order.DepotId, order.StoreId, day.Stores[order.StoreId].Name, day.Stores[order.StoreId].PostalCode, order.Load.Units];

    private static string MethodOf(SolveMethod method, bool byHand) => method switch
    {
        _ when byHand => T("by_hand|method"),
        SolveMethod.Exact => T("exact|method"),
        SolveMethod.Exhaustive => T("exhaustive|method"),
        _ => T("sequential|method"),
    };

    private static string? MeasureOf(TourPrice? price) => PlanWording.Measure(price) switch
    {
        "loading_metres" => T("loading_metres"),
        "units" => T("units"),
        var other => other,
    };

    private static decimal? Kg(Weight weight) => weight.Grams == 0 ? null : weight.Kg;

    /// <summary>Spreadsheets count time in days.</summary>
    private static double? Days(Duration? duration) => duration?.Seconds / 86_400.0;

    private static double? At(Day day, ClockTime? time) => time?.On(day.Date).ToOADate();

    private static double? Before(PricedTour tour, int call, Activity activity) =>
        Days(tour.Timetable?.Spells.FirstOrDefault(spell => spell.Call == call && spell.Activity == activity)?.Length);
}
