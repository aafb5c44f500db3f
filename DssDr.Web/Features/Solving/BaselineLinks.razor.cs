using Microsoft.AspNetCore.Components;

namespace DssDr.Web.Features.Solving;

public partial class BaselineLinks
{
    [Parameter, EditorRequired]
    public DateOnly Date { get; set; }
}
