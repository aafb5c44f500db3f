using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Http.HttpResults;

namespace DssDr.Web.Components;

/// <summary>The error page. It needs neither a sign-in nor the database, since either may be what failed.</summary>
public partial class ProblemDocument
{
    [Parameter]
    public string Title { get; set; } = "";

    [Parameter]
    public string Text { get; set; } = "";

    internal static Task WriteAsync(HttpContext http, Problem problem) =>
        new RazorComponentResult<ProblemDocument>(new { problem.Title, problem.Text }) { StatusCode = problem.Status }.ExecuteAsync(http);
}
