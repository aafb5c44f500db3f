using DssDr.Domain;
using DssDr.Domain.Agreements;
using DssDr.Web.Files;

namespace DssDr.Web.Features.HandOver.Replanning;

/// <param name="Row">As a spreadsheet counts.</param>
/// <param name="Change">A line that says what is stored already has the same order on both sides.</param>
internal sealed record IncidentLine(string Source, int Row, OrderChange Change)
{
    public bool ChangesAnything => Change.Was != Change.Now;
}

/// <summary>How a list of late, changed and cancelled orders was understood. Lines with a fault are only in the log.</summary>
internal sealed record IncidentReading(Day Day, PlanningData Tables, IReadOnlyList<IncidentLine> Lines, ReadLog Log)
{
    public IncidentList ToIncident(bool splits) => new([.. Lines.Where(line => line.ChangesAnything).Select(line => line.Change)], splits);

    /// <summary>What becomes of each order that the list changes, by its number.</summary>
    public Dictionary<string, ChangeOutcome> Outcomes(bool splits, DayAgreements agreements) =>
        ToIncident(splits).Outcomes(Day, Tables, agreements).ToDictionary(outcome => outcome.Change.Id);
}
