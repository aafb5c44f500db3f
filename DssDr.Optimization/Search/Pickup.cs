using System.Numerics;
using DssDr.Optimization.Model;
using DssDr.Optimization.Routes;

namespace DssDr.Optimization.Search;

/// <summary>A run through the depots, with all that pricing a draft needs of it.</summary>
internal sealed class Pickup
{
    /// <summary>With more depots than this, their orders are too many to try, and only the quickest and shortest are.</summary>
    private const int MostPermuted = 4;

    private Pickup(Instance instance, int depots, Sequence run)
    {
        (Calls, Start, Metres, Seconds, Loading) = (run.Calls, run.Calls[^1], run.Metres, run.Seconds, instance.Runs.Loading(depots));
        (StartPlace, HomePlace) = (instance.DepotPlace(Start), instance.DepotPlace(Calls[0]));
        for (var i = 0; i < Calls.Length; i++)
        {
            var place = instance.DepotPlace(Calls[i]);
            var call = Stretch.At(instance.Hours[place], instance.Depots[Calls[i]].Loading.Seconds);
            Stretch = i == 0 ? call : Stretch.Then(instance.Legs.Seconds(instance.DepotPlace(Calls[i - 1]), place), call);
        }
    }

    public int[] Calls { get; }

    public int Start { get; }

    public int StartPlace { get; }

    public int HomePlace { get; }

    public long Metres { get; }

    public long Seconds { get; }

    public long Loading { get; }

    public Stretch Stretch { get; }

    /// <summary>The runs worth trying for a set of depots, the quickest first for each start depot.</summary>
    public static Pickup[] Through(Instance instance, int depots)
    {
        var anyOrder = BitOperations.PopCount((uint)depots) <= MostPermuted
            && (Array.Exists(instance.Contracts.Groups, group => group.Returns)
                || Array.Exists(instance.Hours[instance.Stores.Length..], hours => !hours.IsAlways));
        List<Pickup> pickups = [];
        for (var start = 0; start < instance.Depots.Length; start++)
        {
            foreach (var run in anyOrder ? instance.Runs.All(depots, start) : instance.Runs.Front(depots, start))
            {
                pickups.Add(new Pickup(instance, depots, run));
            }
        }

        return [.. pickups];
    }
}
