using Microsoft.AspNetCore.Components;

namespace DssDr.Web.Features.HandOver.Pages;

public partial class NotApproved
{
    [Parameter, EditorRequired]
    public DateOnly Date { get; set; }
}
