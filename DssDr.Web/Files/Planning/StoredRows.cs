using DssDr.Domain.Wording;
using DssDr.Web.Files.Columns;
using DssDr.Web.Files.Tables;

namespace DssDr.Web.Files.Planning;

/// <summary>Holds a sheet's rows against the stored ones. A column that the sheet lacks keeps its stored values; an empty cell clears.</summary>
internal sealed class StoredRows<T>
    where T : class
{
    private readonly PlanningTable<T> _kind;
    private readonly SheetTable _sheet;
    private readonly ReadLog _log;
    private readonly ReadContext _context;
    private readonly Func<IEnumerable<T>> _load;
    private readonly Field[] _absent, _texts;
    private Dictionary<string, T>? _stored;
    private bool _hasNoted, _hasMissed;

    /// <param name="load">Null: the known rows.</param>
    public StoredRows(PlanningTable<T> kind, SheetTable sheet, ReadContext context, Func<IEnumerable<T>>? load = null)
    {
        (_kind, _sheet, _context, _log, _load) = (kind, sheet, context, context.Log, load ?? (() => kind.RowsOf(context.Options.Known)));
        _absent = Array.FindAll(
            kind.Fields,
            field => context.KeepsStored && field is { IsKey: false, IsTrace: false } && (!sheet.Has(field.Name) || IsStandIn(field)));
        _texts = Array.FindAll(kind.Fields, field => field.Kind == FieldKind.Text && sheet.Has(field.Name));
    }

    /// <param name="read">With its key as it is stored.</param>
    public T Complete(int row, T read)
    {
        foreach (var field in _texts)
        {
            if (field.IsDescriptive)
            {
                read = field.Get(read) is string text ? Described(row, field, text, read) : read;
            }

            // A text that was stored before there was a limit comes back from an export.
            else if (field.TooLong(read) is { } fault && (Find(read) is not { } before || field.Differs(before, read)))
            {
                _sheet.Fault(row, field.Name, fault);
            }
        }

        if (_absent.Length == 0)
        {
            return read;
        }

        if (Find(read) is not { } stored)
        {
            ReportNew(row);
            return read;
        }

        foreach (var field in _absent)
        {
            read = field.Differs(_kind.Blank, stored) ? Keep(field, read, stored) : read;
        }

        return read;
    }

    /// <summary>What is sound of a bad text is read. Where nothing is, the stored value stays.</summary>
    private T Described(int row, Field field, string text, T read)
    {
        var (value, fault) = field.Measure.Tidy?.Invoke(text)
            ?? (field.TooLong(read) is { } tooLong ? (ContactText.Shortened(text, field.Longest), tooLong.ToString()) : (text, null));
        if (fault is null)
        {
            return value == text ? read : (T)field.Set(read, value);
        }

        if (_context.Options.RefusesBadDescriptions)
        {
            _sheet.Fault(row, field.Name, fault);
            return read;
        }

        var kept = value is null && _context.KeepsStored && Find(read) is { } stored ? field.Get(stored) : null;
        _sheet.Warn(row, field.Name, Phrase.AsIs(fault).Then(
            kept is not null ? P($"The stored value stays.") : field.Measure.Tidy is null ? P($"The rest is left out.")
                : P($"It is left out.")));
        return (T)field.Set(read, value ?? kept);
    }

    private T Keep(Field field, T read, T stored)
    {
        if (!_hasNoted)
        {
            _hasNoted = true;
            var names = _absent.Where(absent => !absent.IsOccasional || absent.Differs(_kind.Blank, stored)).Select(absent => absent.Name);
            _log.Note(_sheet.Sheet.Source, P($"Stored rows keep their values in: {names:all}."));
        }

        return (T)field.SetStored(read, field.GetStored(stored)!);
    }

    /// <summary>A town stands in for the name of a new store, but renames no stored one.</summary>
    private bool IsStandIn(Field field) => !field.IsDescriptive && Array.Exists(
        _kind.Fields, other => other.IsDescriptive && _sheet.Header.PositionOf(other.Name) == _sheet.Header.PositionOf(field.Name));

    private void ReportNew(int row)
    {
        foreach (var field in _hasMissed ? [] : _absent.Where(field => field.Required && !(field.Instead is { } other && _sheet.Has(other))))
        {
            _sheet.ReportMissing(field.Name, P($"Only stored rows can do without it, and {_sheet.Whereabouts(row, _sheet)} is new."));
        }

        _hasMissed = true;
    }

    private T? Find(T read) => (_stored ??= _load().DistinctBy(KeyOf).ToDictionary(KeyOf)).GetValueOrDefault(KeyOf(read));

    private string KeyOf(T row) => string.Join('\n', _kind.Fields.Where(field => field.IsKey).Select(field => field.Typed(row)));
}
