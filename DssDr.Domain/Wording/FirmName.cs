using DssDr.Domain.Plans;
using DssDr.Domain.Tariffs;

namespace DssDr.Domain.Wording;

/// <summary>A firm in a phrase. People read its name; <see cref="Phrase.English"/>, which programs read, has its identifier.</summary>
internal readonly record struct FirmName(string Id, string? Name)
{
    public Fact Fact => Name is [_, ..] && Name != Id ? new(FactKind.Firm, Id, Format.Cut(Name)) : new(FactKind.Text, Id);

    public override string ToString() => Fact.ToString();
}

internal static class FirmNames
{
    public static FirmName Named(this IFirm firm) => new(firm.Id, firm.Name);

    public static FirmName Named(this Day day, FirmId firm) => firm.IsCarrier ? day.CarrierNamed(firm.Id) : day.ProviderNamed(firm.Id);

    public static FirmName ProviderNamed(this Day day, string id) => new(id, day.Tariffs.GetValueOrDefault(id)?.Provider.Name);

    public static FirmName CarrierNamed(this Day day, string id) => new(id, day.Carriers.GetValueOrDefault(id)?.Name);

    /// <summary>"Nordfracht's large truck".</summary>
    public static Phrase TruckOf(this Day day, Tour tour) => P($"{day.ProviderNamed(tour.ProviderId)}'s {tour.VehicleTypeId} truck");
}
