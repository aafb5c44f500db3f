using DssDr.Domain;
using DssDr.Domain.Wording;
using DssDr.Web.Files.Sheets;
using DssDr.Web.Files.Tables;

namespace DssDr.Web.Files.Columns;

/// <summary>A row of another table that a field may name.</summary>
internal sealed record Referent(string Id, string? Name);

/// <summary>
/// Describes one column that a record holds, for every door: files, the API, grids, dialogs, scenarios and the database.
/// Its value is a string, decimal, DateOnly or bool by its kind, a double for degrees, and null where empty.
/// </summary>
internal sealed record Field : ColumnSpec
{
    public const char Separator = '|';
    public const string Yes = "yes", No = "no", Dash = "–";
    public const int LongestId = 100, LongestText = 200;

    private readonly string? _unit;
    private Func<object, object?> _cell = null!;

    private Field(string name, Phrase label, Measure measure, string aliases)
        : base(name, measure.Type, aliases)
    {
        (Label, Measure, Unit, Most) = (label, measure, measure.Unit, measure.Most);
        if (measure.Options is [var usual, ..])
        {
            (EmptyWords, Choices) = (usual.Label, _ => measure.Options.Skip(1).Select(option => new Referent(option.Value, null)));
        }
    }

    public Phrase Label { get; }

    /// <summary>The label in the reader's language, or null where that is English.</summary>
    public string? Translation => Translator?.Invoke(Label.Key);

    /// <summary>The label within a sentence. English writes it in lower case there.</summary>
    public string InSentence => Translation ?? Label.English.ToLowerInvariant();

    public Measure Measure { get; }

    /// <summary>¤ stands for the installation's currency.</summary>
    public string? Unit { get => UnitPhrase; init => _unit = value; }

    public Phrase? UnitPhrase => _unit switch
    {
        null => null,
        "units" => P($"units"),
        "trucks" => P($"trucks"),
        _ => Phrase.AsIs(_unit.Replace("¤", Format.Sign, StringComparison.Ordinal)),
    };

    public Phrase? Help { get; init; }

    /// <summary>How many characters a text may have.</summary>
    public int Longest { get; init; } = LongestText;

    /// <summary>What is shown for an empty value.</summary>
    public Phrase? EmptyWords { get; init; }

    public string WhenEmpty => EmptyWords?.ToString() ?? Dash;

    /// <summary>Whether it is part of what makes a row the same row.</summary>
    public bool IsKey { get; init; }

    /// <summary>Whether it stays as it is once the row exists, because other tables name it.</summary>
    public bool IsFixed { get; init; }

    /// <summary>Whether the grid offers its values as a filter.</summary>
    public bool IsFilter { get; init; }

    /// <summary>Every row needs it, but a file may leave it to its own name or to a question.</summary>
    public bool IsImplied { get; init; }

    /// <summary>A form needs it, although a file can do without.</summary>
    public bool IsAsked { get; init; }

    /// <summary>Whether 0 is a fault, because it could be taken for "none" as well as for a limit that nothing meets.</summary>
    public bool IsAboveZero { get; init; }

    /// <summary>A postal code or a country. These are read together, and in the light of the other rows.</summary>
    public bool IsPostal { get; init; }

    /// <summary>A contact or a note. A copy of the row does not take it along, and lean exports hold it only where it is used.</summary>
    public bool IsContact { get; init; }

    /// <summary>Many installations never fill it. Grids and lean exports hold it only where it is used.</summary>
    public bool IsOccasional { get; init; }

    /// <summary>The app itself notes here what became of the row. No form asks for it.</summary>
    public bool IsTrace { get; init; }

    /// <summary>The label of another optional field, with which this one is filled or empty.</summary>
    public Phrase? GoesWith { get; init; }

    /// <summary>Which rows count as having no value. Without it, an optional number that cannot be null has none at zero.</summary>
    public Func<object, bool>? IsEmptyIn { get; init; }

    /// <summary>A warning about a number in a file that is allowed, but likely a slip.</summary>
    public Func<decimal, Phrase?>? Doubt { get; init; }

    public Func<PlanningData, IEnumerable<Referent>>? Choices { get; init; }

    /// <summary>The column's name in the database, where that is not its name in Pascal case.</summary>
    public string? StoredAs { get; init; }

    /// <summary>The row with another value.</summary>
    public Func<object, object?, object> Set { get; private init; } = null!;

    /// <summary>As <see cref="Get"/> and <see cref="Set"/>, for a value of the type <see cref="Measure.Stored"/>.</summary>
    public Func<object, object?> GetStored { get; private init; } = null!;

    public Func<object, object, object> SetStored { get; private init; } = null!;

    public FieldKind Kind => Measure.Kind == FieldKind.Text && Choices is not null ? FieldKind.OneOf : Measure.Kind;

    public override bool HoldsFigures => Kind == FieldKind.Number;

    public bool IsNeeded => IsAsked || (Instead is null && ((Required && !MayBeEmpty) || IsImplied));

    public Bounds Bounds => new(
        IsAboveZero || Type == CellType.Load ? new decimal(1, 0, 0, isNegative: false, (byte)Measure.Decimals) : Least,
        Most,
        Measure.Decimals,
        Measure.Shown);

