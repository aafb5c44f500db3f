using DssDr.Domain.Network;

namespace DssDr.Web.Features.Demo;

/// <summary>The step in which loads come; the value is that step in hundredths of a unit.</summary>
internal enum LoadStep
{
    Hundredths = 1,
    Halves = 50,
    Whole = 100,
}

/// <summary>What kind of synthetic day to make. Equal options give equal data.</summary>
internal sealed record SyntheticOptions
{
    public const int MostStores = 1500;

    public int Seed { get; init; } = 1;

    public DateOnly Date { get; init; } = new(2027, 1, 11);

    /// <summary>Each has about three orders.</summary>
    public int Stores { get; init; } = 120;

    /// <summary>The three depots lie within a few kilometres of it. The default is near Unna.</summary>
    public GeoPoint Hub { get; init; } = new(51.52, 7.70);

    /// <summary>Stores lie within this straight distance of the hub, or farther where too few towns do.</summary>
    public double RadiusKm { get; init; } = 330;

    /// <summary>The capacity of all trucks as a multiple of the day's load. Below about 1, trucks are short.</summary>
    public double FleetCover { get; init; } = 1.35;

    public decimal DetourPercent { get; init; } = 20;

    public int TourMinutes { get; init; } = 480;

    /// <summary>Whether providers stray from the two limits above, by up to 5 points and 30 minutes.</summary>
    public bool LimitsDiffer { get; init; }

    /// <summary>The mean; a store takes this, or a sixth more or less.</summary>
    public int ServiceMinutes { get; init; } = 60;

    public LoadStep LoadStep { get; init; } = LoadStep.Whole;

    /// <summary>Whether one store has twenty small orders.</summary>
    public bool BusyStore { get; init; }

    /// <summary>Whether weights, stop limits, breaks, free stops, minimum charges, surcharges, tolls and flat prices are in use.</summary>
    public bool ContractTerms { get; init; }

    /// <summary>Whether orders have weights, carriers have rate cards and join orders, and a provider bills loading metres.</summary>
    public bool RateCards { get; init; }

    /// <summary>Whether places have hours, drivers take breaks, and the retailer has a few trucks of its own.</summary>
    public bool Clock { get; init; }

    /// <summary>Whether a fifth of the orders may arrive a day later.</summary>
    public bool LatestDates { get; init; }

    /// <summary>Whether there is a full distance table. It has a row for each ordered pair of places, so leave it out of very large days.</summary>
    public bool RoadDistances { get; init; } = true;
}
