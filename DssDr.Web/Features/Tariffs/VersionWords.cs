using DssDr.Domain;
using DssDr.Domain.Tariffs;
using DssDr.Domain.Tariffs.Versions;
using DssDr.Domain.Wording;
using DssDr.Web.Files.Columns;
using DssDr.Web.Files.Planning;

using static System.FormattableString;

namespace DssDr.Web.Features.Tariffs;

/// <summary>How the pages name and link drafts and versions. A null version is a firm's base tariff.</summary>
internal static class VersionWords
{
    public static string BaseTariff => T("Base tariff");

    public static string Label(this TariffVersion version) =>
        version.ValidFrom is { } from ? T($"{version.Name} (from {from})") : T($"{version.Name} (draft)");

    /// <summary>Files and the data pages name a firm by its identifier. Null where the name says the same.</summary>
    public static string? IdBesideName(this IFirm firm) => Format.Firm(firm) == firm.Id ? null : firm.Id;

    public static string Href(FirmId firm, TariffVersion? version) => version is null
        ? $"tariffs/base?{firm.Kind}={Uri.EscapeDataString(firm.Id)}"
        : Invariant($"tariffs/{(version.IsDraft ? "drafts" : "versions")}/{version.Id}");

    /// <summary>The words and the tone of its badge.</summary>
    public static (string Text, string Tone) State(this TariffBook book, FirmId firm, TariffVersion? version, DateOnly today) => version switch
    {
        { IsDraft: true } => (T("Draft"), "warn"),
        { ValidFrom: { } from } when book.InForce(firm, from)?.Id != version.Id => (T("Replaced"), ""),
        _ when book.InForce(firm, today)?.Id == version?.Id => (T("In force"), "good"),
        _ when version?.ValidFrom > today => (T("Upcoming"), "info"),
        _ => (T("Ended"), ""),
    };

    /// <summary>"1 Jan 2027 to 30 Jun 2027".</summary>
    public static string Validity(this TariffBook book, FirmId firm, TariffVersion? version)
    {
        var last = book.Published(firm).FirstOrDefault(next => version is null || next.ValidFrom > version.ValidFrom)?.ValidFrom?.AddDays(-1);
        return (version?.ValidFrom, last) switch
        {
            _ when version is { IsDraft: true } => T("Prices no day yet"),
            ({ } from, _) when book.InForce(firm, from)?.Id != version!.Id => T($"Replaced by a later version from {Format.Date(from)}"),
            ({ } from, { } to) => T($"{Format.Date(from)} to {Format.Date(to)}"),
            ({ } from, null) => T($"From {from}|date"),
            (null, { } to) => T($"Until {Format.Date(to)}"),
            _ => T("Every day"),
        };
    }

    /// <summary>Whether the firm's value differs from that of a firm without terms.</summary>
    public static bool IsUsedBy(this Field term, IFirm firm) => term.Get(firm) is not (null or false)
        && term.Differs(firm.Firm.IsCarrier ? PlanningTables.Carriers.Blank : PlanningTables.Providers.Blank, firm);

    /// <summary>The first of the next month.</summary>
    public static DateOnly NextFirst(this DateOnly date) => date.AddDays(1 - date.Day).AddMonths(1);

    public static DateOnly Checked(DateOnly? entered) => entered is { Year: >= 2000 and < 2200 } date
        ? date
        : throw new RefusalException(T("Enter a date between the years 2000 and 2199."));
}
