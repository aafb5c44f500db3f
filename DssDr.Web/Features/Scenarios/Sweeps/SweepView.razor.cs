using DssDr.Domain.Units;
using DssDr.Web.Features.Scenarios.Changes;
using DssDr.Web.Features.Scenarios.Results;
using Microsoft.AspNetCore.Components;

namespace DssDr.Web.Features.Scenarios.Sweeps;

/// <summary>A sweep's two answers, its curves and its points.</summary>
public partial class SweepView
{
    private SweepAnswers _answers = null!;
    private (SweepTerm, Firms, decimal, decimal, bool)? _asked;

    // Null: from today on.
    private decimal? _from;
    private decimal _amount, _share = SweepAnswers.Third;
    private Haulier? _haulier;

    [CascadingParameter]
    private ScenarioResult Result { get; set; } = null!;

    [CascadingParameter]
    private Year Year { get; set; } = null!;

    /// <summary>Solves further values. Without it, that is not offered.</summary>
    [Parameter]
    public EventCallback<IReadOnlyList<decimal>> Sharpen { get; set; }

    private SweepResult Curve => Result.Sweep!;

    private Sweep Sweep => Curve.Sweep;

    private Answer Worth => _from is { } from ? _answers.Worth(from, _amount) : _answers.Headline;

    private Answer? Wins => _haulier is null ? null : _answers.Wins(_haulier, _share);

    private List<CurveLine> CostLines =>
    [
        new(T("Best plans found"), Colours.Scenario, Costs(total => total.Cost)),
        .. Curve.Points.All(p => p.Total.IsProven) ? []
            : new CurveLine[] { new(T("No plans are below"), Colours.Baseline, Costs(total => total.Bound)) },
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
        var asked = (Sweep.Term, Sweep.Firms, Sweep.From, Sweep.To, Curve.FromToday is null);
        if (_asked != asked)
        {
            (_asked, _amount, _haulier) = (asked, _answers.UsualAmount, _answers.UsualHaulier);
            _from = Curve.FromToday is null ? _answers.UsualStart : null;
        }
    }

    private static string KeyOf(Haulier haulier) => new Firms(haulier.Id, haulier.IsCarrier).Key;

    private List<decimal?> Costs(Func<Outcome, Money?> cost) =>
        [.. Curve.Points.Select(p => Curve.CarriesMost(p) ? cost(p.Total)?.Amount : null)];
}
