using DssDr.Domain.Units;
using DssDr.Domain.Wording;

namespace DssDr.Web.Features.Scenarios.Results;

/// <summary>
/// How much less the second of two plans costs; negative where it costs more. Between the two <em>cheapest</em> plans, the saving is proven
/// to lie from <paramref name="Least"/> to <paramref name="Most"/>. An end is null where its bound is missing.
/// </summary>
public sealed record Saving(Money Amount, Money? Least, Money? Most)
{
    internal static Saving None { get; } = new(default, default(Money), default(Money));

    internal bool IsExact => Least == Amount && Most == Amount;

    /// <summary>Whether the range leaves it open if this is a saving at all.</summary>
    internal bool IsInDoubt => !IsExact && !(Least?.Cents > 0) && !(Most?.Cents < 0);

    internal string Range => IsExact ? T("proven to the cent") : (Least, Most) switch
    {
        ({ } least, { } most) => T($"proven between {Format.Money(least)} and {Format.Money(most)}"),
        ({ } least, null) => T($"proven at least {Format.Money(least)}"),
        (null, { } most) => T($"proven at most {Format.Money(most)}"),
        _ => T("not proven"),
    };

    /// <summary>Whether it saves or costs more, and how much.</summary>
    internal string Words => Amount.Cents switch
    {
        > 0 => T($"saves {Format.Money(Amount)}"),
        < 0 => T($"costs {Format.Money(new Money(-Amount.Cents))} more"),
        _ => T("saves nothing"),
    };

    internal static Saving Between(Outcome before, Outcome after) => new(before.Cost - after.Cost, before.Bound - after.Cost, before.Cost - after.Bound);

    internal static Saving Sum(IEnumerable<Saving> parts) => parts.Aggregate(None, (a, b) => new(a.Amount + b.Amount, a.Least + b.Least, a.Most + b.Most));
}
