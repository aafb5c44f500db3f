using DssDr.Domain.Units;
using DssDr.Web.Files.Sheets;

namespace DssDr.Web.Files.Tables;

/// <summary>A sheet's row of titles, matched to the columns of one kind of table.</summary>
internal sealed class Header
{
    /// <summary>How far down the header is looked for, in rows that hold something.</summary>
    public const int SearchedRows = 40;

    private const int NoMatch = int.MaxValue, Qualified = 1000, LongestTitle = 120;

    private readonly int[] _ranks;

    public Header(TableSpec spec, int row, string[] titles, IReadOnlyList<ColumnMapping> mappings)
    {
        (Spec, Row, Titles) = (spec, row, titles);
        Positions = new int[spec.Columns.Length];
        Factors = new decimal[spec.Columns.Length];
        _ranks = new int[spec.Columns.Length];
        for (var i = 0; i < Positions.Length; i++)
        {
            (Positions[i], _ranks[i], Factors[i]) = (-1, NoMatch, 1);
        }

        for (var position = 0; position < titles.Length; position++)
        {
            if (titles[position].Length is > 0 and <= LongestTitle)
            {
                Match(position, mappings, descriptive: false);
            }
        }

        for (var i = 0; i < Positions.Length; i++)
        {
            Matched += Positions[i] >= 0 ? 1 : 0;
            var isReplaced = spec.Columns[i].Instead is { } other && PositionOf(other) >= 0;
            Missing += Positions[i] < 0 && spec.Columns[i].Required && !isReplaced ? 1 : 0;
        }

        var describes = Array.Exists(spec.Columns, column => column.IsDescriptive);
        for (var position = 0; describes && position < titles.Length; position++)
        {
            if (titles[position].Length is > 0 and <= LongestTitle && !Ignored.Contains(position))
            {
                Match(position, mappings, descriptive: true);
            }
        }
    }

    public TableSpec Spec { get; }

    /// <summary>The last row of the header, as an index into the sheet.</summary>
    public int Row { get; }

    public string[] Titles { get; }

    /// <summary>For each column of the table, where it stands in the sheet, or -1.</summary>
    public int[] Positions { get; }

    /// <summary>For each column of the table, what the unit in its title multiplies by.</summary>
    public decimal[] Factors { get; }

    /// <summary>How many columns are there, without the descriptive ones.</summary>
    public int Matched { get; }

    /// <summary>How many required columns are not there.</summary>
    public int Missing { get; private set; }

    /// <summary>Places whose title is the same as that of a column in use.</summary>
    public List<int> Twins { get; } = [];

    /// <summary>Places that the user has said are not to be read.</summary>
    public List<int> Ignored { get; } = [];

    /// <summary>Places that give another column's unit or currency.</summary>
    public List<int> Beside { get; } = [];

    /// <summary>Places that are read as hours.</summary>
    public List<int> OfHours { get; } = [];

    /// <summary>The titles of the columns that are not read, and that the user has not set aside.</summary>
    public IEnumerable<string> Unused =>
        Titles.Where((title, position) => title.Length > 0 && Array.IndexOf(Positions, position) < 0
            && !Ignored.Contains(position) && !Twins.Contains(position) && !Beside.Contains(position) && !OfHours.Contains(position));

    /// <summary>The row that matches most columns; a header of two rows is joined. Where none matches, the first of the widest rows.</summary>
    public static Header Find(Sheet sheet, TableSpec spec, IReadOnlyList<ColumnMapping> mappings)
    {
        Header? best = null;
        for (var row = 0; row < Math.Min(sheet.RowCount, SearchedRows) && best is not { Missing: 0, Matched: > 1 }; row++)
        {
            var header = At(sheet, row, spec, mappings);
            if (best is null || header.Matched > best.Matched || (header.Matched == best.Matched && best.Matched <= 1 && Filled(header) > Filled(best)))
            {
                best = header;
            }
        }

        return best ?? new Header(spec, -1, [], mappings);
    }

    public static string[] TitlesOf(Sheet sheet, int row)
    {
        var titles = new string[sheet.Width(row)];
        for (var column = 0; column < titles.Length; column++)
        {
            titles[column] = sheet.IsCopy(row, column) ? "" : sheet.Text(row, column);
        }

        return titles;
    }