    /// <param name="aliases">Other titles, joined by |, the surest first.</param>
    public static Field Of<TRow, TValue>(
        string name, Phrase label, Measure<TValue> measure, Func<TRow, TValue> get, Func<TRow, TValue, TRow> set, string aliases)
        where TRow : class => new(name, label, measure, aliases)
        {
            _cell = row => measure.ToCell(get((TRow)row)),
            Set = (row, value) => set((TRow)row, value is null ? measure.Empty : measure.FromCell(value)),
            GetStored = row => measure.ToStored(get((TRow)row)),
            SetStored = (row, value) => set((TRow)row, measure.FromStored(value)),
        };

    public bool Equals(Field? other) => ReferenceEquals(this, other);

    public override int GetHashCode() => base.GetHashCode();

    public object? Get(object row) => Cell(row) is not "" and var value ? value : null;

    /// <summary>The value as an export holds it. Two decimals of a minute tell every second apart.</summary>
    public object? Written(object row) => Cell(row) switch
    {
        bool yes => yes ? Yes : No,
        decimal minutes when Type == CellType.Minutes => Math.Round(minutes, 2),
        var value => value,
    };

    /// <summary>The value as it is typed.</summary>
    public string Typed(object row) => Get(row) switch
    {
        double degrees => Format.Typed((decimal)degrees, Bounds.DecimalsPattern),
        decimal number => Format.Typed(number, Bounds.DecimalsPattern),
        DateOnly date => Format.IsoDate(date),
        bool yes => yes ? Yes : No,
        string text => Measure.Worded?.Invoke(text).ToString() ?? text,
        _ => "",
    };

    /// <summary>The value as it is read.</summary>
    public string Shown(object row) =>
        Get(row) is string text && Kind == FieldKind.Text && Measure.Worded is null ? text : ShownWords(row).ToString();

    public Phrase ShownWords(object row) => Get(row) is { } value ? Words(value) : EmptyWords ?? Phrase.AsIs(Dash);

    /// <summary>"63.20 €".</summary>
    public string WithUnit(object row) => WordsWithUnit(row);

    public Phrase WordsWithUnit(object row) => _unit is null || Get(row) is null ? ShownWords(row) : P($"{ShownWords(row)} {UnitPhrase}");

    public bool Differs(object before, object after) => !Equals(Get(before), Get(after));

    /// <exception cref="RefusalException">The number is outside the column's range.</exception>
    public void Demand(decimal value)
    {
        if (value < Bounds.Least || value > Bounds.Most)
        {
            throw new RefusalException(
                T($"The {InSentence} must be between {Format.Number(Bounds.Least)} and {Format.Number(Bounds.Most)}."));
        }
    }

    /// <summary>The fault of a text beyond <see cref="Longest"/>, or null.</summary>
    public Phrase? TooLong(object row) => Kind == FieldKind.Text && _cell(row) is string text && text.Length > Longest
        ? P($"{Format.Quote(text)} has {text.Length:#,0} characters. Use at most {Longest}.") : null;

    /// <summary>Either the value, or what is wrong with the typed text.</summary>
    public (object? Value, string? Fault) Read(string typed)
    {
        var text = typed.Trim();
        return Kind switch
        {
            FieldKind.YesNo => (text == Yes, null),
            _ when text.Length == 0 => (null, IsNeeded ? T($"{Label} is required.") : null),
            FieldKind.Number => Bounds.Read(text),
            FieldKind.Date => Format.ParseIsoDate(text) is { Year: >= DateColumn.FirstYear and <= DateColumn.LastYear } date ? (date, null)
                : (null, T($"Enter a date between the years {DateColumn.FirstYear} and {DateColumn.LastYear}.")),
            FieldKind.Text when Measure.Tidy is { } tidy => tidy(text),
            FieldKind.Text when text.Length > Longest => (null, T($"Use at most {Longest} characters.")),
            FieldKind.Text when text.AsSpan().ContainsAnyInRange('\0', '\b') =>
                (null, T("The text holds a control character. Type it anew.")),
            FieldKind.Text => ReadText(text),
            _ => (text, null),
        };
    }

    /// <summary>The first identifier in the row's value that the other table lacks, or null.</summary>
    public string? Unknown(object row, PlanningData data) =>
        Choices is null || Get(row) is not string value ? null
            : (Kind == FieldKind.ManyOf ? value.Split(Separator) : [value]).Except(Choices(data).Select(choice => choice.Id)).FirstOrDefault();

    /// <summary>As a cell is read, so that what is typed comes back from an export.</summary>
    private (object? Value, string? Fault) ReadText(string text)
    {
        var sheet = new Sheet("", null, text.Length);
        sheet.Add(text);
        return !sheet.EndRow(1) ? Read("")
            : sheet.Kind(0, 0) == CellKind.Error ? (null, T($"{text} is how a spreadsheet shows an error. Enter the value."))
            : (sheet.Span(0, 0).ToString(), null);
    }

    private object? Cell(object row)
    {
        var value = _cell(row);
        return IsEmptyIn?.Invoke(row) ?? (value is 0m && !Measure.IsNullable && !Required && !IsImplied) ? null : value;
    }

    private Phrase Words(object value) => value switch
    {
        double degrees => Words((decimal)degrees),
        decimal number => new("{0}", [Fact.Of(number, $"#,0.{Bounds.DecimalsPattern}")]),
        DateOnly date => P($"{date}"),
        bool yes => yes ? P($"yes") : P($"no"),
        string word when Array.Find(Measure.Options, option => option.Value == word) is { } option => option.Label,
        string text when Measure.Worded is { } worded => worded(text),
        _ => Phrase.AsIs(Kind == FieldKind.ManyOf ? string.Join(", ", ((string)value).Split(Separator)) : (string)value),
    };
}
