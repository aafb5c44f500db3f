using System.Runtime.CompilerServices;

namespace DssDr.Optimization.Search;

/// <summary>
/// Seeded random numbers (xorshift*). A seeded <see cref="Random"/> takes several times as long, and a step draws dozens.
/// </summary>
internal sealed class Dice(int seed)
{
    private ulong _state = ((ulong)seed + 1) * 0x9E3779B97F4A7C15;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ulong Bits()
    {
        _state ^= _state >> 12;
        _state ^= _state << 25;
        _state ^= _state >> 27;
        return _state * 0x2545F4914F6CDD1D;
    }

    public int Below(int count) => (int)(((Bits() >> 32) * (ulong)count) >> 32);

    /// <summary>Between 0 and 1, and neither of them.</summary>
    public double Share() => ((long)(Bits() >> 12) + 0.5) / (1L << 52);

    public bool Chance(double share) => Share() < share;
}