    public int PositionOf(string column) => Positions[Spec.IndexOf(column)];

    /// <summary>Hours in any shape make up for the columns opens and closes.</summary>
    public void TakeAsHours(IEnumerable<int> positions)
    {
        OfHours.AddRange(positions);
        Twins.RemoveAll(OfHours.Contains);
        Missing -= Spec.Columns.Count(column => column is { Required: true, Name: "opens" or "closes" } && PositionOf(column.Name) < 0);
    }

    /// <summary>The caller makes up for these required columns where they are not there.</summary>
    public void Excuse(params string[] columns) => Missing -= columns.Count(column => PositionOf(column) < 0);

    private static int Filled(Header header) => header.Titles.Count(title => title.Length > 0);

    private static Header At(Sheet sheet, int row, TableSpec spec, IReadOnlyList<ColumnMapping> mappings)
    {
        var header = new Header(spec, row, TitlesOf(sheet, row), mappings);
        if (row + 1 == sheet.RowCount || header.Matched == 0)
        {
            return header;
        }

        for (var column = 0; column < sheet.Width(row + 1); column++)
        {
            if (sheet.Span(row + 1, column).ContainsAnyInRange('0', '9'))
            {
                return header;
            }
        }

        return WithRowBelow(sheet, header, mappings);
    }

    /// <summary>The row below may hold the units, or the titles under a heading that spans them.</summary>
    private static Header WithRowBelow(Sheet sheet, Header header, IReadOnlyList<ColumnMapping> mappings)
    {
        var row = header.Row;
        var titles = new string[Math.Max(sheet.Width(row), sheet.Width(row + 1))];
        var onlyUnits = true;
        for (var column = 0; column < titles.Length; column++)
        {
            var (above, below) = (sheet.Text(row, column), sheet.Text(row + 1, column));
            var isCurrency = Currencies.Of(below.Trim('(', ')', '[', ']')) is not null;
            below = !isCurrency && (below is "°" || NumberText.IsPlaceholder(below)) ? "" : below;
            onlyUnits &= isCurrency || below.Length == 0 || below == above
                || (header.Spec.HasHours && Names.Key(below) is "von" or "bis" or "from" or "to" or "hhmm" or "uhr")
                || Array.Exists(Names.Words(below), word => UnitWords.IsUnit(word) || UnitWords.IsLoad(word));
            var both = $"{above} {below}";
            titles[column] = below.Length == 0 || below == above ? above
                : new Header(header.Spec, row, [both], mappings).Matched > 0 || new Header(header.Spec, row, [below], mappings).Matched == 0 ? both.Trim() : below;
        }

        var joined = new Header(header.Spec, row + 1, titles, mappings);
        var alone = new Header(header.Spec, row + 1, TitlesOf(sheet, row + 1), mappings);
        return (onlyUnits || joined.Matched > header.Matched) && joined.Matched > alone.Matched ? joined : header;
    }

    /// <summary>A title with a unit or a remark: "Distance (m)", "Gewicht in t", "Filiale (Nr.)".</summary>
    private static int RankQualified(ColumnSpec column, string title, string[] words, out decimal factor)
    {
        factor = 1;
        var bracket = title.AsSpan().IndexOfAny('(', '[');
        var named = bracket > 0 ? Names.Words(title[..bracket]).Length : words.Length;
        for (var count = words.Length - 1; count > 0; count--)
        {
            var word = words[count];
            if (UnitWords.Factor(column.Type, word) is { } unit)
            {
                factor = unit == 1 ? factor : unit;
            }
            else if (count >= named ? IsForeignUnit(column, word) : !IsFiller(column, word))
            {
                return NoMatch;
            }

            if (Array.IndexOf(column.Keys, string.Concat(words[..count])) is >= 0 and var rank)
            {
                return Qualified + rank;
            }
        }

        return NoMatch;
    }

    /// <summary>"Toll (€/km)" is a price for each km, but "Load (kg)" is no load.</summary>
    private static bool IsForeignUnit(ColumnSpec column, string word) =>
        column.IsNumber && (UnitWords.IsUnit(word) || word is "100" or "1000") && !(word == "km" && column.Name.EndsWith("_km", StringComparison.Ordinal));

