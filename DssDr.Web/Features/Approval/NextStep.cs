namespace DssDr.Web.Features.Approval;

/// <summary>What someone who looks at a day should do next. Its button is the page's only filled one.</summary>
internal enum NextStep
{
    /// <summary>It is someone else's turn.</summary>
    None,
    Solve,
    Submit,
    Release,
    Review,
    HandOver,
    Replan,
}
