using DssDr.Domain;
using DssDr.Domain.Wording;
using DssDr.Web.Features.Scenarios.Changes;

namespace DssDr.Web.Features.Scenarios.Sweeps;

public enum SweepTerm
{
    Detour,
    Discount,
    Trucks,
    Duration,
    StopFee,
    Surcharge,
}

/// <summary>One term, tried at a row of values.</summary>
/// <param name="ProviderId">The firm. Null: all of its kind.</param>
public sealed record Sweep(SweepTerm Term, string? ProviderId, decimal From, decimal To, decimal Step)
{
    internal const int MostPoints = 41;

    internal static Sweep UsualDetour { get; } = new(SweepTerm.Detour, null, From: 10, To: 40, Step: 5);

    /// <summary>For <see cref="SweepTerm.Trucks"/>.</summary>
    public string? VehicleTypeId { get; init; }

    /// <summary>Values off the row, added to sharpen an answer.</summary>
    public IReadOnlyList<decimal> Extra { get; init; } = [];

    /// <summary>Whether the term is a carrier's, which only a discount and the diesel surcharge can be.</summary>
    public bool IsCarrier { get; init; }

    internal Firms Firms => new(ProviderId, IsCarrier);

    internal bool SuitsCarriers => Term is SweepTerm.Discount or SweepTerm.Surcharge;

    internal TermRule? Rule => ContractTerm is { } term ? TermRule.Of(term, IsCarrier) : null;

    internal Phrase Name => Rule?.Name ?? (Term == SweepTerm.Discount ? P($"Discount") : P($"Trucks available"));

    /// <summary>The name within a sentence.</summary>
    internal string Noun => Term switch
    {
        SweepTerm.Detour => T("detour limit|sweep"),
        SweepTerm.Discount => T("discount|sweep"),
        SweepTerm.Trucks => T("trucks available|sweep"),
        SweepTerm.Duration => T("duration limit|sweep"),
        SweepTerm.StopFee => T("stop fee|sweep"),
        _ => T("diesel surcharge|sweep"),
    };

    internal string Unit => Rule?.Unit ?? (Term == SweepTerm.Discount ? "%" : T("trucks"));

    internal bool IsPercent => Term is SweepTerm.Detour or SweepTerm.Discount or SweepTerm.Surcharge;

    internal Phrase Words => Extra.Count > 0 ? P($"{Range}, and at {Extra.Select(Write)}|sweep") : Range;

    private Phrase Range => P($"{Name} of {Whose} from {Write(From)} to {Write(To)} in steps of {Step:number}");

    private Phrase Whose => Term == SweepTerm.Trucks ? P($"{Firms} ({VehicleTypeId})") : Firms.Words;

    /// <summary>Whether a higher value is the better one for the shipper.</summary>
    internal bool HigherIsBetter => Term is not (SweepTerm.StopFee or SweepTerm.Surcharge);

    /// <summary>Lowest first. <see cref="To"/> is always one of them.</summary>
    internal IReadOnlyList<decimal> Values =>
        [.. Enumerable.Range(0, (int)Math.Ceiling((To - From) / Step)).Select(i => From + (i * Step)).Append(To).Union(Extra).Order()];

    /// <summary>How much more a negotiator asks about first: five points of a percentage, else one step.</summary>
    internal decimal UsualAmount => IsPercent ? 5 : Math.Min(Step, To - From);

    private Term? ContractTerm => Term switch
    {
        SweepTerm.Detour => Changes.Term.Detour,
        SweepTerm.Duration => Changes.Term.Duration,
        SweepTerm.StopFee => Changes.Term.StopFee,
        SweepTerm.Surcharge => Changes.Term.Surcharge,
        _ => null,
    };

    internal Phrase Write(decimal value) => Rule?.Write(value)
        ?? (Term == SweepTerm.Discount ? P($"{value:number} %") : value == 1 ? P($"{value:number} truck") : P($"{value:number} trucks"));

    internal Change At(decimal value) => ContractTerm is { } term ? new TermChange(ProviderId, term, value) { IsCarrier = IsCarrier }
        : Term == SweepTerm.Discount ? new RateChange(ProviderId, -value) { IsCarrier = IsCarrier }
        : new FleetChange(ProviderId ?? "", VehicleTypeId ?? "", (int)value, IsRelative: false);

    /// <summary>The data with the term raised from each firm's and each day's own value.</summary>
    internal Snapshot Raise(Snapshot today, decimal amount) => Rule is { } rule
        ? today.Map(data => rule.Map(data, Firms, now => now + amount))
        : today.With(At(amount) is FleetChange fleet ? fleet with { IsRelative = true } : At(amount));

    /// <exception cref="RefusalException">The row is unusable, or does not fit the data.</exception>
    internal void Check(Snapshot snapshot)
    {
        RefusalException.UnlessBetween(From, -100_000, 100_000, P($"The first value"));
        RefusalException.Unless(To > From && To <= 100_000, P($"The last value must be above the first, and at most 100,000."));
        RefusalException.UnlessBetween(Step, 0.01m, 100_000, P($"The step"));
        RefusalException.Unless(Math.Ceiling((To - From) / Step) + Extra.Count < MostPoints,
            P($"A sweep has at most {MostPoints:number} points. Take a larger step."));
        RefusalException.Unless(Term != SweepTerm.Trucks || Values.All(decimal.IsInteger), P($"Trucks come in whole numbers."));
        RefusalException.Unless(SuitsCarriers || !IsCarrier, P($"A carrier has no such term."));
        RefusalException.Unless(Term != SweepTerm.Detour || ProviderId is not null || Rule!.Holders(snapshot.Network, Firms).Any(),
            P($"No provider has a detour limit. Choose one to try a limit on it."));
        At(Values[0]).Apply(snapshot);
        At(Values[^1]).Apply(snapshot);
        RefusalException.For((At(From) as TermChange)?.WithoutCard(snapshot));
    }
}
