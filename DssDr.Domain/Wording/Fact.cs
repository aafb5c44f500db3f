using System.Collections;
using System.Globalization;
using DssDr.Domain.Units;

namespace DssDr.Domain.Wording;

/// <summary>Stored by name.</summary>
internal enum FactKind
{
    Text,
    Number,

    /// <summary>A load, weight, distance, duration or bare amount, with its unit.</summary>
    Figure,
    Amount,
    Date,
    Weekday,
    Phrase,
    List,

    /// <summary>An identifier, with the name in place of a style.</summary>
    Firm,
}

/// <summary>
/// A value in a <see cref="Phrase"/>, in a form that is the same for all readers. A number or a date takes the usual formats, and
/// money <c>:C</c> for its currency or <c>:signed</c>. A date is "11 Jan 2027", or <c>:long</c> or <c>:short</c>. A sequence is
/// "A, B and 3 more", or <c>:all</c>, or joined by <c>:comma</c>, <c>:semicolon</c>, <c>:arrow</c> or <c>:space</c>.
/// </summary>
internal sealed record Fact(FactKind Kind, string Value, string? Style = null)
{
    private static readonly CultureInfo Invariant = CultureInfo.InvariantCulture;

    public Phrase? Inner { get; init; }

    public IReadOnlyList<Fact> Items { get; init; } = [];

    /// <summary>A link or the like, which only a page can show.</summary>
    public Delegate? Markup { get; init; }

    public static Fact Of(object? value, string? style) => value switch
    {
        null or string => new(FactKind.Text, $"{value}"),
        Phrase phrase => new(FactKind.Phrase, "") { Inner = phrase },
        FirmName firm => firm.Fact,
        IWorded worded => Of(worded.Words, style),
        int or long or decimal => new(FactKind.Number, Convert.ToString(value, Invariant)!, style),
        double number when Math.Abs(number) < 1e28 => Of((decimal)number, style),
        Money money when style is not null => new(FactKind.Amount, money.Cents.ToString(Invariant), style),
        Money or Load or Weight or Distance or Duration => new(FactKind.Figure, $"{value}"),
        DateOnly date => new(FactKind.Date, Format.IsoDate(date), style),
        DayOfWeek day => new(FactKind.Weekday, $"{day}"),
        Delegate markup => new(FactKind.Text, "") { Markup = markup },
        IEnumerable items => new(FactKind.List, "", style) { Items = [.. items.Cast<object>().Select(item => Of(item, null))] },
        _ => new(FactKind.Text, (value as IFormattable)?.ToString(style, Invariant) ?? $"{value}"),
    };

    /// <summary>As the reader writes it. A number also takes <c>:price</c>, <c>:number</c> and <c>:signed</c>.</summary>
    public override string ToString() => Kind switch
    {
        FactKind.Firm => CultureInfo.CurrentCulture.Name.Length == 0 ? Value : Style ?? Value,
        FactKind.Number when Style == "price" => Format.Price(decimal.Parse(Value, Invariant)),
        FactKind.Number when Style == "number" => Format.Number(decimal.Parse(Value, Invariant)),
        FactKind.Number when Style == "signed" => Format.Signed(decimal.Parse(Value, Invariant)),
        FactKind.Number => decimal.Parse(Value, Invariant).ToString(Style, CultureInfo.CurrentCulture),
        FactKind.Figure => CultureInfo.CurrentCulture.Name.Length == 0 ? Value : Format.Local(Value),
        FactKind.Amount => Amount(new(long.Parse(Value, Invariant))),
        FactKind.Date => Date(DateOnly.ParseExact(Value, "O")),
        FactKind.Weekday => CultureInfo.CurrentCulture.DateTimeFormat.GetDayName(Enum.Parse<DayOfWeek>(Value)),
        FactKind.Phrase => $"{Inner}",
        FactKind.List => List(),
        _ => Value,
    };

    public bool Equals(Fact? other) =>
        other is not null && (Kind, Value, Style) == (other.Kind, other.Value, other.Style) && Inner == other.Inner && Items.SequenceEqual(other.Items);

    public override int GetHashCode() => HashCode.Combine(Kind, Value, Inner);

    private string Amount(Money money) => Style == "signed" ? Format.Signed(money) : Format.Money(money);

    private string Date(DateOnly date) => Style switch
    {
        null => Format.Date(date),
        "long" => Format.LongDate(date),
        "short" => Format.ShortDate(date),
        _ => date.ToString(Style, CultureInfo.CurrentCulture),
    };

    private string List() => Style switch
    {
        "plus" => string.Join(" + ", Items),
        "all" => Format.WholeList(Items),
        "comma" => string.Join(", ", Items),
        "semicolon" => string.Join("; ", Items),
        "some" => Format.Some(Items.Select(item => item.ToString())),
        "arrow" => string.Join(" → ", Items),
        "space" => string.Join(' ', Items),
        _ => Format.List(Items),
    };
}
