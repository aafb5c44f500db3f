using DssDr.Domain.Wording;

namespace DssDr.Domain.Plans;

public enum Rule
{
    /// <summary>The plan names an order, place, provider, truck type or carrier that the day does not have.</summary>
    UnknownName,
    Depots,
    Stops,
    MostStops,
    Capacity,
    Weight,
    TruckAdmitted,
    Road,
    Duration,
    Detour,
    Zone,
    Rates,
    CarrierSize,
    Fleet,
    EachOrderOnce,

    /// <summary>Orders are in one consignment that cannot be.</summary>
    Joining,

    /// <summary>A place is closed, or is reached after it closes.</summary>
    Window,
    Driving,
}

/// <summary>A broken rule, in words and with its figures: "detour 28.0 %, LSP1 allows 20 %".</summary>
public sealed record Violation(Rule Rule, string Message)
{
    internal Violation(Rule rule, Phrase words)
        : this(rule, "") => Text = new(words);

    /// <summary>In English.</summary>
    public string Message { get => Text.English; init => Text = new(value); }

    internal Phrase Words => Text.Words;

    internal Said Text { get; init; } = new(Message);
}
