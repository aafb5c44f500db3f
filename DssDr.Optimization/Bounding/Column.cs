using DssDr.Optimization.Model;

namespace DssDr.Optimization.Bounding;

/// <summary>Orders that might go together, at a cost that their shares should not exceed. It need not be a valid tour.</summary>
/// <param name="fleet">Negative for a consignment.</param>
internal sealed class Column(int[] orders, int fleet, double cost)
{
    public int[] Orders { get; } = orders;

    public int Fleet { get; } = fleet;

    public double Cost { get; } = cost;

    /// <summary>Whether a search that was cut short completed it without a look at the roads.</summary>
    public bool IsGuessed { get; init; }

    /// <summary>How much of it the fractional plan uses.</summary>
    public double Amount { get; set; }

    public static Column Of(Candidate candidate) => new(candidate.Orders, candidate.Fleet, candidate.Cost);
}
