using System.Runtime.CompilerServices;

namespace DssDr.Optimization.Search;

/// <summary>What a draft costs, and how far it is past its limits.</summary>
internal struct Bill
{
    /// <summary>Unrounded. Infinite where it has no price, or breaks a rule that no fine buys off.</summary>
    public double Cents;

    public double Driven;

    /// <summary>Seconds past windows and limits, metres past the detour limit, and the share of a truck that is too much.</summary>
    public double Late, Astray, Overload;

    public static Bill None => new() { Cents = double.PositiveInfinity };

    public readonly bool IsPriced => Cents < double.PositiveInfinity;

    public readonly bool IsValid => IsPriced && Late + Astray + Overload == 0;
}

/// <summary>
/// Lets the search pass through plans that break a limit. Each fine rises while the plan breaks its limit and falls while it does not,
/// so the search stays near the edge of what is valid, where the good plans are.
/// </summary>
internal sealed class Fines
{
    /// <summary>A fine falls by this share of the pace at which it rises, and at most to its first value over the range.</summary>
    private const double Easing = 0.5, Range = 30;

    private double _late, _astray, _overload;
    private int _invalidSteps;

    /// <summary>Cents for each metre. A tariff is flat in distance, but shorter tours leave room for savings.</summary>
    public double Slope { get; set; }

    public double Late { get; private set; }

    public double Astray { get; private set; }

    public double Overload { get; private set; }

    /// <summary>Sets the fines by the cents, metres and seconds of a usual stop, and the stops of a usual tour.</summary>
    public void Reset(double cents, double metres, double seconds, double stops)
    {
        (Late, Astray, Overload) = (4 * cents / seconds, 4 * cents / metres, 4 * cents * stops);
        (_late, _astray, _overload, _invalidSteps) = (Late / Range, Astray / Range, Overload / Range, 0);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Weigh(in Bill bill) =>
        bill.Cents + (Slope * bill.Driven) + (Late * bill.Late) + (Astray * bill.Astray) + (Overload * bill.Overload);

    /// <param name="pace">The share by which a fine rises in a step.</param>
    public void Adapt(DraftPlan plan, double pace)
    {
        _invalidSteps = plan.IsValid ? 0 : _invalidSteps + 1;
        var (up, down) = (1 + (_invalidSteps * pace > 1 ? 8 * pace : pace), 1 - (pace * Easing));
        Late = Math.Clamp(Late * (plan.LateTours > 0 ? up : down), _late, 1e18);
        Astray = Math.Clamp(Astray * (plan.AstrayTours > 0 ? up : down), _astray, 1e18);
        Overload = Math.Clamp(Overload * (plan.OverloadedTours > 0 ? up : down), _overload, 1e18);
    }
}
