using DssDr.Web.Features.Plans;
using DssDr.Web.Features.Solving;
using Microsoft.AspNetCore.Components;
using MudBlazor;

namespace DssDr.Web.Features.Editing.Explaining;

/// <summary>An answer's sentences, and the solves that it offers. Leaving it stops them.</summary>
public sealed partial class ExplanationView : IDisposable
{
    private readonly CancellationTokenSource _left = new();

    /// <summary>Null while the solve runs.</summary>
    private readonly Dictionary<WhatIf, WhatIfAnswer?> _answers = [];

    [CascadingParameter]
    private Workbench Bench { get; set; } = null!;

    [CascadingParameter]
    private Explanation Explanation { get; set; } = null!;

    [CascadingParameter]
    private IMudDialogInstance? Dialog { get; set; }

    [Inject]
    private Scheduler Solver { get; set; } = null!;

    [Inject]
    private IAgreedWishes Agreed { get; set; } = null!;

    public void Dispose()
    {
        _left.Cancel();
        _left.Dispose();
    }

    /// <summary>The two go in as cascading values, since a component's parameters must be of public types.</summary>
    internal static RenderFragment Of(Workbench bench, Explanation explanation) => Cascade(bench, Cascade(explanation, builder =>
    {
        builder.OpenComponent<ExplanationView>(0);
        builder.CloseComponent();
    }));

    private static RenderFragment Cascade<T>(T value, RenderFragment content) => builder =>
    {
        builder.OpenComponent<CascadingValue<T>>(0);
        builder.AddComponentParameter(1, nameof(CascadingValue<>.Value), value);
        builder.AddComponentParameter(2, nameof(CascadingValue<>.ChildContent), content);
        builder.CloseComponent();
    };

    private async Task AskAsync(WhatIf question)
    {
        _answers[question] = null;
        var (bench, left) = (Bench, _left.Token);
        var binding = question with { Others = await Agreed.WishesAsync(bench.Day, question.Others) };
        _answers[question] = await WhatIfAnswer.FindAsync(Solver, bench.Report, binding, left);
    }

    private async Task TakeAsync(WhatIf question, PlanReport plan)
    {
        await Bench.ChangeAsync(desk => desk.AdoptAsync(Bench.Version, plan, P($"Solved {question.Asked}")));
        Dialog?.Close();
    }
}
