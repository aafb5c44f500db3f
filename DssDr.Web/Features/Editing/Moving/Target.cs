using DssDr.Domain.Editing;
using DssDr.Domain.Wording;

namespace DssDr.Web.Features.Editing.Moving;

internal enum TargetKind
{
    Shipment,
    New,
    Tour,

    /// <summary>Another place in the same tour.</summary>
    Place,
    Truck,
}

/// <summary>A place where a <see cref="Pickup"/> can be put down, with what that would do.</summary>
/// <param name="Change">The name of the version that it would make.</param>
internal sealed record Target(TargetKind Kind, string Title, string Detail, Edit Edit, Phrase Change)
{
    /// <summary>For a tour that exists, its place in the plan.</summary>
    public int? TourIndex { get; init; }

    /// <summary>The locks and wishes that it would touch.</summary>
    public IReadOnlyList<string> Cautions { get; init; } = [];

    /// <summary>Whether it is so far from keeping the rules that the panel folds it away.</summary>
    public bool IsFar { get; init; }

    public string Group => Kind switch
    {
        TargetKind.Shipment or TargetKind.New => T("By carrier, or on a new tour"),
        TargetKind.Tour => Edit.Broken.Count == 0 ? T("Tours that can take it") : T("Tours that would break a rule"),
        TargetKind.Place => T("Sequence"),
        _ => T("Provider and truck"),
    };

    /// <summary>The rules that it would break.</summary>
    public IEnumerable<string> Faults => Edit.Broken.Select(v => v.Words.ToString()).Concat(Edit.LeftBroken.Select(v =>
        Edit.LeavesConsignment ? T($"the consignment left behind: {v.Words}") : T($"the tour left behind: {v.Words}")));
}
