using System.ComponentModel;
using System.Globalization;
using DssDr.Domain.Agreements;
using DssDr.Domain.Agreements.Billing;
using DssDr.Domain.Orders;
using DssDr.Domain.Tariffs;
using DssDr.Domain.Timetables;
using DssDr.Domain.Units;
using DssDr.Web.Features.HandOver;

namespace DssDr.Web.Api;

internal enum WorkKind
{
    Tour,
    Consignment,
}

internal enum CallKind
{
    Load,
    Unload,
}

/// <summary>The work of a date's approved plan as its firms know it, with their answers.</summary>
internal sealed record AgreementsDocument(DateOnly DeliveryDate, int Revision, string Currency, IReadOnlyList<AgreedWork> Agreements)
{
    /// <param name="firm">Null for all firms.</param>
    public static AgreementsDocument Of(ApprovedDay approved, FirmId? firm) => new(
        approved.Day.Date,
        approved.Review.Revision ?? 0,
        Domain.Units.Currency.Installed.Code,
        [
            .. (firm is { } one ? approved.Agreements.Of(one) : approved.Agreements.All)
                .Where(approved.Outcomes.Lists).Select(work => AgreedWork.Of(approved, work)),
        ]);
}

internal sealed record AgreedWork(
    [property: Description("A tour's reference, or a consignment's orders.")] string Reference,
    WorkKind Kind,
    [property: Description("The provider of a tour, or the carrier of a consignment.")] string Firm,
    TourState State,
    [property: Description("Whether the firm has yet to accept or refuse it as it now is.")] bool AwaitsAnswer,
    bool Withdrawn,
    [property: Description("The revision whose terms these are, or that withdrew it. The first issue is 0.")] int Revision,
    [property: Description("Send it with an answer. It changes with the goods, stops, times and price. Null once withdrawn.")]
    string? Digest,
    [property: Description("Null where the contract has no price for it.")] decimal? Price,
    string? VehicleType,
    IReadOnlyList<string> Orders,
    [property: Description("The depots, then the stores, in their sequence. Empty once withdrawn.")] IReadOnlyList<AgreedStop> Stops,
    [property: Description("Of a refusal.")] string? Reason,
    string? Plate,
    string? DriverPhone,
    [property: Description("When its state was recorded.")] DateTime? RecordedAt,
    [property: Description("What is owed beyond the price, even once the work is withdrawn.")] IReadOnlyList<AgreedExtra> Extras,
    [property: Description("Those of its orders that did not reach their store.")] IReadOnlyList<string> NotDelivered)
{
    public static AgreedWork Of(ApprovedDay approved, Agreement work)
    {
        var tour = work as HandedTour;
        var price = work is HandedShipment { LacksPrice: false } shipment ? shipment.WholeCost : tour?.Figures.Price;
        return new(
            work.Key, tour is null ? WorkKind.Consignment : WorkKind.Tour, work.FirmId, work.State, work.AwaitsAnswer, !work.IsCurrent,
            work.WithdrawnInRevision ?? approved.Review.Revision ?? 0, work.IsCurrent ? work.Digest(approved.Day) : null, price?.Amount,
            tour?.Tour.VehicleTypeId, work.OrderIds, work.IsCurrent ? StopsOf(approved, work) : [],
            work is { State: TourState.Refused, Note.Length: > 0 } ? work.Note : null,
            tour?.Plate, tour?.DriverPhone, work.RecordedAt?.AsUtc(),
            [.. approved.Outcomes.ExtrasOf(work).Select(extra => new AgreedExtra(extra.Kind, extra.Amount.Amount, extra.StoreId))],
            approved.Outcomes.UndeliveredOf(work).ConvertAll(order => order.OrderId));
    }

    private static List<AgreedStop> StopsOf(ApprovedDay approved, Agreement work)
    {
        List<Order> orders = [.. work.OrderIds.Select(id => approved.Day.Orders[id])];
        var priced = work is HandedTour tour ? approved.Priced(tour) : null;
        var (depots, stores) = (priced?.Tour.Depots ?? [orders[0].DepotId], priced?.Tour.Stops ?? [orders[0].StoreId]);
        return
        [
            .. depots.Select((id, call) => Stop(id, CallKind.Load, call, orders.Where(order => order.DepotId == id))),
            .. stores.Select((id, call) => Stop(id, CallKind.Unload, depots.Count + call, orders.Where(order => order.StoreId == id))),
        ];

        string? At(ClockTime? time) => time?.On(approved.Day.Date).ToString("s", CultureInfo.InvariantCulture);

        AgreedStop Stop(string id, CallKind action, int call, IEnumerable<Order> goods)
        {
            var (book, spell) = (approved.Addresses, priced?.Timetable?.Calls[call]);
            var place = book.OfPlace(id);
            return new(
                id, action, place.Name, place.Street, place.PostalCode, place.Town, place.Phone, book.NoteOf(id),
                At(spell?.From), At(spell?.To),
                [.. goods.Select(order => new AgreedGoods(order.Id, order.Load.Units, order.Weight.Kg, book.RemarkOf(order.Id)))]);
        }
    }
}

/// <summary>Without its note, since a firm's key reads this too.</summary>
internal sealed record AgreedExtra(ExtraKind Kind, decimal Amount, string? Store);

internal sealed record AgreedStop(
    string Place, CallKind Action, string Name, string? Street, string? PostalCode, string? Town, string? Phone, string? DeliveryNote,
    [property: Description("By the wall clock: 2027-01-11T06:30:00. Null for a consignment, and in plans of release 0.1.")] string? Starts,
    string? Ends,
    IReadOnlyList<AgreedGoods> Goods);

internal sealed record AgreedGoods(string Order, decimal LoadUnits, decimal WeightKg, string? Remark);
