using DssDr.Domain.Wording;

namespace DssDr.Domain.Tariffs.Versions;

/// <summary>
/// Tariff versions, drafts and dated diesel surcharges as they were when loaded. Its rows in the tables are each firm's base
/// tariff, which prices the days before its first published version.
/// </summary>
internal sealed record TariffBook(IReadOnlyList<TariffVersion> Versions, IReadOnlyList<DieselSurcharge> Diesel)
{
    public IEnumerable<TariffVersion> Drafts => Versions.Where(v => v.IsDraft);

    public TariffVersion? Find(int id) => Versions.FirstOrDefault(v => v.Id == id);

    /// <summary>Earliest first. Of two from the same date, the one published later comes last and wins.</summary>
    public IEnumerable<TariffVersion> Published(FirmId firm) =>
        Versions.Where(v => v.Firm == firm && !v.IsDraft).OrderBy(v => v.ValidFrom).ThenBy(v => v.ChangedAt).ThenBy(v => v.Id);

    /// <summary>Null: the base tariff.</summary>
    public TariffVersion? InForce(FirmId firm, DateOnly date) => Published(firm).LastOrDefault(v => v.ValidFrom <= date);

    /// <summary>The version in force or else the base tariff, without the dated surcharge. Null: there is no such firm.</summary>
    public Contract? ContractOn(FirmId firm, DateOnly date, PlanningData tables) => InForce(firm, date)?.Contract ?? Contract.Of(firm, tables);

    /// <summary>Earliest first.</summary>
    public IEnumerable<DieselSurcharge> DieselOf(FirmId firm) => Diesel.Where(d => d.Firm == firm).OrderBy(d => d.ValidFrom);

    /// <summary>The terms under the date's diesel surcharge.</summary>
    public T TermsOn<T>(DateOnly date, T terms)
        where T : IFirm => DieselOf(terms.Firm).LastOrDefault(d => d.ValidFrom <= date) is { } diesel
        ? (T)terms.WithCard(terms.Card with { SurchargePercent = diesel.Percent })
        : terms;

    /// <summary>The tables with the versions and surcharges in force on the date.</summary>
    public PlanningData On(DateOnly date, PlanningData tables)
    {
        var data = tables.Firms.Select(firm => InForce(firm.Firm, date)).OfType<TariffVersion>()
            .Aggregate(tables, (rows, version) => version.Contract.ApplyTo(rows));
        return data with
        {
            Providers = [.. data.Providers.Select(provider => TermsOn(date, provider))],
            Carriers = [.. data.Carriers.Select(carrier => TermsOn(date, carrier))],
        };
    }

    /// <summary>A day's data as it would be if the contract were in force on its date, under the dated surcharge.</summary>
    public PlanningData Trying(Contract contract, DateOnly date, PlanningData data) =>
        (contract with { Terms = TermsOn(date, contract.Terms) }).ApplyTo(data);

    /// <summary>For each firm with rows among the changed ones: from when that has no effect, as a version or surcharge takes over.</summary>
    public IReadOnlyList<string> NoticesFor(params PlanningData[] changed)
    {
        var touched = changed.SelectMany(rows => rows.Firms.Select(firm => firm.Firm)
            .Concat(rows.Zones.Select(z => z.Firm)).Concat(rows.Rates.Select(r => r.Firm)).Concat(rows.Fees.Select(fee => fee.Firm)));
        return [.. touched.Distinct().OrderBy(firm => firm.Id, StringComparer.Ordinal).Select(NoticeFor).OfType<string>()];
    }

    /// <summary>Null where the firm's base tariff prices every day.</summary>
    public string? NoticeFor(FirmId firm) =>
        Published(firm).FirstOrDefault() is { ValidFrom: { } from }
            ? T($"From {Format.Date(from)}, {firm} is priced by its published versions. "
                + $"These terms, zones, rates and fees hold only for earlier days; change later ones under Tariffs.")
        : DieselOf(firm).FirstOrDefault() is { } diesel
            ? T($"From {Format.Date(diesel.ValidFrom)}, {firm}'s diesel surcharge is the dated one under Tariffs, not the one in "
            + $"these terms.")
        : null;
}
