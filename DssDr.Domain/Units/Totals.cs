namespace DssDr.Domain.Units;

internal static class Totals
{
    public static Money Total<T>(this IEnumerable<T> items, Func<T, Money> of) => new(items.Sum(i => of(i).Cents));

    public static Load Total<T>(this IEnumerable<T> items, Func<T, Load> of) => new(items.Sum(i => of(i).Hundredths));

    public static Distance Total<T>(this IEnumerable<T> items, Func<T, Distance> of) => new(items.Sum(i => of(i).Metres));

    public static Duration Total<T>(this IEnumerable<T> items, Func<T, Duration> of) => new(items.Sum(i => of(i).Seconds));

    public static Weight Total<T>(this IEnumerable<T> items, Func<T, Weight> of) => new(items.Sum(i => of(i).Grams));
}
