using DssDr.Domain.Tariffs;

namespace DssDr.Domain.Wishes;

/// <summary>Where two rules cannot both be kept, the later kind gives way.</summary>
internal enum RuleKind
{
    AvoidProvider,
    AvoidCarrier,
    Apart,
    AlwaysByCarrier,
    NeverByCarrier,
    Together,
}

/// <summary>A wish for many days. Order numbers change daily, so it speaks of stores and firms.</summary>
internal sealed record StandingRule(RuleKind Kind, IReadOnlyList<string> StoreIds)
{
    public int Id { get; init; }

    /// <summary>Counts its edits, so that one made on an older state can be refused.</summary>
    public int Revision { get; init; }

    /// <summary>The provider or carrier that is avoided. Null for the other kinds.</summary>
    public string? FirmId { get; init; }

    /// <summary>Empty: all.</summary>
    public IReadOnlyList<DayOfWeek> Weekdays { get; init; } = [];

    /// <summary>The first delivery date, where it has one.</summary>
    public DateOnly? From { get; init; }

    /// <summary>The last delivery date, where it has one.</summary>
    public DateOnly? To { get; init; }

    public string Reason { get; init; } = "";

    public string ChangedBy { get; init; } = "";

    /// <summary>UTC.</summary>
    public DateTime ChangedAt { get; init; }

    internal FirmId? Firm => FirmId is null ? null : new(FirmId, Kind == RuleKind.AvoidCarrier);

    internal int FewestStores => Kind is RuleKind.Apart or RuleKind.Together ? 2 : 1;

    public bool HoldsOn(DateOnly date) => !(date < From) && !(date > To) && (Weekdays.Count == 0 || Weekdays.Contains(date.DayOfWeek));

    /// <summary>What is left of it when stores and firms are removed. Null where that says nothing.</summary>
    public StandingRule? Without(Func<string, bool> storeGoes, Func<FirmId, bool> firmGoes)
    {
        string[] left = [.. StoreIds.Where(id => !storeGoes(id))];
        return left.Length < FewestStores || (Firm is { } firm && firmGoes(firm)) ? null
            : left.Length == StoreIds.Count ? this
            : this with { StoreIds = left, Revision = Revision + 1 };
    }
}
