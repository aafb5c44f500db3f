using DssDr.Domain.Tariffs;

namespace DssDr.Domain.Wording;

/// <summary>People read a firm's name, and its identifier only where it has none or is not listed.</summary>
internal static partial class Format
{
    public static string Firm(string id, string? name) => Cut(string.IsNullOrEmpty(name) ? id : name);

    public static string Firm(IFirm firm) => Firm(firm.Id, firm.Name);

    public static string Firm(PlanningData data, FirmId id) =>
        data.Firms.FirstOrDefault(firm => firm.Firm == id) is { } listed ? Firm(listed) : id.Id;

    public static string Firm(Day day, FirmId id) => Firm(day.Data, id);

    /// <summary>The provider with this identifier, or else the carrier.</summary>
    public static string Firm(PlanningData data, string id) =>
        data.Firms.FirstOrDefault(firm => firm.Id == id) is { } listed ? Firm(listed) : id;

    /// <inheritdoc cref="Firm(PlanningData, string)"/>
    public static string Firm(Day day, string id) => Firm(day.Data, id);
}
