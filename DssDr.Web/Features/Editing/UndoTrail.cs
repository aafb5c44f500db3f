using DssDr.Domain.Wording;
using DssDr.Web.Features.Plans;

namespace DssDr.Web.Features.Editing;

/// <summary>The version that an undo or a redo brings back, and the change that it concerns.</summary>
internal sealed record UndoStep(int Version, Phrase Change);

/// <summary>
/// What a person can undo and redo. It is read from the stored versions, so it outlives the page. It reaches back only to
/// someone else's last version: an undo never takes back a colleague's work.
/// </summary>
internal sealed record UndoTrail(UndoStep? Undo, UndoStep? Redo)
{
    public static UndoTrail Of(IEnumerable<PlanVersion> newestFirst, string? actorId)
    {
        Stack<UndoStep> undo = [], redo = [];
        foreach (var version in newestFirst.TakeWhile(v => v.AuthorId == actorId && v.Version > 1).Reverse())
        {
            if (version.Step == VersionStep.Change)
            {
                undo.Push(new(version.Version - 1, version.Change));
                redo.Clear();
            }
            else if ((version.Step == VersionStep.Undo ? undo : redo).TryPop(out var step))
            {
                (version.Step == VersionStep.Undo ? redo : undo).Push(step with { Version = version.Version - 1 });
            }
        }

        return new(undo.FirstOrDefault(), redo.FirstOrDefault());
    }
}
