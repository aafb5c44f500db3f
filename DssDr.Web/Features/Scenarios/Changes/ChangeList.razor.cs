using DssDr.Web.Features.Scenarios.Fields;
using Microsoft.AspNetCore.Components;
using MudBlazor;

namespace DssDr.Web.Features.Scenarios.Changes;

/// <summary>A scenario's changes in order, with the dialog that adds or edits one.</summary>
public partial class ChangeList
{
    private static readonly DialogOptions Options = new() { MaxWidth = MaxWidth.Small, FullWidth = true, CloseOnEscapeKey = true, BackdropClick = false };

    private bool _isOpen;
    private int _index;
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

    /// <summary>Stores a new list, and gives the reason where that is refused.</summary>
    [Parameter, EditorRequired]
    public Func<IReadOnlyList<Change>, Task<string?>> Store { get; set; } = null!;

    [CascadingParameter(Name = nameof(Disabled))]
    public bool Disabled { get; set; }

    [Inject]
    private SnapshotLoader Loader { get; set; } = null!;

    private IEnumerable<Change> Changes => Reviews.Select(review => review.Change);

    private void Open(int index)
    {
        _choices = new Choices(ChangeReview.Of(Start.Snapshot, Changes.Take(index)).After);
        (_index, _edited, _problem, _isOpen) = (index, Changes.ElementAtOrDefault(index), null, true);
    }

    private async Task SaveAsync()
    {
        List<Change> upToThis = [.. Changes.Take(_index), _edited!];
        var snapshot = await Loader.LoadAsync(Start.Snapshot.Dates, upToThis, roads: false);
        _problem = ChangeReview.Of(snapshot, upToThis).Reviews[^1].Problem ?? await ReplaceAsync(_index, [upToThis[^1]]);
        _isOpen = _problem is not null;
    }

    private Task<string?> ReplaceAsync(int index, Change[] with) => Store([.. Changes.Take(index), .. with, .. Changes.Skip(index + 1)]);
}
