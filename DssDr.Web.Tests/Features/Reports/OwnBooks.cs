using DssDr.Domain;
using DssDr.Domain.Agreements;
using DssDr.Domain.Orders;
using DssDr.Domain.Tariffs;
using DssDr.Web.Tests.Support;

namespace DssDr.Web.Tests.Features.Reports;

/// <summary>Names a tour by its reference, or a consignment by one of its orders.</summary>
internal sealed record WorkName(DateOnly Date, string Firm, string Key);

/// <summary>A tour or consignment, and what it costs without extras.</summary>
internal sealed record BookedWork(IReadOnlyList<WorkName> Names, decimal Price);

/// <param name="AcceptedExcess">What was billed beyond what was owed, where someone accepted that.</param>
internal sealed record BookedLine(WorkName Work, DateOnly InvoiceDate, decimal Amount, decimal? AcceptedExcess);

/// <summary>Works out what is owed and invoiced from the contracts' figures. It takes from the product who carries what, but no amount.</summary>
internal sealed class OwnBooks
{
    private const decimal StopFee = 50.01m, BaseFee = 30.10m;

    private static readonly Dictionary<string, decimal> PerUnit = new() { ["P1"] = 20.33m, ["P2"] = 25.07m, ["C1"] = 31.03m, ["C2"] = 70.99m };

    private readonly Dictionary<DateOnly, List<BookedWork>> _work = [];

    /// <summary>C1 joins a store's orders, and charges its base fee once for them.</summary>
    public static PlanningData Network => new DayBuilder()
        .Store("A").Store("B", north: 1.1).Store("C", north: -1).Store("W", north: 0, east: -1.5)
        .Provider("P1", StopFee, largeTrucks: 2).Rate("P1", PerUnit["P1"]).Provider("P2", StopFee).Rate("P2", PerUnit["P2"])
        .Carrier("C1", BaseFee, PerUnit["C1"], maxUnits: 5).Carrier("C2", BaseFee, PerUnit["C2"], maxUnits: 5)
        .With(data => data with
        {
            Carriers = [data.Carriers[0] with { JoinsOrders = true }, data.Carriers[1]],
            Providers = [.. data.Providers, Provider.WithoutContract("SPOT", "Spot")],
        }).Data;

    /// <summary>By the reason that was given for each.</summary>
    public Dictionary<string, decimal> AgreedPrices { get; } = [];

    public List<(WorkName Work, decimal Amount)> Extras { get; } = [];

    public List<BookedLine> Lines { get; } = [];

    public static WorkName NameOf(Agreement work) => new(work.DeliveryDate, work.FirmId, work is HandedTour ? work.Key : work.OrderIds[0]);

    /// <summary>Takes the place of the date's earlier plan.</summary>
    public void Approve(DateOnly date, DayAgreements agreements, IReadOnlyList<Order> orders) =>
        _work[date] = [.. agreements.All.Where(work => work.IsCurrent).Select(work => new BookedWork(
            work is HandedTour ? [NameOf(work)] : [.. work.OrderIds.Select(id => NameOf(work) with { Key = id })],
            Price(work, [.. orders.Where(order => work.OrderIds.Contains(order.Id))])))];

    public void Refuse(WorkName name) =>
        _work[name.Date] = _work[name.Date].ConvertAll(work => work.Names.Contains(name) ? work with { Price = 0 } : work);

    /// <summary>What is owed for the work beyond all that was billed for it.</summary>
    public decimal Unbilled(WorkName name) => Owed(Find(name)) - Lines.Where(line => Find(name).Names.Contains(line.Work)).Sum(line => line.Amount);

    /// <summary>For each piece of the period's work. Its last day is the cut-off.</summary>
    public List<(string Firm, DateOnly Date, decimal Owed, decimal Invoiced)> UpTo(DateOnly cutOff) =>
    [
        .. _work.Values.SelectMany(day => day).Concat(Extras.Select(extra => Find(extra.Work))).DistinctBy(work => work.Names[0])
            .Where(work => work.Names[0].Date <= cutOff)
            .Select(work => (work.Names[0].Firm, work.Names[0].Date, Owed(work), Invoiced(work, cutOff))),
    ];

    private BookedWork Find(WorkName name) => _work[name.Date].Find(work => work.Names.Contains(name)) ?? new([name], 0);

    private decimal Owed(BookedWork work) => work.Price + Extras.Where(extra => work.Names.Contains(extra.Work)).Sum(extra => extra.Amount);

    private decimal Invoiced(BookedWork work, DateOnly cutOff)
    {
        var lines = Lines.FindAll(line => line.InvoiceDate <= cutOff && work.Names.Contains(line.Work));
        var (billed, owed) = (lines.Sum(line => line.Amount), Owed(work));
        return lines.Exists(line => line.AcceptedExcess == billed - owed) ? owed : Math.Clamp(billed, 0, owed);
    }

    private decimal Price(Agreement work, List<Order> orders) => work switch
    {
        HandedTour { Tour.Agreed: { } agreed } => AgreedPrices[agreed.Reason],
        HandedTour => (orders.Sum(order => order.Load.Units) * PerUnit[work.FirmId]) + (orders.DistinctBy(o => o.StoreId).Count() * StopFee),
        _ => (orders.Sum(order => order.Load.Units) * PerUnit[work.FirmId]) + BaseFee,
    };
}
