using DssDr.Domain.Units;
using DssDr.Domain.Wording;

namespace DssDr.Domain.Tariffs;

/// <summary>A row's freight for a billed quantity.</summary>
internal readonly record struct BilledRow(Rate Rate, decimal Quantity)
{
    public Money Freight { get; } = Rate.FreightAt(Quantity);
}

/// <summary>The way from a row of the card to the freight that is billed.</summary>
/// <param name="Billed">The listed band, or a higher one that is cheaper.</param>
/// <param name="Charged">With the minimum charge.</param>
/// <param name="Total">With diesel and toll.</param>
internal readonly record struct Freight(BilledRow Listed, BilledRow Billed, Money Charged, Money Total);

/// <summary>A card's rows for one depot, zone and truck type, and the freight that they give.</summary>
internal sealed class RateColumn(CardTerms terms, IEnumerable<Rate> rates)
{
    private readonly Rate[] _rows = [.. rates.OrderBy(rate => rate.From)];

    /// <summary>Lowest first.</summary>
    public IReadOnlyList<Rate> Rows => _rows;

    /// <summary>The ranges of steps that have a price, one for each row. Within one, the freight never falls.</summary>
    public IEnumerable<(long First, long Last)> Pieces => _rows
        .Select((row, i) => (First: FirstStep(i), Last: Math.Min(FirstStep(i + 1) - 1, row.To is { } to ? (long)(to / terms.Step) : long.MaxValue)))
        .Where(piece => piece.First <= piece.Last);

    /// <summary>Null above the upper end of the row that holds the quantity.</summary>
    /// <param name="steps">As <see cref="Scale"/> counts them.</param>
    public Freight? Bill(long steps)
    {
        var quantity = Quantity(steps);
        var row = RowOf(quantity);
        if (quantity > _rows[row].To)
        {
            return null;
        }

        var listed = new BilledRow(_rows[row], quantity);
        var billed = listed;
        while (terms.BillNextBreak && ++row < _rows.Length)
        {
            var higher = new BilledRow(_rows[row], _rows[row].From);
            billed = higher.Freight < billed.Freight ? higher : billed;
        }

        var charged = new Money(Math.Max(billed.Freight.Cents, terms.MinimumCharge.Cents));
        var percent = terms.SurchargePercent + terms.TollPercent;
        return new(listed, billed, charged, percent == 0 ? charged : Money.FromAmount(charged.Amount * (100 + percent) / 100));
    }

    /// <summary>"20 units: its rates end at 5 units", for steps that have no price.</summary>
    public Phrase Beyond(long steps)
    {
        var quantity = Quantity(steps);
        var row = RowOf(quantity);
        var (asked, end) = (terms.Words(quantity), terms.Words(_rows[row].To ?? 0));
        return row == _rows.Length - 1 ? P($"{asked}: its rates end at {end}") : P($"{asked}: the band ends at {end}");
    }

    private decimal Quantity(long steps) => Math.Max(steps * terms.Step, _rows[0].From);

    private long FirstStep(int row) => row == 0 ? 0 : row == _rows.Length ? long.MaxValue : (long)Math.Ceiling(_rows[row].From / terms.Step);

    private int RowOf(decimal quantity)
    {
        var (low, high) = (0, _rows.Length - 1);
        while (low < high)
        {
            var middle = (low + high + 1) / 2;
            (low, high) = _rows[middle].From <= quantity ? (middle, high) : (low, middle - 1);
        }

        return low;
    }
}
