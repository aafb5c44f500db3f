using System.Globalization;
using System.Text.Json.Serialization;

namespace DssDr.Domain.Units;

/// <summary>A length in whole metres.</summary>
public readonly record struct Distance(long Metres) : IComparable<Distance>
{
    [JsonIgnore]
    public decimal Km => Metres / 1000m;

    public static Distance FromKm(decimal km) => new(Rounding.Whole(km * 1000));

    public static Distance operator +(Distance a, Distance b) => new(a.Metres + b.Metres);

    public static Distance operator -(Distance a, Distance b) => new(a.Metres - b.Metres);

    public static bool operator <(Distance a, Distance b) => a.Metres < b.Metres;

    public static bool operator >(Distance a, Distance b) => a.Metres > b.Metres;

    public static bool operator <=(Distance a, Distance b) => a.Metres <= b.Metres;

    public static bool operator >=(Distance a, Distance b) => a.Metres >= b.Metres;

    public int CompareTo(Distance other) => Metres.CompareTo(other.Metres);

    public override string ToString() => Km.ToString("#,0.0## 'km'", CultureInfo.InvariantCulture);
}
