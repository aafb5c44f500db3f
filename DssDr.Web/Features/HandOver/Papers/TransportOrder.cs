using DssDr.Domain.Agreements;
using DssDr.Domain.Units;
using DssDr.Domain.Wording;
using DssDr.Web.Files.Output;

using static DssDr.Web.Features.HandOver.Papers.Sheet;
using static DssDr.Web.Files.Output.OutputColumn;

namespace DssDr.Web.Features.HandOver.Papers;

/// <summary>The sheets for a firm's office: the only ones with prices. Each order that the firm carries stands in them once.</summary>
internal sealed class TransportOrder(ApprovedDay approved, Recipient firm)
{
    private static string Title => T("Transport order");

    private static string NoPrice => T("no contract price");

    private PaperTables Papers => approved.Papers;

    public List<Sheet> Sheets() => firm.Kind == RecipientKind.Provider
        ? [Front(OfProvider()), .. firm.Tours.Select(OfTour)]
        : [Front(OfCarrier())];

    private static (string, string?) Total(List<Money?> prices) => (
        prices.Contains(null) ? T("Price, where there is one") : T("Price"),
        prices.Exists(price => price is not null) ? Format.Money(prices.Total(price => price ?? default)) : null);

    private static string? News(Agreement work) => work.IsAmended ? T("changed") : null;

    private Sheet Front(Sheet sheet) => sheet.Addressed(approved, firm) with
    {
        HasBoxes = false,
        Tables = [.. PaperTables.Withdrawn(firm).Select(t => t with { Name = T($"{t.Name}: do not carry these out") }), .. sheet.Tables],
        Note = firm.Tours.Count + firm.Shipments.Count == 0 ? T("There is nothing to carry on this date.") : sheet.Note,
    };

    private Sheet OfProvider() => new(
        Title,
        Known(
        [
            Count(T("Tours"), firm.Tours.Count), .. Goods([.. firm.Tours.SelectMany(t => t.Stops).SelectMany(stop => stop.Orders)]),
            Total([.. firm.Tours.Select(t => t.Priced.Price?.Total)]),
        ]),
        [
            new(T("Tours"),
                [
                    new(T("Reference"), Text), new(T("News|paper"), Text), new(T("Truck"), Text), new(T("Begins"), Text),
                    new(T("Route"), Text),
                    new(T("Load units")), new(T("Price"), OutputColumn.Money),
                ],
                firm.Tours.Select(object?[] (t) =>
                [
                    t.Handed.Reference, News(t.Handed), t.Priced.Tour.VehicleTypeId, $"{t.Priced.Timetable?.Departure}",
                    string.Join(" → ", t.Priced.Visits.Select(visit => visit.Place.Id)), t.Priced.Load.Units,
                    (object?)t.Priced.Price?.Total.Amount ?? NoPrice,
                ])),
        ],
        firm.Tours.All(t => t.Handed.Figures.IsAtCost) ? null : T("Please quote each tour's reference on your invoice."));

    private Sheet OfTour(DueTour due) => new(
        WorkSheets.Title(due), Known(WorkSheets.Figures(due)),
        [
            Papers.Route(due), Papers.Goods(due),
            new(T("Price"), [new(T("Item"), Text), new(T("Worked out as"), Text), new(T("Amount"), OutputColumn.Money)],
                due.Priced.Price is not { } price ? [[T("Total"), null, NoPrice]] :
                [
                    .. price.Lines.Select(object?[] (line) =>
                        [line.LabelWords.ToString(), line.ArithmeticWords.ToString(), line.Amount.Amount]),
                    [T("Total"), null, price.Total.Amount],
                ]),
        ],
        WorkSheets.Cautions(due))
    { HasBoxes = false, IsSection = true };

    private Sheet OfCarrier() => new(
        Title,
        Known(
        [
            Count(firm.Joins ? T("Consignments") : T("Shipments"), firm.Shipments.Count),
            .. Goods([.. firm.Shipments.SelectMany(s => s.Orders)]),
            Total([.. firm.Shipments.Select(s => s.Price)]),
        ]),
        [
            Papers.Depots(firm.Shipments),
            new(firm.Joins ? T("Consignments") : T("Shipments"),
                [
                    .. Papers.OrderColumns, new(T("Window|hours"), Text), new(T("News|paper"), Text), new(T("Price"), OutputColumn.Money),
                    .. Papers.NoteColumns, PaperColumns.Arithmetic,
                ],
                firm.Shipments.OrderBy(s => s.DepotId, StringComparer.Ordinal).Select(object?[] (s) =>
                [
                    .. Papers.OrderCells(s.Orders), Papers.Window(approved.Day.Stores[s.StoreId]), News(s.Handed),
                    (object?)s.Price?.Amount ?? NoPrice, .. Papers.NoteCells(s),
                    s.Price is null ? null : s.Priced.ArithmeticWords.ToString(),
                ])),
        ],
        T("Please quote the orders on your invoice."));
}
