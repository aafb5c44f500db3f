using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace DssDr.Optimization.Labelling;

/// <summary>A label: one end of a walk, from its depot or from its last stop, up to and with some store.</summary>
internal struct Stage
{
    /// <summary>The neighbours that it remembers.</summary>
    public const ulong Memory = (1 << Neighbourhoods.Most) - 1;

    /// <summary>From the depot: the depots where it has not loaded. From the last stop: those that it needs.</summary>
    public const int FirstDepot = Neighbourhoods.Most;

    /// <summary>One bit for each level up to its highest zone, so that a lower zone is a subset.</summary>
    public const int FirstLevel = 32;

    public Vector256<int> Use;
    public ulong Marks;

    /// <summary>The cuts in which it has an order too many, so that one more costs their penalty.</summary>
    public UInt128 Cuts;

    /// <summary>The stage before it, by its number and node. A root has the node -1, and its set of depots as the number.</summary>
    public int Parent;
    public short From;
    public short Drop;

    public readonly int Cost
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Use.ToScalar();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly int At(int lane) => Unsafe.Add(ref Unsafe.As<Vector256<int>, int>(ref Unsafe.AsRef(in Use)), lane);
}
