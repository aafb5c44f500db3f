using System.Runtime.CompilerServices;
using DssDr.Domain;
using DssDr.Domain.Network;

namespace DssDr.Optimization.Model;

/// <summary>Metres and seconds between places, as flat square tables.</summary>
internal sealed class Legs
{
    /// <summary>Stands for "no road". It is past every limit, and three of it still fit an int.</summary>
    public const int NoRoad = 1 << 29;

    private Legs(int size)
    {
        Size = size;
        AllMetres = new int[size * size];
        AllSeconds = new int[size * size];
    }

    public int Size { get; }

    public int[] AllMetres { get; }

    public int[] AllSeconds { get; }

    public static Legs Between(Day day, IPlace[] places, int threads)
    {
        var legs = new Legs(places.Length);
        Workers.ForEach(places.Length, places.Length > 300 ? threads : 1, (_, from) =>
        {
            for (var to = 0; to < places.Length; to++)
            {
                var leg = from == to ? default(Leg) : day.Leg(places[from], places[to]);
                legs.AllMetres[(from * places.Length) + to] = (int)Math.Min(leg?.Distance.Metres ?? NoRoad, NoRoad);
                legs.AllSeconds[(from * places.Length) + to] = (int)Math.Min(leg?.Duration.Seconds ?? NoRoad, NoRoad);
            }
        });
        return legs;
    }

    /// <summary>A limit, kept below <see cref="NoRoad"/>.</summary>
    public static int Limit(long value) => (int)Math.Clamp(value, -1, NoRoad - 1);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Metres(int from, int to) => AllMetres[(from * Size) + to];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Seconds(int from, int to) => AllSeconds[(from * Size) + to];

    public Legs Among(int[] places)
    {
        var legs = new Legs(places.Length);
        var cell = 0;
        foreach (var from in places)
        {
            foreach (var to in places)
            {
                legs.AllMetres[cell] = Metres(from, to);
                legs.AllSeconds[cell++] = Seconds(from, to);
            }
        }

        return legs;
    }
}
