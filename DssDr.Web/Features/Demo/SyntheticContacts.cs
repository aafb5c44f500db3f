using DssDr.Domain;
using DssDr.Domain.Network;
using DssDr.Domain.Tariffs;
using static System.FormattableString;

namespace DssDr.Web.Features.Demo;

/// <summary>
/// Contacts that reach nobody: example.com is reserved for examples, and Berlin's numbers 030 23125 000 to 999 for films and plays.
/// It draws no random numbers, so the week's other data stays as it is.
/// </summary>
internal static class SyntheticContacts
{
    private const int FirstDepot = 10, FirstFirm = 50, FirstStore = 100, NoteEvery = 9, RemarkEvery = 23;

    private static readonly string[] Notes =
        ["Ramp at the back, by the garden centre", "Ring at gate 2", "No ramp: unload by forklift in the yard", "Call 30 minutes ahead"];

    private static readonly string[] Remarks = ["Do not stack", "Promotion goods: unload first", "Keep dry", "Exchange pallets"];

    public static PlanningData ApplyTo(PlanningData data)
    {
        var firms = data.Firms.Index().Select(each => each.Item.WithContact(ContactOf(each.Item, each.Index))).ToList();
        var seat = data.Depots[0];
        return data with
        {
            Shipper = [new("Muster Baumarkt GmbH", "Musterring 100", seat.PostalCode, seat.Town, Phone(0), "transport@example.com", "de")],
            Depots = [.. data.Depots.Select((d, i) => d with { Phone = Phone(FirstDepot + i), Email = Email("depot", d.Id), Language = "de" })],
            Stores = [.. data.Stores.Select(WithContact)],
            Orders = [.. data.Orders.Select((order, i) => order with { Remark = Sometimes(Remarks, i, RemarkEvery) })],
            Providers = [.. firms.OfType<Provider>()],
            Carriers = [.. firms.OfType<Carrier>()],
        };
    }

    private static Store WithContact(Store store, int index) => store with
    {
        Phone = Phone(FirstStore + index),
        Email = Email("store", store.Id),
        Language = "de",
        DeliveryNote = Sometimes(Notes, index, NoteEvery),
        CostCentre = Invariant($"{4001 + index}"),
    };

    private static Contact ContactOf(IFirm firm, int index)
    {
        var town = Towns.All[(index + 1) * 397 % Towns.All.Count];
        var email = Email("dispatch", firm.Id) + (index == 0 ? $", {Email("office", firm.Id)}" : "");
        return new(firm.Name, Invariant($"Am Beispielhafen {index + 1}"), town.PostalCode, town.Name, Phone(FirstFirm + index), email, "de");
    }

    private static string? Sometimes(string[] texts, int index, int every) => index % every == 0 ? texts[index / every % texts.Length] : null;

    private static string Phone(int line) => Invariant($"+49 30 23125 {line:000}");

    private static string Email(string desk, string id) => $"{desk}-{id.ToLowerInvariant()}@example.com";
}
