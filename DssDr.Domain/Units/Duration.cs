using System.Globalization;
using System.Text.Json.Serialization;

namespace DssDr.Domain.Units;

/// <summary>A time span in whole seconds.</summary>
public readonly record struct Duration(long Seconds) : IComparable<Duration>
{
    [JsonIgnore]
    public decimal Minutes => Seconds / 60m;

    public static Duration FromMinutes(decimal minutes) => new(Rounding.Whole(minutes * 60));

    public static Duration operator +(Duration a, Duration b) => new(a.Seconds + b.Seconds);

    public static Duration operator -(Duration a, Duration b) => new(a.Seconds - b.Seconds);

    public static bool operator <(Duration a, Duration b) => a.Seconds < b.Seconds;

    public static bool operator >(Duration a, Duration b) => a.Seconds > b.Seconds;

    public static bool operator <=(Duration a, Duration b) => a.Seconds <= b.Seconds;

    public static bool operator >=(Duration a, Duration b) => a.Seconds >= b.Seconds;

    public int CompareTo(Duration other) => Seconds.CompareTo(other.Seconds);

    public override string ToString() => Minutes.ToString("0.## 'min'", CultureInfo.InvariantCulture);
}
