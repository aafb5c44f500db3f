using System.Runtime.CompilerServices;
using DssDr.Domain.Units;

namespace DssDr.Web.Files.Sheets;

/// <summary>
/// The trimmed cells of one sheet or text file, without its empty rows. All text lies in one buffer, because a string
/// for each cell of a distance table would take most of the time and memory of an import.
/// </summary>
internal sealed class Sheet(string file, string? tab, int expectedLength = 1024)
{
    /// <summary>In a source's name, between the file and its sheet.</summary>
    public const string TabMark = ", sheet ";

    private const byte CopiedSideways = 0x80;

    private char[] _text = new char[Math.Max(expectedLength, 16)];
    private int[] _cellEnds = new int[256], _rowEnds = new int[64], _rowNumbers = new int[64];
    private byte[] _kinds = new byte[256];
    private int _cells, _rows;
    private Dictionary<int, Currency>? _formats;

    public string File => file;

    /// <summary>The sheet's name in its workbook.</summary>
    public string? Tab => tab;

    /// <summary>How messages name it.</summary>
    public string Source { get; } = tab is null ? file : $"{file}{TabMark}\"{tab}\"";

    /// <summary>What stood between the cells of a text file.</summary>
    public char? Separator { get; init; }

    public bool EndsWithLineEnd { get; init; }

    public bool IsHidden { get; init; }

    /// <summary>The numbers of the rows that are hidden or filtered out.</summary>
    public List<int> HiddenRows { get; } = [];

    public int RowCount => _rows;

    public int CellCount => _cells;

    /// <summary>The row's number as a spreadsheet shows it.</summary>
    public int Number(int row) => _rowNumbers[row];

    public int Width(int row) => _rowEnds[row + 1] - _rowEnds[row];

    /// <summary>Empty beyond the row's end, and for a negative column.</summary>
    public ReadOnlySpan<char> Span(int row, int column)
    {
        var cell = _rowEnds[row] + column;
        return column < 0 || cell >= _rowEnds[row + 1] ? default : new ReadOnlySpan<char>(_text, _cellEnds[cell], _cellEnds[cell + 1] - _cellEnds[cell]);
    }

    public bool IsEmpty(int row, int column)
    {
        var cell = _rowEnds[row] + column;
        return column < 0 || cell >= _rowEnds[row + 1] || _cellEnds[cell + 1] == _cellEnds[cell];
    }

    public string Text(int row, int column) => new(Span(row, column));

    public CellKind Kind(int row, int column)
    {
        var cell = _rowEnds[row] + column;
        return column < 0 || cell >= _rowEnds[row + 1] ? CellKind.Text : (CellKind)(_kinds[cell] & ~CopiedSideways);
    }

    /// <summary>The currency that the cell's number format shows.</summary>
    public Currency? CurrencyFormat(int row, int column) => _formats?.GetValueOrDefault(_rowEnds[row] + column);

    /// <summary>For the cell that was added last.</summary>
    public void SetCurrencyFormat(Currency currency) => (_formats ??= [])[_cells - 1] = currency;

    /// <summary>Whether the cell has its value from a merged cell that starts further left.</summary>
    public bool IsCopy(int row, int column) => column >= 0 && column < Width(row) && (_kinds[_rowEnds[row] + column] & CopiedSideways) != 0;

    /// <summary>The row's cells that hold something, a merged cell once.</summary>
    public List<string> Filled(int row)
    {
        List<string> cells = [];
        for (var column = 0; column < Width(row); column++)
        {
            if (!IsEmpty(row, column) && !IsCopy(row, column))
            {
                cells.Add(Text(row, column));
            }
        }

        return cells;
    }

    public void Add(string text, CellKind kind = CellKind.Text, bool isCopy = false) => Add(text, 0, text.Length, kind, isCopy);

    /// <summary>Adds a part of <paramref name="source"/> as the next cell of the open row.</summary>
    public void Add(string source, int start, int end, CellKind kind, bool isCopy)
    {
        while (start < end && IsBlank(source[start]))
        {
            start++;
        }

        while (start < end && IsBlank(source[end - 1]))
        {
            end--;
        }

        if (start < end && source[start] is '#' or '\'' or '=' && kind == CellKind.Text)
        {
            kind = Unwrap(source, ref start, ref end);
        }

        var at = _cellEnds[_cells];
        if (_cells + 2 > _cellEnds.Length || end - start > _text.Length - at)
        {
            Grow(at + end - start);
        }

        for (var i = start; i < end; i++)
        {
            _text[at++] = source[i] is '\u00A0' or '\u202F' or '\u2009' ? ' ' : source[i];
        }

        _kinds[_cells] = (byte)((byte)kind | (isCopy ? CopiedSideways : 0));
        _cellEnds[++_cells] = at;
    }

    /// <returns>Whether the row held anything and was kept.</returns>
    public bool EndRow(int number)
    {
        var first = _rowEnds[_rows];
        if (_cellEnds[_cells] == _cellEnds[first])
        {
            _cells = first;
            return false;
        }

        if (_rows == ReadLimits.Rows || _cells - first > ReadLimits.Columns)
        {
            throw new UnreadableFileException(_rows == ReadLimits.Rows ? ReadLimits.TooManyRows : ReadLimits.TooManyColumns);
        }

        if (_rows + 2 > _rowEnds.Length)
        {
            Array.Resize(ref _rowEnds, _rowEnds.Length * 2);
            Array.Resize(ref _rowNumbers, _rowEnds.Length);
        }

        _rowNumbers[_rows] = number;
        _rowEnds[++_rows] = _cells;
        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool IsBlank(char c) => c <= ' ' || (c >= '\u00A0' && (char.IsWhiteSpace(c) || c is '\u200B' or '\u200E' or '\u200F' or '\uFEFF'));

    /// <summary>Takes off what keeps a spreadsheet from changing text (="01067", '=text), and knows an error that was saved as text.</summary>
    private CellKind Unwrap(string source, ref int start, ref int end)
    {
        var text = source.AsSpan(start, end - start);
        if (Separator is not null && text is ['=', '"', .., '"'])
        {
            (start, end) = (start + 2, end - 1);
        }
        else if (Separator is not null && text is ['\'', .. var rest] && (FormulaGuard.Applies(rest) || (rest.Length > 0 && !rest.ContainsAnyExceptInRange('0', '9'))))
        {
            start++;
        }

        var isError = text is "#N/A" or "#NV" or "#REF!" or "#BEZUG!" or "#VALUE!" or "#WERT!" or "#DIV/0!" or "#NAME?" or "#NUM!" or "#ZAHL!" or "#NULL!" or "#SPILL!" or "#ÜBERLAUF!";
        return isError || (text.Length > 2 && !text.ContainsAnyExcept('#')) ? CellKind.Error : CellKind.Text;
    }

    private void Grow(int length)
    {
        if (_cells + 2 > _cellEnds.Length)
        {
            Array.Resize(ref _cellEnds, _cells >= ReadLimits.Cells ? throw new UnreadableFileException(ReadLimits.TooManyCells) : Math.Min(_cellEnds.Length * 2, ReadLimits.Cells + 1));
            Array.Resize(ref _kinds, _cellEnds.Length);
        }

        // A workbook can repeat one long text in every cell at no cost to its own size.
        if (length > _text.Length)
        {
            Array.Resize(ref _text, length > ReadLimits.FileBytes ? throw new UnreadableFileException(ReadLimits.TooLarge) : Math.Clamp(_text.Length * 2, length, ReadLimits.FileBytes));
        }
    }
}
