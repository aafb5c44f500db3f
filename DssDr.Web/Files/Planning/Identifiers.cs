using DssDr.Domain.Wording;
using DssDr.Web.Files.Tables;
using static DssDr.Domain.Wording.Format;

namespace DssDr.Web.Files.Planning;

/// <summary>The stores, depots, providers or truck types that other tables may name: in any letter case, without lost leading zeros, or by their name.</summary>
internal sealed class Identifiers(string noun)
{
    /// <summary>Looking for a near match takes a pass over all identifiers.</summary>
    private const int MostHints = 50;

    private readonly Dictionary<string, string> _names = [];
    private readonly Dictionary<string, Phrase> _unknown = [];
    private Dictionary<string, string?>? _loose;

    public IReadOnlyCollection<string> All => _names.Keys;

    public bool IsIncomplete { get; set; }

    public bool Contains(string id) => _names.ContainsKey(id);

    public string NameOf(string id) => _names.GetValueOrDefault(id, "");

    public void Define(string id, string name) => (_names[id], _loose) = (name, null);

    /// <summary>Defines a table's identifiers. One that is already known in another letter case keeps that spelling.</summary>
    public string[] Define(string[] ids, string[] names)
    {
        var spelt = _names.Count == 0 ? ids : Array.ConvertAll(ids, id => Find(id) is { } known && Loose(known) == Loose(id) ? known : id);
        for (var row = 0; row < ids.Length; row++)
        {
            if (spelt[row].Length > 0)
            {
                Define(spelt[row], names[row].Length > 0 ? names[row] : NameOf(spelt[row]));
            }
        }

        return spelt;
    }

    /// <summary>Null where the text fits none, or more than one.</summary>
    public string? Find(string text) => _names.ContainsKey(text) ? text : text.Length == 0 ? null : (_loose ??= LooseIndex()).GetValueOrDefault(Loose(text));

    /// <summary>Null, with a fault, where it is unknown.</summary>
    public string? Resolve(SheetTable table, int row, string column, string text)
    {
        var id = Find(text);
        if (id is null && text.Length > 0 && !IsIncomplete)
        {
            table.Fault(row, column, Unknown(text));
        }

        return id;
    }

    public Phrase Unknown(string text)
    {
        if (!_unknown.TryGetValue(text, out var message))
        {
            var near = _unknown.Count >= MostHints ? null
                : Names.Nearest(text, All) ?? (Names.Nearest(text, _names.Values) is { } name ? _names.First(known => known.Value == name).Key : null);
            var (absent, advice) = Absent(Quote(text));
            var hint = near is null ? null : P($"Did you mean {(NameOf(near).Length > 0 ? $"{near} ({Short(NameOf(near))})" : near)}?");
            _unknown[text] = message = absent.Then(_names.Count == 0 ? advice : hint);
        }

        return message;
    }

    private static string Loose(string text)
    {
        var key = string.Join(' ', text.Normalize().ToUpperInvariant().Split(' ', StringSplitOptions.RemoveEmptyEntries));
        return key.AsSpan().ContainsAnyExceptInRange('0', '9') ? key : key.TrimStart('0').PadLeft(1, '0');
    }

    private (Phrase Fault, Phrase Advice) Absent(string id) => noun switch
    {
        "depot" => (P($"There is no depot {id}."), P($"Add the depots first, or with this file.")),
        "store" => (P($"There is no store {id}."), P($"Add the stores first, or with this file.")),
        "truck type" => (P($"There is no truck type {id}."), P($"Add the truck types first, or with this file.")),
        "provider" => (P($"There is no provider {id}."), P($"Add the providers first, or with this file.")),
        _ => (P($"There is no carrier {id}."), P($"Add the carriers first, or with this file.")),
    };

    private Dictionary<string, string?> LooseIndex()
    {
        var index = _names.Keys.GroupBy(Loose).ToDictionary(same => same.Key, same => same.Count() == 1 ? same.First() : null);
        foreach (var same in _names.Where(known => known.Value.Any(char.IsLetter)).GroupBy(known => Loose(known.Value), known => known.Key))
        {
            index.TryAdd(same.Key, same.Count() == 1 ? same.First() : null);
        }

        return index;
    }
}
