using DssDr.Domain.Tariffs;
using DssDr.Web.Features.Tariffs.Comparing;
using DssDr.Web.Files.Columns;

namespace DssDr.Web.Features.Tariffs;

/// <summary>A contract's limits and the terms of its card. Those that it does not use are shown only on request.</summary>
public partial class TermsTab
{
    private readonly Dictionary<Field, (string? Text, string? Fault)> _refused = [];

    // A term stays on the page when it is emptied.
    private readonly HashSet<Field> _shown = [];

    private IReadOnlyList<Field> Fields => ContractDifference.TermFields(Desk.Firm);

    private IEnumerable<Field> Shown => Fields.Where(_shown.Contains);

    private List<Field> Unused => [.. Fields.Except(_shown)];

    protected override void OnParametersSet() => _shown.UnionWith(Fields.Where(term => term.IsNeeded || term.Name == "max_detour_percent"
        || (term.Name == "measure" && !Desk.Trucks.AreAll)
        || term.IsUsedBy(Desk.Contract.Terms)
        || (Desk.Baseline is { } old && term.IsUsedBy(old.Terms))
        || (term.Name == "kg_per_unit" && Desk.Card.Terms.Measure != CardMeasure.Units)));

    private string? Help(Field field) =>
        Desk.Baseline?.Terms is { } before && field.Differs(before, Desk.Contract.Terms) ? T($"Changed from {field.WithUnit(before)}")
            : field.Help;

    private async Task EnterAsync(Field field, string? text)
    {
        var (value, fault) = field.Read(text ?? "");
        _refused.Remove(field);
        if (fault is not null)
        {
            _refused[field] = (text ?? "", fault);
        }
        else if (!Equals(value, field.Get(Desk.Contract.Terms)))
        {
            if (!await Desk.EditAsync(contract =>
                (contract with { Terms = (IFirm)field.Set(contract.Terms, value) }, P($"Changed “{field.Label}”"))))
            {
                _refused[field] = (text ?? "", Desk.News?.Text);
            }
        }
    }
}
