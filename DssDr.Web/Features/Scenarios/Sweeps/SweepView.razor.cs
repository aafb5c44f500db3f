using DssDr.Web.Features.Scenarios.Results;
using Microsoft.AspNetCore.Components;

namespace DssDr.Web.Features.Scenarios.Sweeps;

/// <summary>A sweep's two answers, its curves and its points.</summary>
public partial class SweepView
{
    private SweepAnswers _answers = null!;
    private (SweepTerm, string?, decimal, decimal)? _asked;
    private decimal _from, _amount, _share = SweepAnswers.Third;
    private Haulier? _provider;

    [CascadingParameter]
    private ScenarioResult Result { get; set; } = null!;

    [CascadingParameter]
    private Year Year { get; set; } = null!;

    /// <summary>Solves further values. Without it, that is not offered.</summary>
    [Parameter]
    public EventCallback<IReadOnlyList<decimal>> Sharpen { get; set; }

    private SweepResult Curve => Result.Sweep!;

    private Sweep Sweep => Curve.Sweep;

    private Answer Worth => _answers.Worth(_from, _amount);

    private Answer? Wins => _provider is null ? null : _answers.Wins(_provider, _share);

    private List<CurveLine> CostLines =>
    [
        new("Best plans found", Colours.Scenario, [.. Curve.Points.Select(p => (decimal?)p.Total.Cost.Amount)]),
        .. Curve.Points.All(p => p.Total.IsProven) ? [] : new CurveLine[] { new("No plans are below", Colours.Baseline, [.. Curve.Points.Select(p => p.Total.Bound?.Amount)]) },
    ];

    private List<CurveLine> ShareLines =>
    [
        .. Outcome.Hauliers(Curve.Points.Select(p => p.Total))
            .Select((who, index) => new CurveLine(who.ToString(), Colours.Nth(index), [.. Curve.Points.Select(p => (decimal?)Math.Round(p.Total.VolumePercent(who), 1))])),
    ];

    /// <summary>The questions stay as they were put while points are added to the same curve.</summary>
    protected override void OnParametersSet()
    {
        _answers = new SweepAnswers(Curve, Result, Year);
        if (_asked != (Sweep.Term, Sweep.ProviderId, Sweep.From, Sweep.To))
        {
            _asked = (Sweep.Term, Sweep.ProviderId, Sweep.From, Sweep.To);
            (_from, _amount, _provider) = (_answers.UsualStart, _answers.UsualAmount, _answers.UsualProvider);
        }
    }
}