    private static bool IsFiller(ColumnSpec column, string word) =>
        column.IsNumber ? word is "in" or "netto" or "net" || (word == "km" && column.Name.EndsWith("_km", StringComparison.Ordinal))
        : column.Type == CellType.Text && word is "id" or "nr" or "no" or "number" or "nummer" or "code";

    /// <param name="descriptive">Whether to look among the descriptive columns, or among the others.</param>
    private void Match(int position, IReadOnlyList<ColumnMapping> mappings, bool descriptive)
    {
        var title = Titles[position];
        var key = Names.Key(title);
        var (column, rank, factor) = (-1, NoMatch, 1m);
        if (mappings.Count > 0 && Mapped(key, mappings) is { } mapped)
        {
            if (mapped.Length == 0)
            {
                Ignored.Add(position);
                return;
            }

            if (Spec[mapped].IsDescriptive != descriptive)
            {
                return;
            }

            (column, rank) = (Spec.IndexOf(mapped), -1);
            factor = Names.Words(title).Select(word => word == "to" ? null : UnitWords.Factor(Spec[mapped].Type, word)).LastOrDefault(unit => unit is not null) ?? 1;
        }

        // The clean name is tried first, so that a clean file needs no list of synonyms.
        for (var i = 0; i < Positions.Length && rank > 0; i++)
        {
            (column, rank) = IsSought(i) && Spec.Columns[i].Name == title ? (i, 0) : (column, rank);
        }

        // "Filial-Nr." and "Auftrags-ID" are the Filialnummer and the Auftragsnummer.
        var numbered = key is [_, .., 'n', 'r'] or [_, .., 'i', 'd'] ? key[..^2] + "nummer" : key;
        for (var i = 0; i < Positions.Length && rank > 0; i++)
        {
            (column, rank) = IsSought(i) && Spec.Columns[i].Keys.AsSpan().IndexOfAny(key, numbered) is >= 0 and var found && found < rank
                ? (i, found) : (column, rank);
        }

        var words = rank == NoMatch ? Names.Words(title) : [];
        for (var i = 0; i < Positions.Length && words.Length > 1; i++)
        {
            (column, rank, factor) = IsSought(i) && RankQualified(Spec.Columns[i], title, words, out var unit) is var found && found < rank
                ? (i, found, unit) : (column, rank, factor);
        }

        if (!descriptive && rank > 0 && UnitWords.WithAnyCurrency(title) is var priced && priced != title
            && AsAmount(priced) is { Rank: < NoMatch } amount)
        {
            (column, rank, factor) = amount;
        }

        if (column >= 0 && Spec.Columns[column].Type == CellType.Load && rank != 0)
        {
            factor = UnitWords.OfLoadingMetres(title) ?? factor;
        }

        // A unit makes a title no less sure.
        rank = rank is >= Qualified and < NoMatch ? ((rank - Qualified) * 2) + 1 : rank == NoMatch ? rank : rank * 2;
        if (column >= 0 && rank < _ranks[column])
        {
            (Positions[column], _ranks[column], Factors[column]) = (position, rank, factor);
        }
        else if (column >= 0 && !descriptive && Names.Key(Titles[Positions[column]]) == key)
        {
            Twins.Add(position);
        }

        bool IsSought(int i) => Spec.Columns[i].IsDescriptive == descriptive;
    }

    /// <summary>The column of amounts that a title with a currency fits best: "Preis (PLN)", "£/pallet".</summary>
    private (int Column, int Rank, decimal Factor) AsAmount(string title)
    {
        var best = (Column: -1, Rank: NoMatch, Factor: 1m);
        foreach (var (i, column) in Spec.Columns.Index().Where(column => column.Item.Type == CellType.Money))
        {
            var factor = 1m;
            var rank = Array.IndexOf(column.Keys, Names.Key(title)) is >= 0 and var known ? known
                : RankQualified(column, title, Names.Words(title), out factor);
            best = rank < best.Rank ? (i, rank, factor) : best;
        }

        return best;
    }

    private string? Mapped(string key, IReadOnlyList<ColumnMapping> mappings) => mappings
        .LastOrDefault(m => (m.Table is null || m.Table == Spec.Name) && Names.Key(m.Title) == key && (m.Column.Length == 0 || Array.Exists(Spec.Columns, c => c.Name == m.Column)))?.Column;
}
