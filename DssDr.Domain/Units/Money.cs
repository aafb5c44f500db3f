using System.Globalization;
using System.Text.Json.Serialization;

namespace DssDr.Domain.Units;

/// <summary>An amount in whole cents.</summary>
public readonly record struct Money(long Cents) : IComparable<Money>
{
    [JsonIgnore]
    public decimal Amount => Cents / 100m;

    public static Money FromAmount(decimal amount) => new(Rounding.Whole(amount * 100));

    public static Money operator +(Money a, Money b) => new(a.Cents + b.Cents);

    public static Money operator -(Money a, Money b) => new(a.Cents - b.Cents);

    public static bool operator <(Money a, Money b) => a.Cents < b.Cents;

    public static bool operator >(Money a, Money b) => a.Cents > b.Cents;

    public static bool operator <=(Money a, Money b) => a.Cents <= b.Cents;

    public static bool operator >=(Money a, Money b) => a.Cents >= b.Cents;

    public int CompareTo(Money other) => Cents.CompareTo(other.Cents);

    public override string ToString() => Amount.ToString("#,0.00", CultureInfo.InvariantCulture);
}
