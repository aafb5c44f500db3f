using DssDr.Domain.Units;
using DssDr.Domain.Wording;
using DssDr.Web.Features.Scenarios.Changes;
using DssDr.Web.Features.Scenarios.Results;
using Microsoft.AspNetCore.Components;

namespace DssDr.Web.Features.Scenarios.DeliveryDays;

/// <summary>The verified moves to choose from, and the chosen set's result.</summary>
public partial class DaySearchView
{
    private HashSet<MoveStoreDay> _ticked = [];

    [CascadingParameter]
    private DaySearchResult Search { get; set; } = null!;

    [CascadingParameter]
    private Year Year { get; set; } = null!;

    /// <summary>Runs a set together. Without it, the moves can only be read.</summary>
    [Parameter]
    public EventCallback<IReadOnlyList<MoveStoreDay>> Verify { get; set; }

    [Parameter]
    public EventCallback<IReadOnlyList<MoveStoreDay>> Adopt { get; set; }

    private List<MoveStoreDay> Ticked => [.. Search.Proposals.Select(p => p.Move).Where(_ticked.Contains)];

    private string? Overlap =>
        Search.Proposals.Where(p => p.Fair is not null && Search.Set.Contains(p.Move))
            .ToList() is { Count: > 1 } members && members.Count == Search.Set.Count
        ? T($"Their savings alone add up to {Format.Money(members.Total(p => p.Saving.Amount))}; together they affect each other.")
        : null;

    protected override void OnInitialized() => _ticked = [.. Search.Set.Intersect(Search.Proposals.Select(p => p.Move))];

    private void Tick(MoveStoreDay move, bool on) => _ = on ? _ticked.Add(move) : _ticked.Remove(move);
}
