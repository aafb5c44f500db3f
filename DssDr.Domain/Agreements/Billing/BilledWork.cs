using DssDr.Domain.Tariffs;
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
    WithinTolerance,
    Agrees,
}

/// <summary>A line of an invoice that is recorded.</summary>
internal sealed record EarlierLine(string FileName, InvoiceLine Line);

/// <summary>
/// All that a firm has billed for one tour or consignment, set against what it is owed. Lines add up, so a price that is billed in
/// parts or corrected by a credit agrees.
/// </summary>
internal sealed class BilledWork
{
    /// <summary>Beyond so many extras, an invoice is expected to bill the rest.</summary>
    private const int MostExtrasApart = 8;

    private readonly FirmId _firm;
    private readonly IReadOnlyList<EarlierLine> _earlier;
    private readonly Charge? _named;

    /// <param name="earlier">Of the firm's recorded invoices.</param>
    /// <param name="named">What the lines name, be it another firm's. Null where they name nothing that is known.</param>
    public BilledWork(FirmId firm, IReadOnlyList<InvoiceLine> lines, IReadOnlyList<EarlierLine> earlier, Charge? named, Tolerance tolerance)
    {
        (_firm, Lines, _earlier, _named) = (firm, lines, earlier, named);
        (Billed, Earlier) = (new(lines.Sum(line => line.Cents)), new(earlier.Sum(each => each.Line.Cents)));
        List<InvoiceLine> all = [.. lines, .. earlier.Select(each => each.Line)];
        var (net, meant) = (Billed + Earlier, Meant(Billed + Earlier, tolerance));
        Verdict =
            net.Cents == 0 && all.Exists(line => line.Cents < 0) ? Verdict.Credited
            : Charge is not { IsDue: true } ? Verdict.NeverOrdered
            : meant is not null ? (net == meant ? Verdict.Agrees : Verdict.WithinTolerance)
            : Excess.Cents > 0 && IsTwice(all) ? Verdict.BilledTwice
            : Charge.LacksPrice ? Verdict.NoContractPrice
            : Excess.Cents > 0 ? Verdict.TooHigh
            : Verdict.TooLow;
        Difference = Verdict switch
        {
            Verdict.Credited or Verdict.NoContractPrice => default,
            Verdict.BilledTwice when Charge!.LacksPrice => Excess - new Money(all.Max(line => line.Cents)),
            _ => meant is { } amount ? net - amount : Excess,
        };
    }

    public IReadOnlyList<InvoiceLine> Lines { get; }

    /// <summary>Null unless the lines name this firm's work.</summary>
    public Charge? Charge => _named?.Firm == _firm ? _named : null;

    public string Reference => Charge?.Title ?? Lines[0].Reference;

    public string Rows => string.Join(", ", Lines.Select(line => line.Row));

    /// <summary>In this invoice.</summary>
    public Money Billed { get; }

    public Money Earlier { get; }

    /// <summary>Null where it does not stand, or the tariff has no price for it.</summary>
    public Money? Contract => Charge is { Stands: true, LacksPrice: false } ? Charge.Price : null;

    public Money Extras => Charge?.ExtrasCost ?? default;

    /// <summary>What all its invoices so far ask beyond what is owed, as far as that can be told. An extra may be billed later.</summary>
    public Money Difference { get; }

    /// <summary>All that is billed, less all that is owed. A <see cref="Decision"/> holds while this stays the same.</summary>
    public Money Excess => Billed + Earlier - (Charge?.Owed ?? default);

    public Verdict Verdict { get; }

    /// <summary>Whether it is for someone to accept or dispute.</summary>
    public bool Differs => Verdict < Verdict.Credited;

    /// <summary>What was decided on this invoice.</summary>
    public Decision? OwnDecision => Lines.Select(line => line.Decision).FirstOrDefault(Holds);

    /// <summary>A difference that was accepted on an earlier invoice is not asked about again.</summary>
    public Decision? Decision =>
        OwnDecision ?? _earlier.Select(each => each.Line.Decision).FirstOrDefault(decision => Holds(decision) && decision!.IsAccepted);

    public bool MayBeExtra => Charge is not null && Verdict <= Verdict.TooHigh && Difference.Cents > 0;

    /// <summary>For the shipper's own people.</summary>
    public string Explanation => string.Join(' ', Sentences().OfType<string>());

    public string VerdictWords => Verdict switch
    {
        Verdict.NeverOrdered => T("Never ordered"),
        Verdict.BilledTwice => T("Billed twice"),
        Verdict.TooHigh => T("Too high"),
        Verdict.NoContractPrice => T("No contract price"),
        Verdict.TooLow => T("Too low"),
        Verdict.Credited => T("Credited in full"),
        Verdict.WithinTolerance => T("Within tolerance"),
        _ => T("Agrees"),
    };

