namespace DssDr.Optimization.Bounding;

/// <summary>How boldly the shares move from pass to pass, and when more passes are not worth their time. No bound rests on it.</summary>
internal sealed class Pace(long patience)
{
    private const int StalledPasses = 5, MostRaises = 4;
    private const double Close = 0.003;
    private double _fitted = double.NegativeInfinity, _best = double.NegativeInfinity;
    private int _stalled, _raises;

    /// <summary>For <see cref="ShareFitter.Fit"/>.</summary>
    public double Reach { get; private set; } = 0.1;

    /// <summary>
    /// The part of each fitted share that is given away, which costs the bound less than mending the many near ties would.
    /// </summary>
    public double Margin { get; private set; } = 0.02;

    public long Patience { get; private set; } = patience;

    public bool IsSettled { get; private set; }

    /// <summary>Whether the fitted total has come to rest, and the bound is close to it.</summary>
    public bool IsRipe { get; private set; }

    /// <summary>Takes a pass's results, and returns whether the searches get more steps from now on.</summary>
    /// <param name="fitted">The total that the pass began with.</param>
    /// <param name="lost">What its checks took off.</param>
    /// <param name="isGuessing">Whether searches that were cut short hold the total down.</param>
    public bool Next(double fitted, double lost, double bound, bool isGuessing)
    {
        Reach = Math.Clamp(Reach * (lost < 0.25 * (fitted - _fitted) && double.IsFinite(_fitted) ? 1.15 : 0.88), 0.01, 0.15);
        Margin *= 0.7;
        IsRipe |= Math.Abs(fitted - _fitted) < Close * Math.Abs(bound) / 4 && lost < Close * Math.Abs(bound);
        _stalled = bound > _best + ((isGuessing ? 1e-3 : 3e-5) * Math.Abs(bound)) ? 0 : _stalled + 1;
        (_fitted, _best) = (fitted, Math.Max(_best, bound));
        if (_stalled < StalledPasses)
        {
            return false;
        }

        IsSettled = !isGuessing || ++_raises > MostRaises;
        (_stalled, Patience, Reach, Margin) = (0, 4 * Patience, Math.Max(Reach, 0.03), 0.003);
        return !IsSettled;
    }
}
