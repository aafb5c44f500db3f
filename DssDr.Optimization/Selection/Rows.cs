using DssDr.Optimization.Model;

namespace DssDr.Optimization.Selection;

/// <summary>A row beyond those for orders and fleets.</summary>
internal abstract record SideRow(int Limit, bool AtLeast);

/// <summary>
/// A rank-1 cut: add up some order rows with whole weights, divide, and round both sides down. Every plan satisfies it.
/// With three orders and a divisor of 2 it says that only one tour can take two of the three.
/// </summary>
internal sealed record Cut(int[] Orders, int[] Weights, int Divisor) : SideRow(Weights.Sum() / Divisor, AtLeast: false)
{
    /// <summary>By store: whether a walk that calls there still remembers the cut. Tours always do.</summary>
    public bool[]? Memory { get; init; }

    /// <summary>The same for the same cut, however its orders are arranged.</summary>
    public long Key { get; } = KeyOf(Orders, Weights, Divisor);

    public static long KeyOf(int[] orders, int[] weights, int divisor)
    {
        long key = divisor;
        for (var i = 0; i < orders.Length; i++)
        {
            var mixed = ((orders[i] * 8L) + weights[i]) * 6364136223846793005;
            key += mixed * (mixed >>> 29);
        }

        return key;
    }
}

/// <summary>One side of a branch, or a cut on capacity.</summary>
internal sealed record Branch(Sum Sum, int Limit, bool AtLeast) : SideRow(Limit, AtLeast);

internal enum SumKind
{
    /// <summary>Orders left unplanned.</summary>
    Unplanned,

    /// <summary>Tours of the fleets.</summary>
    Tours,

    /// <summary>Tours of the fleets that call at store A.</summary>
    Visits,

    /// <summary>Tours that call at stores A and B.</summary>
    StorePair,

    /// <summary>Order A on no tour.</summary>
    Single,

    /// <summary>Tours and consignments that take orders A and B.</summary>
    OrderPair,

    /// <summary>Tours of the fleets that take order A.</summary>
    OrderOn,

    /// <summary>Tours of the fleets that call at any store of a region.</summary>
    Region,
}

/// <summary>A count that is a whole number in every plan. Where pairs of orders and each order's fleet are whole, so is the LP's solution.</summary>
/// <param name="Fleets">By fleet: whether it counts. Null: all do.</param>
/// <param name="Region">By store: whether it is in the region. Null for the other kinds.</param>
internal readonly record struct Sum(SumKind Kind, int A = 0, int B = 0, bool[]? Fleets = null, bool[]? Region = null)
{
    /// <summary>Whether a region also counts its stores' orders that are on no tour. Only cuts on capacity do.</summary>
    public bool CountsShipped { get; init; }

    /// <summary>Whether it counts a tour by its stores and its fleet alone.</summary>
    public bool IsOnStores => Kind is SumKind.Visits or SumKind.StorePair or SumKind.Region;

    public bool Counts(ReadOnlySpan<int> orders, ReadOnlySpan<int> stores, int fleet) => fleet < 0
        ? (Kind == SumKind.Unplanned && fleet == Candidate.Unplanned) || (Kind == SumKind.Single && orders.Contains(A))
            || (Kind == SumKind.OrderPair && orders.Contains(A) && orders.Contains(B)) || (CountsShipped && Enters(stores))
        : (Fleets is null || Fleets[fleet]) && Kind switch
        {
            SumKind.Tours => true,
            SumKind.Visits => stores.Contains(A),
            SumKind.StorePair => stores.Contains(A) && stores.Contains(B),
            SumKind.OrderPair => orders.Contains(A) && orders.Contains(B),
            SumKind.OrderOn => orders.Contains(A),
            SumKind.Region => Enters(stores),
            _ => false,
        };

    public bool Enters(ReadOnlySpan<int> stores)
    {
        foreach (var store in stores)
        {
            if (Region![store])
            {
                return true;
            }
        }

        return false;
    }

    public bool Counts(Candidate candidate) => Counts(candidate.Orders, candidate.Stores, candidate.Fleet);
}
