using DssDr.Domain.Tariffs;

namespace DssDr.Web.Features.Tariffs.Rates;

/// <summary>Asks for the upper end, the minimum and the maximum of the selected cells. Only what is typed over changes.</summary>
public partial class LimitsDialog
{
    private readonly Dictionary<RateFigure, string> _texts = RateFigure.Limits.ToDictionary(figure => figure, _ => "");
    private List<Rate> _rates = [];
    private Func<List<(RateFigure, decimal?)>, Task<string?>> _save = null!;
    private string? _fault, _unit;
    private bool _isOpen;

    /// <param name="save">Gives the reason of a refusal.</param>
    internal void Open(List<Rate> rates, string unit, Func<List<(RateFigure, decimal?)>, Task<string?>> save)
    {
        (_rates, _unit, _save, _fault, _isOpen) = (rates, unit, save, null, true);
        foreach (var figure in RateFigure.Limits)
        {
            _texts[figure] = Shared(figure);
        }

        StateHasChanged();
    }

    private string Shared(RateFigure figure) => _rates.Select(figure.Typed).Distinct().ToList() is [var text] ? text : T("varies");

    private async Task SaveAsync()
    {
        var read = RateFigure.Limits.Select(figure => (Figure: figure, Text: _texts[figure]?.Trim() ?? ""))
            .Where(one => one.Text != Shared(one.Figure))
            .Select(one => (one.Figure, Result: one.Text.Length == 0 ? default : one.Figure.Bounds.Read(one.Text))).ToList();
        _fault = read.Where(one => one.Result.Fault is not null).Select(one => $"{one.Figure.Label}: {one.Result.Fault}").FirstOrDefault();
        if (_isOpen && _fault is null)
        {
            _isOpen = false;
            _fault = read.Count == 0 ? null : await _save(read.ConvertAll(one => (one.Figure, one.Result.Value)));
            _isOpen = _fault is not null;
        }
    }
}
