using DssDr.Domain;
using DssDr.Domain.Tariffs;
using DssDr.Domain.Wording;
using DssDr.Web.Files.Columns;
using DssDr.Web.Files.Planning;

namespace DssDr.Web.Features.Scenarios.Changes;

internal enum Term
{
    StopFee,
    Detour,
    Duration,
    Surcharge,
    MinimumCharge,
    Toll,
    TollPercent,
    KgPerUnit,
    RoundUpTo,
    NextBreak,
    DearestStop,
    Joining,
    BaseFee,
    LargestLoad,
    LargestWeight,
    Stops,
    DriverBreaks,
    Driving,
    Returns,
}

/// <summary>A term as a scenario words it. Its name, unit and range are those of its column.</summary>
internal sealed record TermRule(Field Column)
{
    private static readonly Dictionary<Term, (string Column, Holder Holder)> Columns = new()
    {
        [Term.StopFee] = ("stop_fee", Holder.Provider),
        [Term.Detour] = ("max_detour_percent", Holder.Provider),
        [Term.Duration] = ("max_tour_minutes", Holder.Provider),
        [Term.Surcharge] = ("surcharge_percent", Holder.Card),
        [Term.MinimumCharge] = ("minimum_charge", Holder.Card),
        [Term.Toll] = ("price_per_km", Holder.Provider),
        [Term.TollPercent] = ("toll_percent", Holder.Card),
        [Term.KgPerUnit] = ("kg_per_unit", Holder.Card),
        [Term.RoundUpTo] = ("round_up_to", Holder.Card),
        [Term.NextBreak] = ("bill_next_break", Holder.Card),
        [Term.DearestStop] = ("bill_by", Holder.Provider),
        [Term.Joining] = ("joins_orders", Holder.Carrier),
        [Term.BaseFee] = ("base_fee", Holder.Carrier),
        [Term.LargestLoad] = ("max_units", Holder.Carrier),
        [Term.LargestWeight] = ("max_weight_kg", Holder.Carrier),
        [Term.Stops] = ("max_stops", Holder.Provider),
        [Term.DriverBreaks] = ("driver_breaks", Holder.Provider),
        [Term.Driving] = ("max_driving_minutes", Holder.Provider),
        [Term.Returns] = ("returns", Holder.Provider),
    };

    private static readonly Term[] TourRules = [Term.Detour, Term.Duration, Term.Stops, Term.DriverBreaks, Term.Driving, Term.Returns];

    private enum Holder
    {
        Provider,
        Carrier,
        Card,
    }

    public Phrase Name => IsDearestStop ? P($"Bill the dearest stop") : Column.Label;

    public string Unit => Column.Unit ?? "";

    public bool IsSwitch => Column.Kind == FieldKind.YesNo || IsDearestStop;

    public bool MayBeEmpty => !IsSwitch && Column.Measure.IsNullable;

    private bool IsDearestStop => Is(Term.DearestStop);

    private bool IsDetour => Is(Term.Detour);

    private bool IsPrice => !TourRules.Any(Is);

    /// <summary>The terms that a provider has, or a carrier.</summary>
    public static IEnumerable<Term> All(bool ofCarrier) =>
        Enum.GetValues<Term>().Where(term => Columns[term].Holder != (ofCarrier ? Holder.Provider : Holder.Carrier));

    public static bool IsOfCard(Term term) => Columns[term].Holder == Holder.Card;

    public static TermRule Of(Term term, bool ofCarrier) => Columns[term] switch
    {
        (var column, Holder.Carrier) => new(PlanningTables.Carriers.Field(column)),
        (var column, Holder.Card) when ofCarrier => new(PlanningTables.Carriers.Field(column)),
        var (column, _) => new(PlanningTables.Providers.Field(column)),
    };

    /// <summary>A switch is 1 or 0. Null: the term is empty.</summary>
    public decimal? Get(IFirm firm) => (IsDearestStop ? ((Provider)firm).BillsDearestStop : Column.Get(firm)) switch
    {
        decimal number => number,
        true => 1,
        _ => MayBeEmpty ? null : 0,
    };

    /// <summary>
    /// Those of the firms that the term is about. Unless it is named, a provider with no detour limit is given none, and an own fleet
    /// no term of a forwarder's prices.
    /// </summary>
    public IEnumerable<IFirm> Holders(PlanningData data, Firms firms) => firms.In(data).Where(firm =>
        firms.Id is not null || firm is not Provider provider
        || (IsDetour ? !provider.LacksDetourLimit : !IsPrice || !IsOwnFleet(provider, data)));

    /// <param name="value">A firm's new value, from its old one.</param>
    public PlanningData Map(PlanningData data, Firms firms, Func<decimal?, decimal?> value)
    {
        var holders = Holders(data, firms).Select(firm => firm.Id).ToHashSet();
        return firms.Map(data, firm => holders.Contains(firm.Id) ? Set(firm, value(Get(firm))) : firm);
    }

    public void Demand(decimal? value)
    {
        RefusalException.Unless(value is not null || MayBeEmpty, P($"Give the new value."));
        if (!IsSwitch && value is { } number)
        {
            Column.Demand(number);
            RefusalException.Unless(!Is(Term.Stops) || decimal.IsInteger(number), P($"Stops come in whole numbers."));
        }
    }

    public Phrase Write(decimal? value) => IsSwitch ? (value is null or 0 ? P($"no") : P($"yes"))
        : IsEmpty(value) ? P($"none|limit")
        : Unit.StartsWith(Format.Sign, StringComparison.Ordinal) ? P($"{value ?? 0:price}{Unit[Format.Sign.Length..]}")
        : Unit.Length == 0 ? P($"{value ?? 0:number}")
        : P($"{value ?? 0:number} {Column.UnitPhrase}");

    private static bool IsOwnFleet(Provider provider, PlanningData data) =>
        data.Fleets.Any(fleet => fleet.ProviderId == provider.Id && fleet.IsAtCost) && !new Firms(provider.Id).WithRatesIn(data).Any();

    private bool Is(Term term) => Column.Name == Columns[term].Column;

    /// <summary>A detour of 0 % is a limit. Any other term that may be empty is so at 0.</summary>
    private bool IsEmpty(decimal? value) => MayBeEmpty && (value is null || (value == 0 && !IsDetour));

    private IFirm Set(IFirm firm, decimal? value) => IsDearestStop
        ? (Provider)firm with { BillsDearestStop = value is not (null or 0) }
        : (IFirm)Column.Set(firm, IsSwitch ? value is not (null or 0) : IsEmpty(value) ? null : value ?? 0);
}
