using DssDr.Domain.Units;

namespace DssDr.Web.Files.Tables;

/// <summary>The units that stand in titles and cells.</summary>
internal static class UnitWords
{
    /// <summary>Titles of a load in loading metres.</summary>
    public const string LoadingMetres = "ldm|lademeter|lademetern|loading metres|loading meters|loading metre|loading meter|load metres|load meters"
        + "|laadmeter|laadmeters|mètres linéaires|mètres de plancher|mpl|metry ładunkowe|ldm m|lademeter m|loading metres m|loading meters m|lm";

    private const decimal KmPerMile = 1.609344m, KgPerPound = 0.45359237m, UnitsPerLoadingMetre = 2.5m;

    private static string[] LoadingMetreKeys => field ??= Names.Keys(LoadingMetres);

    /// <summary>The title with one sign for whichever currency it names, as the known titles have it.</summary>
    public static string WithAnyCurrency(string title) => Currencies.Replace(title, "€");

    /// <summary>The factor of a load whose title speaks of loading metres, or null.</summary>
    public static decimal? OfLoadingMetres(string title) => Names.MentionsAny(title, LoadingMetres) ? UnitsPerLoadingMetre : null;

    /// <summary>What a number in this unit is multiplied by, or null where the folded word is no unit of the type.</summary>
    public static decimal? Factor(CellType type, string word) => type switch
    {
        CellType.Minutes => word is "min" or "mins" or "minute" or "minutes" or "minuten" or "hhmm" or "hmm" or "hh" or "mm" ? 1
            : word is "h" or "hr" or "hrs" or "hour" or "hours" or "std" or "stunde" or "stunden" ? 60
            : word is "s" or "sec" or "secs" or "sek" or "seconds" or "sekunden" ? 1m / 60 : null,
        CellType.Kilometres => word is "km" or "kilometer" or "kilometers" or "kilometres" ? 1
            : word is "m" or "meter" or "meters" or "metres" ? 0.001m : word is "mi" or "miles" or "meilen" ? KmPerMile : null,
        CellType.Kilograms => word is "kg" or "kgs" or "kgm" or "kilo" or "kilos" or "kilogramm" or "kilogram" or "kilograms" ? 1
            : word is "t" or "to" or "ton" or "tons" or "tonne" or "tonnes" or "tonnen" or "tne" or "mt" ? 1000
            : word is "g" or "gr" or "grm" or "gram" or "gramm" or "grams" ? 0.001m : word is "lb" or "lbs" or "lbr" or "pounds" ? KgPerPound : null,
        CellType.Money => word is "€" or "eur" or "euro" or "euros" ? 1 : word is "ct" or "cent" or "cents" ? 0.01m : null,
        CellType.Percent => word is "%" or "percent" or "prozent" or "pct" ? 1 : null,
        CellType.Load => IsLoad(word) ? 1 : Array.IndexOf(LoadingMetreKeys, word) >= 0 ? UnitsPerLoadingMetre : null,
        CellType.Whole => word is "stk" or "stuck" or "pcs" or "x" or "lkw" or "trucks" or "stops" or "stopps" ? 1 : null,
        CellType.Degrees => word is "deg" or "degrees" or "grad" or "°" ? 1 : null,
        _ => null,
    };

    public static bool IsLoad(string word) =>
        word is "unit" or "units" or "pal" or "pall" or "pallet" or "pallets" or "palette" or "paletten" or "stellplatz" or "stellplatze" or "stellplatzen"
            or "stpl" or "stp" or "sp" or "ep" or "epal" or "fp" or "le" or "lu" or "spaces" or "einheiten"
            or "plt" or "plts" or "europalette" or "europaletten"
            or "palettes" or "palet" or "palety";

    /// <summary>Whether the word is a unit of anything. A title with a unit of the wrong kind is not taken for the column.</summary>
    public static bool IsUnit(string word) =>
        word is "ldm" or "lademeter" or "cbm" or "kartons" or "cartons" or "colli" or "days" or "tage" or "ft" or "teur" or "rad"
        || Array.Exists([CellType.Minutes, CellType.Kilometres, CellType.Kilograms, CellType.Money, CellType.Percent], type => word != "to" && Factor(type, word) is not null);
}
