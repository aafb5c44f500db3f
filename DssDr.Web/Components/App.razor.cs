using Microsoft.AspNetCore.Components.Web;

namespace DssDr.Web.Components;

public partial class App
{
    /// <summary>Not prerendered: a page then loads its data once, and shows no button that does not work yet.</summary>
    private static readonly InteractiveServerRenderMode Live = new(prerender: false);
}
