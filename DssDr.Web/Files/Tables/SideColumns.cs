using DssDr.Domain.Wording;
using DssDr.Web.Files.Sheets;
using static DssDr.Domain.Wording.Format;
using static DssDr.Web.Files.Phrases;

namespace DssDr.Web.Files.Tables;

/// <summary>The columns that hold no value of the table, but say what another's numbers mean. A unit is applied; the rest is asked about.</summary>
internal sealed class SideColumns(Sheet sheet, Header header, int[] rows, ReadLog log)
{
    private const string WeightTitles = "gewichtseinheit|gew einheit|gew einh|einheit gewicht|gewei|weight unit|weight uom|unit of weight|wun"
        + "|unité de poids|jednostka wagi|gewichtseenheid";

    private const string LoadTitles = "mengeneinheit|verkaufsmengeneinheit|basismengeneinheit|me|vme|bme|meins|vrkme|quantity unit|qty unit"
        + "|load unit|ladeeinheit";

    private const string OtherTitles = "einheit|einh|eh|maßeinheit|zeiteinheit|unit|uom|unit of measure|unité|unità|unidad|eenheid|jednostka|jm"
        + "|jednotka|enhet";

    private const string Multipliers = "faktor|factor|multiplier|multiplikator|umrechnungsfaktor|stapelfaktor|stellplatzfaktor|divisor|teiler"
        + "|preiseinheit|price unit|pricing unit|peinh|kpein|kurs|wechselkurs|exchange rate";

    private const string Bases = "per|pro|je|preis pro|preis je|price per|basis|preisbasis|price basis|bezugsgröße";
    private const string Reductions = "rabatt|discount|nachlass|abschlag|rebate";

    private readonly Dictionary<int, int> _unitOf = [];

    public static bool IsTitle(string title) => AmountCurrency.IsTitle(title) || IsUnitTitle(title);

    /// <summary>Asks about each of these places that is not read, and holds a factor, a basis or a discount.</summary>
    public static void AskAboutModifiers(Sheet sheet, Header header, int[] rows, ReadLog log, IEnumerable<int> positions)
    {
        var side = new SideColumns(sheet, header, rows, log);
        foreach (var position in positions.Where(side.IsFree))
        {
            side.AskIfModifier(position);
        }
    }

    /// <summary>Looks at every place that is not read.</summary>
    public void Settle()
    {
        foreach (var position in Enumerable.Range(0, header.Titles.Length).Where(IsFree))
        {
            if (AmountCurrency.IsTitle(header.Titles[position]))
            {
                header.Beside.AddRange(Used(type => type == CellType.Money).Count > 0 ? [position] : []);
            }
            else if (!TakeAsUnits(position))
            {
                AskIfModifier(position);
            }
        }
    }

    /// <summary>For each row, the factor of the unit beside this column of the table. Null where it has no column of units.</summary>
    public decimal[]? Units(int column) => !_unitOf.TryGetValue(column, out var position) ? null
        : Array.ConvertAll(rows, row => Factor(column, sheet.Text(row, position)) ?? header.Factors[column]);

    private static bool IsUnitTitle(string title) =>
        Is(title, LoadTitles) || Is(title, OtherTitles) || Names.MentionsAny(title, WeightTitles)
            || Names.Words(title) is [_, "unit" or "uom" or "einheit"];

    private static bool Is(string title, string titles) => Array.IndexOf(Names.Keys(titles), Names.Key(title)) >= 0;

    private static bool HasUnits(CellType type) => type is CellType.Load or CellType.Kilograms or CellType.Minutes or CellType.Kilometres;

    private bool IsFree(int position) =>
        Array.IndexOf(header.Positions, position) < 0 && !header.Ignored.Contains(position) && !header.Twins.Contains(position)
        && !header.OfHours.Contains(position);

    private decimal? Factor(int column, string unit) => UnitWords.Factor(header.Spec.Columns[column].Type, Names.Key(unit));

    private List<int> Used(Func<CellType, bool> which) =>
        [.. Enumerable.Range(0, header.Positions.Length).Where(i => header.Positions[i] >= 0 && which(header.Spec.Columns[i].Type))];

    private IEnumerable<string> Values(int position) =>
        rows.Select(row => sheet.Text(row, position)).Where(text => !NumberText.IsPlaceholder(text)).Distinct();

