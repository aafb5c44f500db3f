using System.Globalization;
using System.Text.Json.Serialization;

namespace DssDr.Domain.Units;

/// <summary>A weight in whole grams.</summary>
public readonly record struct Weight(long Grams) : IComparable<Weight>
{
    [JsonIgnore]
    public decimal Kg => Grams / 1000m;

    public static Weight FromKg(decimal kg) => new(Rounding.Whole(kg * 1000));

    public static Weight operator +(Weight a, Weight b) => new(a.Grams + b.Grams);

    public static Weight operator -(Weight a, Weight b) => new(a.Grams - b.Grams);

    public static bool operator <(Weight a, Weight b) => a.Grams < b.Grams;

    public static bool operator >(Weight a, Weight b) => a.Grams > b.Grams;

    public static bool operator <=(Weight a, Weight b) => a.Grams <= b.Grams;

    public static bool operator >=(Weight a, Weight b) => a.Grams >= b.Grams;

    public int CompareTo(Weight other) => Grams.CompareTo(other.Grams);

    public override string ToString() => Kg.ToString("#,0.### 'kg'", CultureInfo.InvariantCulture);
}
