using DssDr.Domain;
using DssDr.Domain.Network;
using DssDr.Domain.Orders;
using DssDr.Domain.Plans;
using DssDr.Domain.Tariffs;
using DssDr.Domain.Units;
using DssDr.Domain.Wording;
using DssDr.Web.Components;
using DssDr.Web.Data;
using DssDr.Web.Files.Planning;
using Microsoft.AspNetCore.Components;

using static System.FormattableString;

namespace DssDr.Web.Features.Tariffs.Pricing;

/// <summary>Stores and loads on the left, everyone's price on the right.</summary>
public partial class CalculatorPanel
{
    private readonly List<Line> _lines = [];
    private PlanningData? _network;
    private Quotes? _quotes;
    private DateOnly? _date;
    private string? _fault;
    private bool _withDrafts;

    // Whether any price or limit depends on a weight. If none does, none is asked for.
    private bool _weighs;

    // Answers can overtake each other; only that to the latest question counts.
    private int _latest;

    [Inject]
    private Calculator Calculator { get; set; } = null!;

    [Inject]
    private DataStore Store { get; set; } = null!;

    [Inject]
    private ReaderClock Clock { get; set; } = null!;

    private Money? Cheapest => _quotes!.Tours.Where(quote => quote.Tour.IsValid).Select(quote => (Money?)quote.Tour.Cost)
        .Concat(_quotes.Shipments.Where(quote => quote.IsValid).Select(quote => (Money?)quote.Cost)).Min();

    private List<string> NeedWeights => _quotes is { Day.Data: var data } && data.Orders.Any(order => order.Weight == default)
        ? [.. data.Firms.Concat(_quotes.Drafts.Select(draft => draft.Contract.Terms)).Where(firm => firm.Card.Measure == CardMeasure.Kg)
            .Select(Format.Firm).Distinct()]
        : [];

    protected override async Task OnInitializedAsync()
    {
        var (network, book) = (await Store.LoadAsync(orders: false, roads: false), await Store.LoadTariffsAsync());
        _weighs = network.VehicleTypes.Any(truck => truck.MaxWeight is not null)
            || network.Firms.Concat(book.Versions.Select(version => version.Contract.Terms))
                .Any(firm => firm is { Card.BillsWeight: true } or Carrier { MaxWeight: not null });
        (_date, _network) = (Clock.Today(), network);
        Add();
    }

    private static string Route(TourQuote quote)
    {
        var tour = quote.Tour;
        var isEstimate = tour.Visits.Any(v => v.Leg.IsEstimate) || tour.WayBack is { IsEstimate: true };
        string?[] parts =
        [
            string.Join(" → ", [.. tour.Tour.Depots, .. tour.Tour.Stops, .. tour.Tour.Depots.Take(tour.WayBack is null ? 0 : 1)]),
            Format.Km(tour.WayBack is null && tour.Price?.IsAtCost != true ? tour.Length : tour.Driven)
                + (isEstimate ? " " + T("(estimate)") : ""),
            Format.Hours(tour.Duration),
            tour.HasDetourLimit ? T($"detour {Format.Percent(tour.DetourPercent)}") : null,
            quote.Available == 0
                ? T($"{tour.Tour.VehicleTypeId} truck, of which it has none that day") : T($"{tour.Tour.VehicleTypeId} truck|type"),
        ];
        return string.Join(" · ", parts.OfType<string>());
    }

    private static string Route(ShipmentQuote quote) =>
        (quote.Consignments.Any(consignment => consignment.IsJoined)
            ? Format.Count(quote.Consignments.Count, "consignment") : Format.Count(quote.Consignments.Count, "shipment"))
        + (quote.Consignments.Any(consignment => consignment.Parts[0].Leg.IsEstimate) ? " · " + T("distances are estimates") : "");

    private static decimal Number(string label, string text, string column) =>
        PlanningTables.Orders.Field(column).Bounds.Read(text.Trim()) is var (value, fault) && value is { } number
            ? number : throw new RefusalException($"{label}: {fault}");

    private string Describe(Consignment consignment) => _quotes!.Day.Orders[consignment.Orders[0]].StoreId
        + (consignment.IsJoined ? $", {Format.Count(consignment.Parts.Count, "order")}" : "");

    private void Add() => _lines.Add(new Line { DepotId = _lines.LastOrDefault()?.DepotId ?? (_network!.Depots is [var first, ..] ? first.Id : "") });

    private Task RemoveAsync(Line line)
    {
        _lines.Remove(line);
        return QuoteAsync();
    }

    private async Task QuoteAsync()
    {
        var question = ++_latest;
        try
        {
            var date = VersionWords.Checked(_date);
            List<Order> orders =
            [
                .. _lines.Where(line => line.Store is not null).Select((line, i) =>
                    new Order(Invariant($"{i + 1}"), date, line.Store!.Id, line.DepotId,
                        Load.FromUnits(Number(T("Units"), line.Units, "load_units")))
                    {
                        Weight = string.IsNullOrWhiteSpace(line.Kg) ? default : Weight.FromKg(Number("kg", line.Kg, "weight_kg")),
                    }),
            ];
            var quotes = orders.Count == 0 ? null : await Calculator.QuoteAsync(orders, _withDrafts);
            (_quotes, _fault) = question == _latest ? (quotes, null) : (_quotes, _fault);
        }
        catch (RefusalException refusal)
        {
            (_quotes, _fault) = (null, refusal.Message);
        }
    }

    private sealed class Line
    {
        public Store? Store { get; set; }

        public required string DepotId { get; set; }

        public string Units { get; set; } = "8";

        public string Kg { get; set; } = "";
    }
}
