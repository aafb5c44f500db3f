using DssDr.Domain.Network;
using DssDr.Domain.Timetables;
using DssDr.Domain.Units;

namespace DssDr.Domain.Tariffs;

/// <summary>
/// A freight forwarder, or the shipper's own fleet, and the terms of its contract. Each optional term has no effect at its default.
/// </summary>
public sealed record Provider(string Id, string Name, Money StopFee, decimal MaxDetourPercent, Duration MaxDuration) : IFirm
{
    /// <summary>The metres of <see cref="MaxLength"/> where there is no detour limit. Sums of it do not overflow.</summary>
    internal const long AnyLength = long.MaxValue / 4;

    public int? MaxStops { get; init; }

    public bool DriverBreaks { get; init; }

    public int FreeStops { get; init; }

    public Money MinimumCharge { get; init; }

    /// <summary>Whether a load is billed as a larger one where that is cheaper.</summary>
    public bool BillNextBreak { get; init; }

    /// <summary>The diesel surcharge on the freight; it may be negative.</summary>
    public decimal SurchargePercent { get; init; }

    /// <summary>The toll on the length from the start depot to the last store.</summary>
    public decimal PricePerKm { get; init; }

    public CardMeasure Measure { get; init; }

    /// <summary>Makes loads and weights comparable, so that the greater of the two is billed.</summary>
    public decimal? KgPerUnit { get; init; }

    /// <summary>Null: 1 unit, 1 kg or 0.1 loading metres.</summary>
    public decimal? RoundUpTo { get; init; }

    /// <summary>The toll as a share of the freight.</summary>
    public decimal TollPercent { get; init; }

    /// <summary>Whether the zone that gives the highest freight is billed, not the highest zone.</summary>
    public bool BillsDearestStop { get; init; }

    FirmId IFirm.Firm => new(Id);

    CardTerms IFirm.Card => Card;

    internal CardTerms Card
    {
        get => CardTerms.Of(this);
        init
        {
            (Measure, KgPerUnit, RoundUpTo, BillNextBreak) = (value.Measure, value.KgPerUnit, value.RoundUpTo, value.BillNextBreak);
            (MinimumCharge, SurchargePercent, TollPercent) = (value.MinimumCharge, value.SurchargePercent, value.TollPercent);
        }
    }

    IFirm IFirm.WithCard(CardTerms card) => this with { Card = card };

    /// <summary>Whether the detour limit was left empty. <see cref="MaxDetourPercent"/> then has no effect.</summary>
    public bool LacksDetourLimit { get; init; }

    /// <summary>Whether a tour ends back at its first depot.</summary>
    public bool Returns { get; init; }

    /// <summary>Null: nine hours with <see cref="DriverBreaks"/>, and else no limit.</summary>
    public Duration? MaxDriving { get; init; }

    /// <summary>With the house number.</summary>
    [Descriptive]
    public string? Street { get; init; }

    [Descriptive]
    public string? PostalCode { get; init; }

    [Descriptive]
    public string? Town { get; init; }

    [Descriptive]
    public string? Phone { get; init; }

    /// <summary>One address, or several with commas between them.</summary>
    [Descriptive]
    public string? Email { get; init; }

    /// <summary>A code such as de.</summary>
    [Descriptive]
    public string? Language { get; init; }

    internal Contact Contact
    {
        get => new(Name, Street, PostalCode, Town, Phone, Email, Language);
        init => (Name, Street, PostalCode, Town, Phone, Email, Language) = value;
    }

    Contact IFirm.Contact => Contact;

    IFirm IFirm.WithContact(Contact contact) => this with { Contact = contact };

    /// <summary>The detour limit as a table holds it.</summary>
    internal decimal? DetourLimit
    {
        get => LacksDetourLimit ? null : MaxDetourPercent;
        init => (MaxDetourPercent, LacksDetourLimit) = (value ?? 0, value is null);
    }

    internal Duration? DrivingLimit => MaxDriving ?? (DriverBreaks ? new(BreakRule.MostDriving) : null);

    /// <summary>A haulier with no contract. The law on driving binds it: breaks, nine hours at the wheel, and 13 hours in all.</summary>
    internal static Provider WithoutContract(string id, string name) =>
        new(id, name, default, 0, Duration.FromMinutes(13 * 60)) { LacksDetourLimit = true, DriverBreaks = true };

    /// <summary>What the longest tour leaves for work, once its breaks are taken off.</summary>
    internal long MostWorkSeconds => DriverBreaks ? BreakRule.MostWork(MaxDuration.Seconds) : MaxDuration.Seconds;

    /// <summary>The longest tour allowed when its farthest store is <paramref name="direct"/> from the start depot.</summary>
    public Distance MaxLength(Distance direct) =>
        new(LacksDetourLimit ? AnyLength : (long)decimal.Floor(direct.Metres * (100 + MaxDetourPercent) / 100));

    /// <summary>The driver's breaks on a tour with this much driving, and this much loading and unloading.</summary>
    public Duration Breaks(Duration driving, Duration handling) =>
        new(DriverBreaks ? BreakRule.Due(driving.Seconds, (driving + handling).Seconds) : 0);

    public int ChargedStops(int stops) => Math.Max(0, stops - FreeStops);

    public Money StopFees(int stops) => new(StopFee.Cents * ChargedStops(stops));

    public Money Toll(Distance length) => Money.FromAmount(PricePerKm * length.Km);
}
