using DssDr.Domain.Units;
using DssDr.Domain.Wording;

namespace DssDr.Domain.Plans;

/// <summary>What a plan's cost leaves out. It is said before the cost, and a plan that has any shows no saving.</summary>
/// <param name="Unpriced">Tours and shipments without a price.</param>
internal readonly record struct Shortfall(int Unplanned, int Unpriced)
{
    public bool Any => Unplanned + Unpriced > 0;

    /// <summary>"2 orders not carried, 1 price missing". Null where the cost is whole.</summary>
    public Phrase? Words => (Unplanned, Unpriced) switch
    {
        (0, 0) => null,
        (_, 0) => NotCarried,
        (0, _) => Missing,
        _ => P($"{NotCarried}, {Missing}"),
    };

    private Phrase NotCarried => P($"{Phrase.Count(Unplanned, "order")} not carried");

    private Phrase Missing => Unpriced == 1 ? P($"{Unpriced} price missing") : P($"{Unpriced:#,0} prices missing");

    /// <summary>"2 orders not carried · €810.00", or the cost alone.</summary>
    public Phrase Before(Money cost) => Any ? P($"{Words} · {cost:C}") : P($"{cost:C}");
}
