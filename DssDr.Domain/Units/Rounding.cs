namespace DssDr.Domain.Units;

internal static class Rounding
{
    /// <summary>The one rounding rule: half away from zero.</summary>
    public static long Whole(decimal value) => (long)Math.Round(value, MidpointRounding.AwayFromZero);
}
