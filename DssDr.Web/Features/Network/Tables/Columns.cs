using DssDr.Domain;

namespace DssDr.Web.Features.Network.Tables;

/// <summary>The bounds and choices that several tables share. The upper bounds catch slips of the keyboard, not real values.</summary>
internal static class Columns
{
    public static readonly Bounds Units = new(0.01m, 10_000, Decimals: 2);
    public static readonly Bounds Kilograms = new(0.001m, 1_000_000, Decimals: 3);
    public static readonly Bounds Minutes = new(0, 100_000, Decimals: 2);
    public static readonly Bounds Amount = new(0, 1_000_000, Decimals: 2, Shown: 2);
    public static readonly Bounds Price = new(0, 1_000_000, Decimals: 6, Shown: 2);
    public static readonly Bounds FromZero = new(0, 10_000, Decimals: 0);
    public static readonly Bounds FromOne = new(1, 10_000, Decimals: 0);
    public static readonly Bounds Percent = new(-100, 1000, Decimals: 4);

    public static IEnumerable<Choice> AnyStore(PlanningData data) => data.Stores.Select(s => new Choice(s.Id, s.Name));

    public static IEnumerable<Choice> AnyDepot(PlanningData data) => data.Depots.Select(d => new Choice(d.Id, d.Name));

    public static IEnumerable<Choice> AnyPlace(PlanningData data) => AnyDepot(data).Concat(AnyStore(data));

    public static IEnumerable<Choice> AnyProvider(PlanningData data) => data.Providers.Select(p => new Choice(p.Id, p.Name));

    public static IEnumerable<Choice> AnyTruckType(PlanningData data) => data.VehicleTypes.Select(v => new Choice(v.Id, null));

    public static T? Map<T>(this decimal? value, Func<decimal, T> convert)
        where T : struct => value is { } given ? convert(given) : null;
}
