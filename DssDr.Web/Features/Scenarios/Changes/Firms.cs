using DssDr.Domain;
using DssDr.Domain.Tariffs;
using DssDr.Domain.Wording;

namespace DssDr.Web.Features.Scenarios.Changes;

/// <summary>Whom a change is about: one provider or carrier, or all of one kind (null).</summary>
internal readonly record struct Firms(string? Id, bool IsCarrier = false) : IWorded
{
    public Thing Thing => IsCarrier ? Thing.Carrier : Thing.Provider;

    /// <summary>Worded to follow "for", in languages that decline.</summary>
    public Phrase Words => Id is null ? (IsCarrier ? P($"all carriers|for") : P($"all providers|for"))
        : IsCarrier ? P($"the carrier {Id}|for") : Phrase.AsIs(Id);

    /// <summary>How a list of choices names it.</summary>
    public string Key => $"{new FirmId("", IsCarrier).Kind}:{Id}";

    public static Firms Of(FirmId firm) => new(firm.Id, firm.IsCarrier);

    public static Firms OfKey(string key) =>
        new(key.Split(':', 2)[1] is { Length: > 0 } id ? id : null, key.StartsWith("carrier:", StringComparison.Ordinal));

    public bool Covers(FirmId firm) => firm.IsCarrier == IsCarrier && (Id is null || Id == firm.Id);

    public IEnumerable<IFirm> In(PlanningData data)
    {
        var chosen = this;
        return data.Firms.Where(firm => chosen.Covers(firm.Firm));
    }

    /// <summary>Those that have a rate card.</summary>
    public IEnumerable<IFirm> WithRatesIn(PlanningData data) => In(data).Where(firm => data.Rates.Any(rate => rate.Firm == firm.Firm));

    /// <summary>The tables with the terms of these firms changed.</summary>
    public PlanningData Map(PlanningData data, Func<IFirm, IFirm> change)
    {
        var chosen = this;
        return data with { Providers = Changed(data.Providers), Carriers = Changed(data.Carriers) };

        List<T> Changed<T>(IEnumerable<T> firms)
            where T : IFirm => [.. firms.Select(firm => chosen.Covers(firm.Firm) ? (T)change(firm) : firm)];
    }

    public override string ToString() => Words;
}
