using DssDr.Domain.Wording;

namespace DssDr.Web.Features.Accounts;

/// <summary>One search for words in the history. It looks in what the reader sees, and in the English, which a link may have given.</summary>
internal sealed class HistoryMatch(string text)
{
    private const int MostWords = 10, MostRemembered = 100_000;

    private readonly string[] _words = [.. text.Split(' ', StringSplitOptions.RemoveEmptyEntries).Take(MostWords)];

    /// <summary>Many entries say the same, so each stored phrase is worded once. A bit stands for each word that it holds.</summary>
    private readonly Dictionary<string, int> _found = [];

    /// <summary>Whether each word is in at least one of an entry's columns, given as they are stored.</summary>
    public bool Holds(string subject, string action, string before, string after) =>
        (WordsIn(subject) | WordsIn(action) | WordsIn(before) | WordsIn(after)) == (1 << _words.Length) - 1;

    private int WordsIn(string stored)
    {
        if (!_found.TryGetValue(stored, out var bits))
        {
            var phrase = StoredPhrase.Decode(stored);
            var said = phrase.Verbatim ?? $"{phrase} {phrase.English}";
            bits = _words.Select((word, i) => said.Contains(word, StringComparison.OrdinalIgnoreCase) ? 1 << i : 0).Sum();
            if (_found.Count < MostRemembered)
            {
                _found[stored] = bits;
            }
        }

        return bits;
    }
}
