using DssDr.Web.Features.HandOver.Sending;
using Microsoft.AspNetCore.Components;

namespace DssDr.Web.Features.HandOver.Pages;

/// <summary>The depots, and the stores in one line. Only stores whose mail has a fault get a line of their own unasked.</summary>
public partial class PlacesCard
{
    private const int FaultsShown = 10;

    private bool _isUnfolded;

    [Parameter, EditorRequired]
    public Board Board { get; set; } = null!;

    private static bool HasFault(BoardLine store) => store.ShowsMail && store.Dispatch.Latest?.Fault is not null;

    private static List<string> WithoutAddress(List<BoardLine> stores) =>
        [.. stores.Where(store => store.ShowsMail && store.Dispatch.Standing == Standing.NoAddress).Select(store => store.To.Title)];
}
