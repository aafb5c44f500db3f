using Microsoft.AspNetCore.Components;

namespace DssDr.Web.Features.HandOver.Pages;

/// <summary>A recipient's papers. Once they go by mail they are seldom downloaded, so their links fold into one button.</summary>
public partial class BoardPapers
{
    private bool _isUnfolded;

    [Parameter, EditorRequired]
    public BoardLine Line { get; set; } = null!;
}
