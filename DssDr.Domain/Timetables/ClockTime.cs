using System.Text.Json.Serialization;
using DssDr.Domain.Units;
using DssDr.Domain.Wording;
using static System.FormattableString;

namespace DssDr.Domain.Timetables;

/// <summary>A time on the wall clock, in seconds from the delivery date's midnight. It is negative on the evening before.</summary>
internal readonly record struct ClockTime(long Seconds) : IWorded
{
    public const long Day = 86_400;

    /// <summary>-1 on the day before, 1 on the day after.</summary>
    public int Days => (int)Math.Floor((double)Seconds / Day);

    /// <summary>"06:30", cut to the minute.</summary>
    public string Face => Invariant($"{(Seconds - (Days * Day)) / 3600:00}:{(Seconds - (Days * Day)) / 60 % 60:00}");

    /// <summary>"06:30", "24:00", "22:00 the day before".</summary>
    [JsonIgnore]
    public Phrase Words => Seconds == Day ? Phrase.AsIs("24:00") : Days switch
    {
        0 => Phrase.AsIs(Face),
        -1 => P($"{Face} the day before"),
        1 => P($"{Face} the day after"),
        < 0 => P($"{Face}, {-Days} days before"),
        _ => P($"{Face}, {Days} days after"),
    };

    public static ClockTime Of(TimeOnly time) => new(time.Ticks / TimeSpan.TicksPerSecond);

    public static ClockTime operator +(ClockTime time, Duration span) => new(time.Seconds + span.Seconds);

    public static Duration operator -(ClockTime later, ClockTime earlier) => new(later.Seconds - earlier.Seconds);

    public DateTime On(DateOnly deliveryDate) => deliveryDate.ToDateTime(TimeOnly.MinValue).AddSeconds(Seconds);

    public override string ToString() => Words.ToString();
}
