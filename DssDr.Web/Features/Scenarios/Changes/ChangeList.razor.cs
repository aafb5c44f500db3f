using DssDr.Domain;
using DssDr.Web.Features.Scenarios.Fields;
using Microsoft.AspNetCore.Components;
using MudBlazor;

namespace DssDr.Web.Features.Scenarios.Changes;

/// <summary>A scenario's changes in order, with the dialog that adds or edits one.</summary>
public partial class ChangeList
{
    private static readonly DialogOptions Options = new() { MaxWidth = MaxWidth.Small, FullWidth = true, CloseOnEscapeKey = true, BackdropClick = false };

    private bool _isOpen, _isSaving;
    // Null: a change is being added.
    private SeenRow<Change>? _row;
    private Change? _edited;
    private Choices? _choices;
    private string? _problem;

    [Parameter, EditorRequired]
    public string Title { get; set; } = "";

    [Parameter]
    public string? Empty { get; set; }

    [Parameter, EditorRequired]
    public IReadOnlyList<ChangeReview> Reviews { get; set; } = [];

    /// <summary>The data before the first change.</summary>
    [Parameter, EditorRequired]
    public Choices Start { get; set; } = null!;

    /// <summary>Stores an edit of the list as it is by then, and gives the reason where that is refused.</summary>
    [Parameter, EditorRequired]
    public Func<Func<IReadOnlyList<Change>, IReadOnlyList<Change>>, Task<string?>> Store { get; set; } = null!;

    [CascadingParameter(Name = nameof(Disabled))]
    public bool Disabled { get; set; }

    [Inject]
    private SnapshotLoader Loader { get; set; } = null!;

    private List<Change> Changes => [.. Reviews.Select(review => review.Change)];

    /// <param name="seen">The list as it was shown.</param>
    private void Open(List<Change> seen, int index)
    {
        _choices = new Choices(ChangeReview.Of(Start.Snapshot, seen.Take(index)).After);
        (_row, _edited, _problem, _isOpen) =
            (index < seen.Count ? new(seen, index) : null, seen.ElementAtOrDefault(index)?.Current, null, true);
    }

    private async Task SaveAsync()
    {
        if (_isSaving || !_isOpen)
        {
            return;
        }

        _isSaving = true;
        try
        {
            var (changes, edited) = (Changes, _edited!);
            List<Change> upToThis = [.. changes.Take(_row?.IndexIn(changes) ?? changes.Count), edited];
            var snapshot = await Loader.LoadAsync(Start.Snapshot.Dates, upToThis, roads: false);
            _problem = ChangeReview.Of(snapshot, upToThis).Reviews[^1].Problem ?? await Store(now => Put(now, edited));
            _isOpen = _problem is not null;
        }
        finally
        {
            _isSaving = false;
        }
    }

    private IReadOnlyList<Change> Put(IReadOnlyList<Change> now, Change edited)
    {
        if ((_row is null ? [.. now, edited] : _row.Replace(now, edited)) is { } changes)
        {
            return changes;
        }

        _row = null;
        throw new RefusalException(
            T("Someone has just edited or removed this change. Press Save again to add yours at the end of the list."));
    }

    private Task<string?> RemoveAsync(List<Change> seen, int index) => Store(now => new SeenRow<Change>(seen, index).Replace(now) ?? now);

    /// <summary>Puts a draft or offer before the changes that it undoes.</summary>
    private Task<string?> AdvanceAsync(List<Change> seen, int index) => Store(now =>
        new SeenRow<Change>(seen, index).IndexIn(now) is { } at
            && Override.At(at, now, Start.Snapshot.Tariffs) is { Undone: [var first, ..] }
            ? [.. now.Take(first), now[at], .. now.Take(at).Skip(first), .. now.Skip(at + 1)]
            : now);
}
