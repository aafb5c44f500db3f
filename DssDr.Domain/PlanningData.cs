using DssDr.Domain.Network;
using DssDr.Domain.Orders;
using DssDr.Domain.Tariffs;
using DssDr.Domain.Timetables;

namespace DssDr.Domain;

/// <summary>The tables, for one date or many. Plain rows: it serialises as it stands, and <c>with</c> makes a variant.</summary>
public sealed record PlanningData
{
    public IReadOnlyList<Depot> Depots { get; init; } = [];

    public IReadOnlyList<Store> Stores { get; init; } = [];

    public IReadOnlyList<Order> Orders { get; init; } = [];

    public IReadOnlyList<VehicleType> VehicleTypes { get; init; } = [];

    public IReadOnlyList<Provider> Providers { get; init; } = [];

    public IReadOnlyList<Fleet> Fleets { get; init; } = [];

    public IReadOnlyList<ZoneRange> Zones { get; init; } = [];

    public IReadOnlyList<Rate> Rates { get; init; } = [];

    public IReadOnlyList<Carrier> Carriers { get; init; } = [];

    public IReadOnlyList<Road> Roads { get; init; } = [];

    public IReadOnlyList<Fee> Fees { get; init; } = [];

    public IReadOnlyList<Window> Windows { get; init; } = [];

    /// <summary>The company that sends the goods: one row, or none.</summary>
    [Descriptive]
    public IReadOnlyList<Contact> Shipper { get; init; } = [];

    /// <summary>The providers, then the carriers.</summary>
    internal IEnumerable<IFirm> Firms => Providers.Concat<IFirm>(Carriers);

    /// <summary>Whether the firm has a fleet, a zone, a rate or a formula. Any other can be given work only at an agreed price.</summary>
    internal bool HasContract(IFirm firm) =>
        (firm is Carrier carrier ? carrier.HasFormula : Fleets.Any(fleet => fleet.ProviderId == firm.Id))
        || Zones.Any(zone => zone.Firm == firm.Firm) || Rates.Any(rate => rate.Firm == firm.Firm);

    /// <summary>Without the firms that have no contract, on whose rows no plan depends.</summary>
    internal PlanningData Contracted() =>
        this with { Providers = [.. Providers.Where(HasContract)], Carriers = [.. Carriers.Where(HasContract)] };

    internal RateCard CardOf(IFirm firm) => new(firm, Zones, Rates, Fees);
}
