using DssDr.Domain.Units;
using DssDr.Domain.Wording;

namespace DssDr.Domain.Agreements.Billing;

/// <summary>How far an invoice may differ from what is owed for a tour or a consignment. A limit of zero is not set.</summary>
internal sealed record Tolerance(long Cents = 0, decimal Percent = 0)
{
    private const decimal MostAmount = 10_000, MostPercent = 20;

    public int Id { get; init; } = 1;

    public Phrase Words => (Cents > 0, Percent > 0) switch
    {
        (true, true) => P($"up to {new Money(Cents):C} and up to {Percent:#,0.##} %"),
        (true, false) => P($"up to {new Money(Cents):C}"),
        (false, true) => P($"up to {Percent:#,0.##} %"),
        _ => P($"none|limit"),
    };

    /// <exception cref="RefusalException">A limit is out of range.</exception>
    public static Tolerance Of(decimal amount, decimal percent)
    {
        RefusalException.Unless(amount is >= 0 and <= MostAmount, T($"The tolerance is an amount from 0 to {Format.Amount(MostAmount)}."));
        RefusalException.Unless(percent is >= 0 and <= MostPercent, T($"The tolerance is a percentage from 0 to {MostPercent}."));
        return new(Money.FromAmount(amount).Cents, Math.Round(percent, 2));
    }

    /// <summary>Whether the difference, in either direction, keeps each limit that is set.</summary>
    public bool Covers(Money difference, Money owed) => Math.Abs(difference.Cents) is var size
        && (size == 0 || ((Cents > 0 || Percent > 0) && (Cents == 0 || size <= Cents) && (Percent == 0 || size * 100m <= Percent * owed.Cents)));
}
