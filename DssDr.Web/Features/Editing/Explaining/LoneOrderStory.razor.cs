using Microsoft.AspNetCore.Components;

namespace DssDr.Web.Features.Editing.Explaining;

/// <summary>Why an order is on no tour, and what can be done about it. It is keyed by version and order.</summary>
public partial class LoneOrderStory
{
    private Explanation _explanation = null!;

    [Parameter, EditorRequired]
    public string OrderId { get; set; } = "";

    [CascadingParameter]
    private Workbench Bench { get; set; } = null!;

    protected override void OnInitialized() => _explanation = Bench.Explainer.WhyHere(OrderId);
}
