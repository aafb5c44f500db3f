using System.Globalization;
using System.Text.Json.Serialization;

namespace DssDr.Domain.Units;

/// <summary>A load in hundredths of a pallet space.</summary>
public readonly record struct Load(long Hundredths) : IComparable<Load>
{
    [JsonIgnore]
    public decimal Units => Hundredths / 100m;

    public static Load FromUnits(decimal units) => new(Rounding.Whole(units * 100));

    public static Load operator +(Load a, Load b) => new(a.Hundredths + b.Hundredths);

    public static Load operator -(Load a, Load b) => new(a.Hundredths - b.Hundredths);

    public static bool operator <(Load a, Load b) => a.Hundredths < b.Hundredths;

    public static bool operator >(Load a, Load b) => a.Hundredths > b.Hundredths;

    public static bool operator <=(Load a, Load b) => a.Hundredths <= b.Hundredths;

    public static bool operator >=(Load a, Load b) => a.Hundredths >= b.Hundredths;

    public int CompareTo(Load other) => Hundredths.CompareTo(other.Hundredths);

    public override string ToString() => Units.ToString("#,0.##", CultureInfo.InvariantCulture);
}
