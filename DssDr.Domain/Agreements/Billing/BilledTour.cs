using DssDr.Domain.Units;
using DssDr.Domain.Wording;

namespace DssDr.Domain.Agreements.Billing;

/// <summary>The worst comes first.</summary>
internal enum Verdict
{
    NeverOrdered,
    BilledTwice,
    TooHigh,
    NoContractPrice,
    TooLow,
    Credited,
    Agrees,
}

internal sealed record EarlierLine(string Reference, string FileName, long Cents);

/// <summary>All that a provider has billed for one reference, set against the contract. Lines add up, so a price billed in parts or corrected by a credit agrees.</summary>
internal sealed class BilledTour
{
    /// <param name="earlier">Of the provider's recorded invoices.</param>
    /// <param name="tour">Null where no tour has the reference.</param>
    public BilledTour(string providerId, IReadOnlyList<InvoiceLine> lines, IReadOnlyList<EarlierLine> earlier, HandedTour? tour)
    {
        (Reference, Rows) = (lines[0].Reference, string.Join(", ", lines.Select(line => line.Row)));
        (Billed, Earlier) = (new(lines.Sum(line => line.Cents)), new(earlier.Sum(line => line.Cents)));
        var (net, notOrdered) = (Billed + Earlier, WhyNotOrdered(providerId, tour));
        var charges = lines.Select(line => line.Cents).Concat(earlier.Select(line => line.Cents)).ToList();
        Contract = notOrdered is null ? tour!.Figures.Price : null;
        Verdict =
            net.Cents == 0 && charges.Exists(cents => cents < 0) ? Verdict.Credited
            : notOrdered is not null ? Verdict.NeverOrdered
            : net == Contract ? Verdict.Agrees
            : charges.Sum(Math.Sign) > 1 && net > (Contract ?? default) ? Verdict.BilledTwice
            : Contract is null ? Verdict.NoContractPrice
            : net > Contract ? Verdict.TooHigh
            : Verdict.TooLow;
        Difference = Verdict switch
        {
            Verdict.Credited or Verdict.NoContractPrice => default,
            Verdict.BilledTwice when Contract is null => net - new Money(charges.Max()),
            _ => net - (Contract ?? default),
        };
        string?[] sentences =
        [
            notOrdered,
            lines.Count > 1 ? $"Billed on rows {Rows}." : null,
            earlier.Count > 0 ? $"{Format.Money(Earlier)} was billed in {string.Join(", ", earlier.Select(line => line.FileName).Distinct())}." : null,
            notOrdered is not null ? null
                : Contract is null ? "The tour was approved as an exception; the tariff has no price for it."
                : $"{Format.Local(tour!.Figures.Arithmetic)}.",
            notOrdered is null && tour!.State == TourState.NotOffered ? "It is approved, but not recorded as offered." : null,
        ];
        Explanation = string.Join(' ', sentences.OfType<string>());
    }

    public string Reference { get; }

    public string Rows { get; }

    /// <summary>In this invoice.</summary>
    public Money Billed { get; }

    public Money Earlier { get; }

    /// <summary>Null where it was never ordered, or the tariff has no price for it.</summary>
    public Money? Contract { get; }

    /// <summary>What all its invoices so far ask beyond what is owed.</summary>
    public Money Difference { get; }

    public Verdict Verdict { get; }

    public string Explanation { get; }

    public string VerdictWords => Verdict switch
    {
        Verdict.NeverOrdered => "Never ordered",
        Verdict.BilledTwice => "Billed twice",
        Verdict.TooHigh => "Too high",
        Verdict.NoContractPrice => "No contract price",
        Verdict.TooLow => "Too low",
        Verdict.Credited => "Credited in full",
        _ => "Agrees",
    };

    /// <summary>The result goes back to the provider, so it does not name another firm.</summary>
    private static string? WhyNotOrdered(string providerId, HandedTour? tour) => tour switch
    {
        null => "No approved plan has a tour with this reference.",
        _ when tour.ProviderId != providerId => "This is another provider's tour.",
        { State: TourState.Refused } => $"{providerId} refused this tour.",
        { State: TourState.Lost } => "This tour lost its truck and was not driven.",
        { IsCurrent: false } => $"Revision {tour.WithdrawnInRevision} of the plan withdrew this tour.",
        _ => null,
    };
}
