using DssDr.Domain.Units;
using DssDr.Domain.Wording;

namespace DssDr.Domain.Agreements;

/// <summary>Why a revision needs no approver.</summary>
/// <param name="AgainstVersion">The last plan that an approver approved. Measured against that, small steps cannot add up.</param>
internal sealed record SmallRevision(int AgainstVersion, long ChangeCents, long LimitCents)
{
    internal bool IsBelowLimit => Math.Abs(ChangeCents) < LimitCents;

    internal Phrase Words =>
        $"{new Money(ChangeCents):signed} against version {AgainstVersion}, below the limit of {new Money(LimitCents):C}";
}
