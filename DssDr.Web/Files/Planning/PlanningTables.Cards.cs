using DssDr.Domain.Tariffs;
using DssDr.Domain.Units;
using DssDr.Domain.Wording;
using DssDr.Web.Files.Columns;
using static DssDr.Web.Files.Columns.Field;
using static DssDr.Web.Files.Columns.Measures;

namespace DssDr.Web.Files.Planning;

// The terms of a rate card, which providers and carriers share.
internal static partial class PlanningTables
{
    private static Measure<bool> BilledZone => OneOf(
        (false, new("highest_zone", P($"highest zone"), "highest|zone|höchste zone")),
        (true, new("dearest_stop", P($"dearest stop"), "dearest|dearest zone|teuerster stopp|teuerste zone")));

    private static Measure<CardMeasure> BilledIn => OneOf<CardMeasure>(
        (CardMeasure.Units, new("units", P($"units"), "unit|pallet|palette|" + UnitsWords)),
        (CardMeasure.Kg, new("kg", Phrase.AsIs("kg"), "kilograms|kilogramm|kilo|weight|gewicht")),
        (CardMeasure.LoadingMetres, new("loading_metres", P($"loading metres"), "loading meters|loading metre|lademeter|ldm|lm")));

    private static Field[] Charges<T>()
        where T : class, IFirm =>
    [
        Term<T, Money>("minimum_charge", P($"Minimum charge"), Amount, c => c.MinimumCharge, (c, v) => c with { MinimumCharge = v },
            "min charge|minimum price|minimum freight|minimum|mindestfracht|mindestpreis|mindestbetrag|mindestentgelt")
            with { StoredAs = "MinimumChargeCents" },
        Term<T, bool>("bill_next_break", P($"Bill next break"), YesNo, c => c.BillNextBreak, (c, v) => c with { BillNextBreak = v },
            "next break|nächste staffel|günstigere staffel|bestabrechnung|alternativberechnung")
            with { Help = P($"A larger load is billed where that is cheaper") },
        Term<T, decimal>("surcharge_percent", P($"Diesel surcharge"), Percent, c => c.SurchargePercent,
            (c, v) => c with { SurchargePercent = v },
            "surcharge|diesel surcharge|fuel surcharge|dieselzuschlag|dieselfloater|treibstoffzuschlag|kraftstoffzuschlag|diesel"
            + "|zuschlag")
            with { Least = -100, Most = 500, Doubt = MayBeFraction(below: 0.3m),
                Help = P($"Optional; on the freight, and may be negative") },
    ];

    private static Field[] Measuring<T>()
        where T : class, IFirm =>
    [
        Term<T, CardMeasure>("measure", P($"Rates are in"), BilledIn, c => c.Measure, (c, v) => c with { Measure = v },
            "billed in|billing unit|abrechnungseinheit|abrechnungsbasis|tarifbasis"),
        Term<T, decimal?>("kg_per_unit", P($"Weight of a unit"), Quantity.OrNone(), c => c.KgPerUnit, (c, v) => c with { KgPerUnit = v },
            "kg per pallet|kg pro palette|kg je palette|kg pro stellplatz|kg je stellplatz|mindestgewicht pro palette")
            with { Unit = "kg", IsAboveZero = true, StoredAs = "GramsPerUnit", Help = P($"The greater of load and weight is billed") },
        Term<T, decimal?>("round_up_to", P($"Round up to"), Quantity.OrNone(), c => c.RoundUpTo, (c, v) => c with { RoundUpTo = v },
            "rounding|rounding step|aufrunden auf|aufrundung|rundung")
            with { IsAboveZero = true, StoredAs = "RoundUpToThousandths", Help = P($"Empty: 1 unit, 1 kg or 0.1 loading metres") },
        Term<T, decimal>("toll_percent", P($"Toll surcharge"), Percent, c => c.TollPercent, (c, v) => c with { TollPercent = v },
            "toll surcharge|mautzuschlag|maut prozent|maut in prozent")
            with { Most = 500, Doubt = MayBeFraction(below: 0.3m), Help = P($"Optional; on the freight") },
    ];

    private static Field Term<T, TValue>(
        string name, Phrase label, Measure<TValue> measure, Func<CardTerms, TValue> get, Func<CardTerms, TValue, CardTerms> set,
            string aliases)
        where T : class, IFirm =>
        Of(name, label, measure, (T firm) => get(firm.Card), (firm, value) => (T)firm.WithCard(set(firm.Card, value)), aliases);
}