    private bool TakeAsUnits(int position)
    {
        var (title, values) = (header.Titles[position], Values(position));
        var measured = Used(HasUnits).OrderBy(i => header.Positions[i] < position ? position - header.Positions[i] : header.Positions[i]).ToList();
        int? left = measured.FindIndex(i => header.Positions[i] == position - 1) is >= 0 and var at ? measured[at] : null;
        int? Nearest(Func<int, bool> fits) => measured.Where(fits).Cast<int?>().FirstOrDefault();
        var fitting = values.Any() ? Nearest(i => values.All(unit => Factor(i, unit) is not null)) : null;
        var isTitled = IsUnitTitle(title);

        // A unit after a column that is not read may be that one's.
        var follows = position > 0 && IsFree(position - 1)
            && rows.Any(row => NumberText.Parse(sheet.Text(row, position - 1), CellType.Number).IsNumber);
        var named = Names.MentionsAny(title, WeightTitles) ? Nearest(i => header.Spec.Columns[i].Type == CellType.Kilograms)
            : Is(title, LoadTitles) && !follows ? Nearest(i => header.Spec.Columns[i].Type == CellType.Load) : null;
        if ((named ?? (isTitled ? fitting ?? left : fitting)) is not { } column || !values.Any())
        {
            return false;
        }

        var isSure = (named is not null || column == left || (isTitled && !follows)) && !_unitOf.ContainsKey(column);
        if (isSure)
        {
            Apply(position, column);
        }
        else if (!_unitOf.ContainsKey(column) && values.FirstOrDefault(unit => Factor(column, unit) != header.Factors[column]) is { } other)
        {
            Ask(position, other, P($"{Quote(other)} may be the unit of {Quote(header.Titles[header.Positions[column]])}. If so, "
                + $"move it to directly after that column."));
        }

        return isSure;
    }

    private void Apply(int position, int column)
    {
        var (values, owner) = (Values(position).ToList(), header.Titles[header.Positions[column]]);
        _unitOf[column] = position;
        header.Beside.Add(position);
        if (values.Find(unit => Factor(column, unit) is null) is { } unknown)
        {
            Ask(position, unknown,
                P($"{Quote(unknown)} is no unit that {Quote(owner)} can be read in. Convert those numbers in the file."));
        }

        var differs = values.Exists(unit => Factor(column, unit) is { } factor && factor != header.Factors[column]);
        Action<Finding> tell = differs && Names.Words(owner).Any(UnitWords.IsUnit) ? log.Warn : log.Note;
        tell(new(sheet.Source, null, owner, P($"Read in the unit that each row names: {Few(values)}.")));
        if (differs && Array.FindIndex(rows, row => sheet.IsEmpty(row, position)
            && !sheet.IsEmpty(row, header.Positions[column])) is >= 0 and var bare
            && sheet.Text(rows[bare], header.Positions[column]).Any(c => c is > '0' and <= '9'))
        {
            log.Fault(new Finding(sheet.Source, sheet.Number(rows[bare]), header.Titles[position],
                P($"The cell is empty. Name the unit, as the other rows do.")));
        }
    }

    private void AskIfModifier(int position)
    {
        var title = header.Titles[position];
        var hasAmounts = Array.Exists(header.Spec.Columns, column => column.Type == CellType.Money);
        var isReduction = hasAmounts && Names.MentionsAny(title, Reductions);
        if (!isReduction && !Names.MentionsAny(title, Multipliers) && !Is(title, Bases) && !(hasAmounts && IsUnitTitle(title)))
        {
            return;
        }

        var neutral = isReduction ? 0 : 1;
        bool IsNeutral(string text) => NumberText.Parse(text, CellType.Percent) is var number
            && (number.WithPoint == neutral || number.WithComma == neutral || (Is(title, OtherTitles) && UnitWords.IsLoad(Names.Key(text))));
        if (Values(position).FirstOrDefault(text => !IsNeutral(text)) is { } value)
        {
            Ask(position, value, P($"{Quote(value)} may change what the row's numbers mean, but this column is not read. If it does, "
                + $"work it into those numbers."));
        }
    }

    private void Ask(int position, string value, Phrase doubt) => log.Ask(
        Topics.UnusedColumn,
        new(sheet.Source, sheet.Number(Array.Find(rows, row => sheet.Span(row, position).SequenceEqual(value))),
            header.Titles[position], doubt),
        new QuestionChoice("ignore", P($"it changes nothing, so read the numbers as they stand")));
}
