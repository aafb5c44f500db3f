using DssDr.Domain;
using DssDr.Domain.Network;
using DssDr.Domain.Tariffs;
using DssDr.Domain.Wording;
using DssDr.Web.Files.Output;

namespace DssDr.Web.Features.HandOver.Papers;

/// <summary>Addresses, contacts, notes and remarks as they are today, since a stored plan holds none.</summary>
/// <param name="tables">With the orders of the plan's date.</param>
/// <param name="planned">The plan's day. It still names the places and firms that have since been deleted.</param>
internal sealed class AddressBook(PlanningData tables, Day? planned = null)
{
    private readonly Dictionary<string, Store> _stores = tables.Stores.UnionBy(planned?.Data.Stores ?? [], s => s.Id).ToDictionary(s => s.Id);
    private readonly Dictionary<string, Depot> _depots = tables.Depots.UnionBy(planned?.Data.Depots ?? [], d => d.Id).ToDictionary(d => d.Id);
    private readonly Dictionary<FirmId, IFirm> _firms = tables.Firms.UnionBy(planned?.Data.Firms ?? [], f => f.Firm).ToDictionary(f => f.Firm);
    private readonly ILookup<string, string?> _remarks = tables.Orders.ToLookup(order => order.Id, order => order.Remark);

    private readonly bool _hasStreets = tables.Stores.Select(s => s.Street + s.Town).Concat(tables.Depots.Select(d => d.Street + d.Town))
        .Any(address => address.Length > 0);

    /// <summary>Its name is empty until someone has entered the shipper.</summary>
    public Contact Shipper => tables.Shipper is [var shipper, ..] ? shipper : new("");

    /// <summary>Where no place has a street or town, papers leave those columns out.</summary>
    public OutputColumn[] Columns => _hasStreets
        ? [PaperColumns.Name, PaperColumns.Street, PaperColumns.PostalCode, PaperColumns.Town]
        : [PaperColumns.Name, PaperColumns.PostalCode];

    /// <summary>Of a depot or a store. One without a name goes by its identifier.</summary>
    public Contact OfPlace(string id) => Named(_stores.GetValueOrDefault(id)?.Contact ?? _depots.GetValueOrDefault(id)?.Contact, id);

    public Contact OfFirm(FirmId firm) => Named(_firms.GetValueOrDefault(firm)?.Contact, firm.Id);

    public string NameOf(FirmId firm) => Format.Cut(OfFirm(firm).Name);

    public string? NoteOf(string storeId) => _stores.GetValueOrDefault(storeId)?.DeliveryNote;

    public string? CostCentreOf(string storeId) => _stores.GetValueOrDefault(storeId)?.CostCentre;

    public string? RemarkOf(string orderId) => _remarks[orderId].FirstOrDefault();

    public object?[] Cells(IPlace place)
    {
        var today = OfPlace(place.Id);
        return _hasStreets ? [Format.Cut(place.Name), today.Street, place.PostalCode, today.Town] : [Format.Cut(place.Name), place.PostalCode];
    }

    private static Contact Named(Contact? contact, string id) => contact is { Name.Length: > 0 } ? contact : (contact ?? new(id)) with { Name = id };
}
