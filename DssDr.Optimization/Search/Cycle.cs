namespace DssDr.Optimization.Search;

/// <summary>
/// One cooling from hot to cold. Cycles grow, so that there is a good plan early, and the last ends a little before the time limit, however
/// small a share of a thread the search gets.
/// </summary>
internal sealed class Cycle
{
    /// <summary>A cycle begins at a heat drawn between the first two, as days differ in what they need, and ends at the last.</summary>
    private const double Hot = 1.6, Warm = 0.4, Cold = 0.02;

    /// <summary>In steps for each order: the first cycle, and the longest.</summary>
    private const double First = 10, Longest = 300;

    /// <summary>After a cycle that saved nothing, most but the last begin by melting the plan: this heat, for this share of it.</summary>
    private const double Melt = 20, MeltFor = 0.04, Melting = 0.7;

    private const double Growth = 3, LeastPace = 0.002;

    /// <summary>The share of the time left that a cycle may take. The rest is for recombining.</summary>
    private const double MostTime = 0.88;

    private readonly TimeSpan? _time;
    private readonly double _steps, _hot;
    private readonly bool _isLast, _melts;
    private double _progress;
    private long _done;

    public Cycle(Cycle? before, bool wasFruitless, int orders, TimeSpan? timeLeft, Dice dice)
    {
        var (longest, took) = (100 + (Longest * orders), before?._time - timeLeft);
        _steps = before is null ? 100 + (First * orders) : Math.Min(Growth * before._steps, longest);
        _time = timeLeft > TimeSpan.Zero ? timeLeft : null;
        _isLast = _time < took * (before?._steps < longest ? 2 * Growth : 1.8);
        _hot = _time < took / 2 ? Math.Sqrt(Warm * Cold) : Warm * Math.Pow(Hot / Warm, dice.Share());
        _melts = wasFruitless && !_isLast && dice.Chance(Melting);
    }

    public bool IsOver => _progress >= 1;

    public double Heat => _melts && _progress < MeltFor ? Melt : _hot * Math.Pow(Cold / _hot, _progress);

    /// <summary>How fast the fines adapt.</summary>
    public double Pace => Math.Max(LeastPace, 20 / _steps);

    /// <summary>The time spent on its steps.</summary>
    public TimeSpan Work { get; private set; }

    public void Advance(int steps, TimeSpan work, TimeSpan? timeLeft)
    {
        (_done, Work) = (_done + steps, Work + work);
        _progress = Math.Max(_isLast ? 0 : _done / _steps, (1 - (timeLeft / _time)) / MostTime ?? 0);
    }
}
