using DssDr.Domain.Plans;
using DssDr.Domain.Units;
using DssDr.Domain.Wishes;
using DssDr.Domain.Wording;
using DssDr.Optimization;

namespace DssDr.Web.Features.Plans;

/// <summary>What lists show of a stored plan.</summary>
internal sealed record PlanVersion(
    DateOnly Date, int Version, DateTime CreatedAt, string SnapshotHash, SolveMethod Method, Money Cost, Money? LowerBound, Money? ManualCost, int Tours, int Shipments, int Unplanned)
{
    public string Author { get; init; } = "";

    /// <summary>The author's account, where it was a person.</summary>
    public string? AuthorId { get; init; }

    /// <summary>What this version did to the one that it is based on, in a sentence.</summary>
    public Phrase Change { get; init; } = Phrase.Empty;

    public int? BasedOnVersion { get; init; }

    public VersionStep Step { get; init; }

    public PlanOrigin Origin { get; init; }

    public int Violations { get; init; }

    /// <summary>Tours and shipments without a price, which the cost leaves out.</summary>
    public int Unpriced { get; init; }

    public Shortfall Shortfall => new(Unplanned, Unpriced);

    /// <summary>The cost, after what it leaves out.</summary>
    public Phrase CostWords => Shortfall.Before(Cost);

    /// <summary>"version 3 (Petra: Locked tour 2)".</summary>
    public Phrase Words => Author.Length > 0 ? P($"version {Version} ({Author}: {Change})") : P($"version {Version} ({Change})");

    public int Wishes { get; init; }

    public Money? BoundUnderWishes { get; init; }

    public PlanOptimum? Optimum { get; init; }
}

/// <summary>Whether a version is a change of its own, takes one back, or makes one again.</summary>
internal enum VersionStep
{
    Change,
    Undo,
    Redo,
}

/// <summary>Who adds a version, and why.</summary>
/// <param name="BasedOnVersion">The newest version as the author saw it; null where the date had none.</param>
internal sealed record VersionNote(string Author, Phrase Change, int? BasedOnVersion)
{
    /// <summary>The author's account, where it was a person.</summary>
    public string? AuthorId { get; init; }

    public VersionStep Step { get; init; }

    /// <summary>The locks and wishes that the author removes or changes on purpose. Any other that goes gets a notice.</summary>
    public IReadOnlyList<Wish> MeantWishes { get; init; } = [];

    /// <summary>For a solve, which is stored even where another version has come in between.</summary>
    public bool MayFollowLater { get; init; }
}
