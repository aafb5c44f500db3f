namespace DssDr.Web.Features.Demo;

internal static class Draws
{
    public static double Between(this Random random, double least, double most) => least + (random.NextDouble() * (most - least));

    public static T Pick<T>(this Random random, IReadOnlyList<T> items) => items[random.Next(items.Count)];

    /// <summary>Draws without replacement, and keeps the items' order.</summary>
    public static List<T> Sample<T>(this Random random, IReadOnlyList<T> items, int count) =>
        [.. Enumerable.Range(0, items.Count).OrderBy(_ => random.Next()).Take(count).Order().Select(i => items[i])];
}