    private static bool IsNear(long cents, long whole) => whole > 0 && Math.Abs(cents - whole) * 10 <= whole;

    private bool Holds(Decision? decision) => Differs && decision?.Cents == Excess.Cents;

    /// <summary>The price with those of the extras that bring it closest to what is billed, if that is close enough.</summary>
    private Money? Meant(Money net, Tolerance tolerance)
    {
        if (Charge is not { IsDue: true, LacksPrice: false } charge)
        {
            return null;
        }

        var amounts = charge.Extras.Take(MostExtrasApart)
            .Aggregate(new List<Money> { charge.Owed }, (sums, extra) => [.. sums, .. sums.Select(sum => sum - extra.Amount)]);
        var closest = amounts.MinBy(amount => Math.Abs((net - amount).Cents));
        return tolerance.Covers(net - closest, closest) ? closest : null;
    }

    /// <summary>A further line alone is no sign of it: that may be a part of the price, or an extra that nobody has recorded.</summary>
    private bool IsTwice(List<InvoiceLine> all)
    {
        var ofOneName = all.GroupBy(line => line.Target).ToList();
        if (Charge!.LacksPrice)
        {
            return ofOneName.Exists(lines => Times(lines, lines.Max(line => line.Cents)) > 1);
        }

        var (price, excess) = (Charge.Price.Cents, Excess.Cents);
        return Times(all, price) > 1
            || (all.Count > 1 && IsNear(excess, price))
            || ofOneName.SelectMany(lines => lines.GroupBy(line => Math.Abs(line.Cents)))
                .Any(same => same.Key <= excess && same.Sum(line => Math.Sign(line.Cents)) > 1);

        static int Times(IEnumerable<InvoiceLine> lines, long whole) =>
            lines.Where(line => IsNear(Math.Abs(line.Cents), whole)).Sum(line => Math.Sign(line.Cents));
    }

    private IEnumerable<string?> Sentences()
    {
        yield return _firm.IsCarrier ? WhyNotShipped() : WhyNotDriven();
        yield return Lines.Count > 1 ? T($"Billed on rows {Rows}.") : null;
        yield return _earlier.Count == 0 ? null
            : T($"{Format.Money(Earlier)} was billed in {string.Join(", ", _earlier.Select(each => each.FileName).Distinct())}.");
        yield return Charge switch
        {
            { LacksPrice: true, Work: HandedTour } => T("The tour was approved as an exception; the tariff has no price for it."),
            { LacksPrice: true } => T("It was approved as an exception; the tariff has no price for it."),
            { Stands: true, Work: HandedTour tour } => $"{tour.Figures.ArithmeticText}.",
            _ => null,
        };
        foreach (var extra in Charge?.Extras ?? [])
        {
            yield return $"{Extra.Words(extra.Kind)}: {Format.Money(extra.Amount)}.";
        }

        yield return Verdict >= Verdict.WithinTolerance && Difference != Excess
            ? T($"{Format.Money(Difference - Excess)} of the extras is not billed up to this invoice.") : null;
        yield return Charge is { Stands: true, Work: HandedTour { State: TourState.NotOffered } }
            ? T("It is approved, but not recorded as offered.") : null;
        yield return Lines.FirstOrDefault(line => line.StatedDate != line.CarriedOn) is { StatedDate: { } stated, CarriedOn: { } carried }
            ? T($"The invoice says {Format.Date(stated)}, but it was carried on {Format.Date(carried)}.") : null;
        yield return Lines.Any(line => line.IsDateAssumed)
            ? T("This order number was shipped on several dates, so the date is assumed. A column “delivery_date” settles it.") : null;
    }

    private string? WhyNotDriven() => _named?.Work switch
    {
        null => T("No approved plan has a tour with this reference."),
        _ when Charge is null => T("This is another provider's tour."),
        { State: TourState.Refused } => T($"{_firm} refused this tour."),
        { State: TourState.Lost } => T("This tour lost its truck and was not driven."),
        { WithdrawnInRevision: { } revision } => T($"Revision {revision} of the plan withdrew this tour."),
        _ => null,
    };

    private string? WhyNotShipped() => Charge?.Work switch
    {
        null => T($"No approved plan gives {_firm} an order with this number."),
        { IsOff: true } => T($"{_firm} refused it."),
        { WithdrawnInRevision: { } revision } => T($"Revision {revision} of the plan withdrew it."),
        _ => null,
    };
}
