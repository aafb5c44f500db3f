using System.Text.Json.Serialization;
using DssDr.Domain;
using DssDr.Domain.Wording;

namespace DssDr.Web.Features.Scenarios.Changes;

/// <summary>Sets a term of one firm's contract, or of all providers' or carriers' (null).</summary>
/// <param name="Value">A switch is 1 or 0. Null empties a term that may be empty.</param>
internal sealed record TermChange([property: JsonPropertyName("ProviderId")] string? Id, Term Term, decimal? Value) : Change
{
    public bool IsCarrier { get; init; }

    internal Firms Firms => new(Id, IsCarrier);

    internal TermRule Rule => TermRule.Of(Term, IsCarrier);

    internal override Phrase Words => P($"{Rule.Name} of {Firms}: {Rule.Write(Value)}|term");

    internal override Snapshot Apply(Snapshot snapshot)
    {
        snapshot.Demand(Firms);
        RefusalException.Unless(
            TermRule.All(IsCarrier).Contains(Term), IsCarrier ? P($"A carrier has no such term.") : P($"A provider has no such term."));
        Rule.Demand(Value);
        return snapshot.Map(data => Rule.Map(data, Firms, _ => Value));
    }

    /// <summary>Null unless the term is one of a rate card, and none of the carriers has one.</summary>
    internal Phrase? WithoutCard(Snapshot snapshot) =>
        !IsCarrier || !TermRule.IsOfCard(Term) || snapshot.Tables.Values.SelectMany(Firms.WithRatesIn).Any() ? null
        : Id is null ? P($"This term counts only on a rate card, and no carrier has one.")
        : P($"This term counts only on a rate card, and {Id} has none.");
}
