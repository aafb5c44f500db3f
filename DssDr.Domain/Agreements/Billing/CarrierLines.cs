using System.Text.RegularExpressions;

namespace DssDr.Domain.Agreements.Billing;

/// <summary>Finds the order that each line of a carrier's invoice means. An order number may recur on other dates.</summary>
internal static partial class CarrierLines
{
    /// <summary>A shorter word of a description is more likely a quantity than an order number.</summary>
    private const int ShortestWord = 4;

    /// <summary>The order numbers that a line may name, the surest first: "4711", "4711, 4712", "Waiting time 4711".</summary>
    public static IEnumerable<string> Names(string reference) => ((string[])
    [
        reference,
        .. Separator().Split(reference).Select(part => part.Trim()),
        .. Separator().Replace(reference, " ").Split(' ').Select(word => word.Trim('(', ')', ':', '#', '.')).Where(w => w.Length >= ShortestWord),
    ]).Where(name => name.Length > 0).Distinct();

    /// <summary>Without the case of A to Z, and without the leading zeros that a spreadsheet drops.</summary>
    public static string Loose(string name) => string.Concat(name.TrimStart('0').Select(c => char.IsAscii(c) ? char.ToUpperInvariant(c) : c));

    /// <param name="work">The carrier's, on all dates that have one of the <see cref="Names"/>.</param>
    /// <param name="earlier">The lines of its recorded invoices.</param>
    public static List<InvoiceLine> Match(IReadOnlyList<InvoiceLine> lines, IEnumerable<Charge> work, IEnumerable<InvoiceLine> earlier)
    {
        var before = earlier.ToLookup(line => line.Target, line => line.Cents);
        var orders = work.Select(charge => new Account(charge, charge.Targets.Sum(target => before[target].Sum())))
            .SelectMany(account => account.Charge.OrderIds, (account, id) => new Candidate(account, id)).ToLookup(each => Loose(each.OrderId));
        var choices = lines.Select(line => (Line: line, Options: Options(line))).ToList();
        var sure = choices.Where(each => each.Options.Count == 1).Select(each => each.Options[0].Day).ToList();
        var (first, last) = sure.Count == 0 ? (0, int.MaxValue) : (sure.Min(), sure.Max());
        return [.. choices.OrderBy(each => each.Options.Count > 1).Select(each => Settle(each.Line, each.Options)).ToList().OrderBy(l => l.Row)];

        List<Candidate> Options(InvoiceLine line)
        {
            var name = Names(line.Reference).FirstOrDefault(name => orders.Contains(Loose(name)));
            List<Candidate> found = name is null ? [] : [.. orders[Loose(name)]];
            found = found.Exists(each => each.OrderId == name) ? found.FindAll(each => each.OrderId == name) : found;
            return line.StatedDate is { DayNumber: var stated } && found.Count > 0
                ? [found.MinBy(each => (Math.Abs(each.Day - stated), each.Day < stated))!]
                : found;
        }

        // Of several dates, the one that the amount settles; else one that is still open, among or near the invoice's other dates.
        InvoiceLine Settle(InvoiceLine line, List<Candidate> options)
        {
            var chosen = options.MinBy(each => (
                each.Account.Open != line.Cents,
                Math.Sign(each.Account.Open) != Math.Sign(line.Cents),
                !each.Account.Charge.IsDue,
                Math.Max(0, Math.Max(first - each.Day, each.Day - last)),
                each.Day));
            chosen?.Account.Billed += line.Cents;
            return line with { OrderId = chosen?.OrderId, CarriedOn = chosen?.Account.Charge.Date, IsDateAssumed = options.Count > 1 };
        }
    }

    [GeneratedRegex(@"[,;+&|\n]|\s(?:and|und|/)\s|^(?:the\s)?(?:consignment|shipment|order)s?(?:\sof)?\s"
        + @"|^(?:die\s)?(?:sendung|auftrag|aufträge)(?:\smit)?\s",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Separator();

    private sealed record Candidate(Account Account, string OrderId)
    {
        public int Day => Account.Charge.Date.DayNumber;
    }

    private sealed class Account(Charge charge, long billed)
    {
        public Charge Charge => charge;

        public long Billed { get; set; } = billed;

        public long Open => charge.Owed.Cents - Billed;
    }
}
