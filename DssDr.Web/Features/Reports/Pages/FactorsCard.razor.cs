using Microsoft.AspNetCore.Components;

namespace DssDr.Web.Features.Reports.Pages;

/// <summary>States the factors that a report's CO₂ rests on, and edits them.</summary>
public partial class FactorsCard
{
    private EmissionFactors? _edited, _seen;
    private string? _news;

    [Parameter, EditorRequired]
    public SpendReport Report { get; set; } = null!;

    [Inject]
    private ReportDesk Desk { get; set; } = null!;

    [Inject]
    private ReportStore Reports { get; set; } = null!;

    /// <summary>The page loads the report.</summary>
    private protected override Task LoadAsync() => Task.CompletedTask;

    private IEnumerable<(string Label, decimal Value, Action<decimal> Set)> Fields(EmissionFactors factors) =>
    [
        (T("CO₂ (kg a litre)"), factors.KgPerLitre, value => _edited = _edited! with { KgPerLitre = value }),
        .. factors.EmptyLitres.OrderBy(truck => truck.Key, StringComparer.Ordinal)
            .Select((string, decimal, Action<decimal>) (truck) =>
                (T($"Empty {truck.Key} truck (l/100 km)"), truck.Value, value => factors.EmptyLitres[truck.Key] = value)),
        (T("A load unit on board (l/100 km)"), factors.LitresPerUnit, value => _edited = _edited! with { LitresPerUnit = value }),
        (T("A load unit shipped (l/100 km)"), factors.ShipmentLitresPerUnit,
            value => _edited = _edited! with { ShipmentLitresPerUnit = value }),
    ];

    private void Edit() => (_seen, _edited, _news) = (Report.Factors, Report.Factors with { EmptyLitres = new(Report.Factors.EmptyLitres) }, null);

    private async Task SaveAsync()
    {
        if (await TryAsync(() => Desk.SaveFactorsAsync(_edited!, _seen)))
        {
            _edited = null;
        }
        else if ((await Reports.LoadAsync(Report.From, Report.To)).Factors is var newer && _edited is not null && !newer.IsAsIn(_seen!))
        {
            (_edited, _seen, _news) = (_edited.Over(_seen!, newer), newer, newer.Words);
        }
    }
}
