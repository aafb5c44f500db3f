using ClosedXML.Excel;
using DssDr.Domain;
using DssDr.Domain.Editing;
using DssDr.Domain.Network;
using DssDr.Domain.Orders;
using DssDr.Domain.Plans;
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

    private static readonly OutputColumn[] OrderColumns =
        [new("Order", Text), new("Depot", Text), new("Store", Text), new("Name", Text), new("Postal code", Text), new("Load units")];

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
            ("Delivery date", day.Date, Date),
            .. plan.Shortfall.Words is { } shortfall ? [("Not in the cost", shortfall, null)] : Array.Empty<(string, object?, string?)>(),
            ("Total cost", plan.Cost.Amount, OutputColumn.Money),
            ("Result", PlanWording.Proof(result, byHand), null),
            ("Lower bound", result.LowerBound?.Amount, OutputColumn.Money),
            ("Method", PlanWording.Method(result.Method, byHand), null),
            ("Orders", day.Orders.Count, null),
            ("Stores", day.Stores.Count, null),
            ("Tours", plan.Tours.Count, null),
            ("Cost of tours", plan.Tours.Total(t => t.Cost).Amount, OutputColumn.Money),
            ("Shipments", plan.Shipments.Count, null),
            .. plan.Consignments.Count is var count && count < plan.Shipments.Count
                ? [("Consignments", count, null)] : Array.Empty<(string, object?, string?)>(),
            ("Cost of shipments", plan.Shipments.Total(s => s.Cost).Amount, OutputColumn.Money),
            ("Unplanned orders", plan.Plan.Unplanned.Count, null),
            .. plan.Fleets.Select(f => ($"Trucks used: {f.ProviderId}, {f.VehicleTypeId} (of {f.Available})", (object?)f.Used, (string?)null)),
            .. PlanWording.Notes(result).Select(note => ("Note", (object?)note, (string?)null)),
            ("Kilometres", PlanWording.Kilometres, null),
        ];
        var rows = lines.Select(line => new[] { line.Label, line.Value, line.Format == OutputColumn.Money ? Currency.Installed.Code : null });
        var sheet = WorkbookWriter.Add(workbook, new OutputTable("Summary", [new("Figure"), new("Value"), new("Currency", Text)], rows));
        sheet.AutoFilter.Clear();
        sheet.Column(2).Style.Alignment.SetHorizontal(XLAlignmentHorizontalValues.Left).Alignment.SetWrapText();
        sheet.Range(plan.Shortfall.Any ? "A3:C4" : "A3:C3").Style.Font.SetBold();
        foreach (var (index, line) in lines.Index().Where(l => l.Item.Format is not null))
        {
            sheet.Cell(index + 2, 2).Style.NumberFormat.Format = line.Format;
        }
    }

    private static OutputTable Tours(Day day, PricedPlan plan) => new(
        "Tours",
        [
            new("Tour"), new("Provider", Text), new("Truck type", Text), new("Depots", Text), new("Stops", Text), new("Orders"), new("Load units"), new("Weight (kg)"),
            new("Fill (%)", OneDecimal), new("Zone"), new("Length (km)", OneDecimal), new("Detour (%)", OneDecimal), new("Duration", Clock), new("Cost", OutputColumn.Money), new("Price", Text),
            new("Driven (km)", OneDecimal), new("Currency", Text), new("Billed quantity"), new("Measure", Text),
            new("Starts", Moment), new("Ends", Moment), new("Driving", Clock),
                new("Breaks", Clock), new("Waits", Clock), new("Room for delay", Clock),
            new("Departure fixed", Text), new("Way back (km)", OneDecimal),
        ],
        EachTour(plan, (label, t) => new object?[]
        {
            label, t.Tour.ProviderId, t.Tour.VehicleTypeId, string.Join(" → ", t.Tour.Depots),
                string.Join(" → ", t.Tour.Stops), t.Tour.Orders.Count, t.Load.Units, Kg(t.Weight),
            Math.Round(t.FillPercent, 2), PlanWording.Zone(t.Price), t.Length.Km,
                Math.Round(t.DetourPercent, 2), Days(t.Duration), t.Price?.Total.Amount,
            string.Join("; ", t.Price?.Lines.Select(line => $"{line.Label}: {line.Arithmetic} = {line.Amount}") ?? ["no price"]),
            t.Driven.Km, Currency.Installed.Code, PlanWording.ByCard(t.Price)?.Billed, PlanWording.Measure(t.Price),
            At(day, t.Timetable?.Departure), At(day, t.Timetable?.End), Days(t.Timetable?.Total(Activity.Drive)), Days(t.Breaks),
            Days(t.Timetable?.Total(Activity.Wait)), Days(t.Timetable?.Room), t.Tour.Departure is null ? null : "yes", t.WayBack?.Distance.Km,
        }));

    private static OutputTable Stops(Day day, PricedPlan plan) => new(
        "Stops",
        [
            new("Tour"), new("Provider", Text), new("Sequence"), new("Action", Text), new("Place", Text), new("Name", Text), new("Postal code", Text), new("Orders", Text),
            new("Load units"), new("Left on board"), new("Leg (km)", OneDecimal), new("Arrival after start", Clock), new("Departure after start", Clock), new("Estimated leg", Text),
            new("Weight (kg)"), new("Starts", Moment), new("Ends", Moment),
                new("Window", Text), new("Break before", Clock), new("Wait before", Clock),
        ],
        EachTour(plan, (label, t) => t.Visits.Select((v, position) => new object?[]
        {
            label, t.Tour.ProviderId, position + 1, v.Place is Depot ? "load" : "unload", v.Place.Id,
                v.Place.Name, v.Place.PostalCode, string.Join(", ", v.Orders.Select(o => o.Id)),
            v.Orders.Total(o => o.Load).Units, v.OnBoard.Units, v.Leg.Distance.Km, Days(v.Arrival), Days(v.Departure), v.Leg.IsEstimate ? "yes" : null,
            Kg(v.Orders.Total(o => o.Weight)), At(day, t.Timetable?.Calls[position].From), At(day, t.Timetable?.Calls[position].To),
            day.HoursOf(v.Place) is { IsAlways: false } hours ? hours.ToString()
                : null, Before(t, position, Activity.Rest), Before(t, position, Activity.Wait),
        })).SelectMany(rows => rows));

    /// <summary>A row for each order with its share, so that the column adds up. A consignment's first row has its whole price.</summary>
    private static OutputTable Shipments(Day day, PricedPlan plan) => new(
        "Shipments",
        [
            .. OrderColumns, new("Carrier", Text), new("Distance (km)", OneDecimal), new("Cost", OutputColumn.Money), new("Price", Text),
            new("Estimated leg", Text), new("Currency", Text), new("Weight (kg)"), new("Consignment", Text),
            new("Cost of the consignment", OutputColumn.Money),
        ],
        plan.Consignments.SelectMany(whole => whole.Parts.Select(object?[] (s, place) =>
        [
            .. OrderCells(day, day.Orders[s.Shipment.OrderId]), s.Shipment.CarrierId, s.Leg.Distance.Km, s.Cost.Amount,
            place == 0 ? s.Arithmetic : $"with {whole.Orders[0]}, shared by load",
            s.Leg.IsEstimate ? "yes" : null, Currency.Installed.Code, Kg(day.Orders[s.Shipment.OrderId].Weight), s.Shipment.Consignment,
            whole.IsJoined && place == 0 ? whole.Cost.Amount : null,
        ])));

    private static OutputTable Parts(Day day) => new(
        "Parts",
        [.. OrderColumns, new("Weight (kg)"), new("Part of", Text)],
        day.Data.Orders.Where(o => o.PartOf is not null).Select(object?[] (o) => [.. OrderCells(day, o), Kg(o.Weight), o.PartOf]));

    private static OutputTable Unplanned(Day day, PricedPlan plan) => new(
        "Unplanned",
        [.. OrderColumns, new("Reason", Text), new("Weight (kg)")],
        plan.Plan.Unplanned.Select(object?[] (u) => [.. OrderCells(day, day.Orders[u.OrderId]), u.Reason, Kg(day.Orders[u.OrderId].Weight)]));

    private static OutputTable AgreedPrices(Day day, PricedPlan plan) => new(
        "Agreed prices",
        [
            new("Tour", Text), new("Orders", Text), new("Haulier", Text), new("Agreed price", OutputColumn.Money), new("Reason", Text),
            new("By tariff", OutputColumn.Money), new("Tariff of", Text), new("Currency", Text),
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

    private static decimal? Kg(Weight weight) => weight.Grams == 0 ? null : weight.Kg;

    /// <summary>Spreadsheets count time in days.</summary>
    private static double? Days(Duration? duration) => duration?.Seconds / 86_400.0;

    private static double? At(Day day, ClockTime? time) => time?.On(day.Date).ToOADate();

    private static double? Before(PricedTour tour, int call, Activity activity) =>
        Days(tour.Timetable?.Spells.FirstOrDefault(spell => spell.Call == call && spell.Activity == activity)?.Length);
}
