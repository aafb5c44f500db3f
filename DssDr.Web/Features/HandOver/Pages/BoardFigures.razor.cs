using DssDr.Domain.Agreements;
using Microsoft.AspNetCore.Components;

namespace DssDr.Web.Features.HandOver.Pages;

/// <summary>How far the hand-over has come.</summary>
public partial class BoardFigures
{
    [Parameter, EditorRequired]
    public Board Board { get; set; } = null!;

    /// <summary>A carrier's list often goes out with nothing recorded, so its shipments count only once they are offered.</summary>
    private List<Agreement> Asked =>
        [.. Board.Approved.Agreements.All.Where(work => work.IsCurrent && (work is HandedTour || work.State != TourState.NotOffered))];
}
