namespace DssDr.Web.Files.Tables;

/// <summary>Compares names as people do, whatever their case, spacing and spelling of umlauts.</summary>
internal static class Names
{
    private const string Accented = "äöüáàâéèêëíìîïóòôúùûçñ", Plain = "aouaaaeeeeiiiiooouuucn";

    public static string Key(string name) => Fold(name, between: null);

    /// <summary>The keys of names that are joined by |.</summary>
    public static string[] Keys(string names) => Fold(names, between: null, keep: '|').Split('|', StringSplitOptions.RemoveEmptyEntries);

    /// <summary>The folded words and numbers of a name.</summary>
    public static string[] Words(string name) => Fold(name, between: ' ').Split(' ', StringSplitOptions.RemoveEmptyEntries);

    /// <summary>Whether some run of the words spells the key.</summary>
    public static bool Mentions(string[] words, string key)
    {
        for (var first = 0; first < words.Length; first++)
        {
            var length = 0;
            for (var word = first; word < words.Length && key.AsSpan(length).StartsWith(words[word]); word++)
            {
                if ((length += words[word].Length) == key.Length)
                {
                    return true;
                }
            }
        }

        return false;
    }

    public static bool MentionsAny(string text, string names)
    {
        var words = Words(text);
        return Array.Exists(Keys(names), key => Mentions(words, key));
    }

    /// <summary>The candidate that the text is most likely a slip for, if any is near.</summary>
    public static string? Nearest(string text, IEnumerable<string> candidates)
    {
        var key = Key(text);
        var (nearest, least) = ((string?)null, Math.Min(3, (key.Length + 2) / 3) + 1);
        foreach (var candidate in key.Length > 60 ? [] : candidates)
        {
            var other = Key(candidate);
            var slips = Math.Abs(other.Length - key.Length) < least ? Slips(key, other) : least;
            (nearest, least) = slips < least ? (candidate, slips) : (nearest, least);
        }

        return nearest;
    }

    private static string Fold(string name, char? between, char keep = 'a')
    {
        var folded = new char[name.Length * 3];
        var length = 0;
        foreach (var letter in name)
        {
            var c = letter is >= 'A' and <= 'Z' ? (char)(letter + 32) : letter < 128 ? letter : char.ToLowerInvariant(letter);
            var last = length > 0 ? folded[length - 1] : ' ';
            var isDigit = c is >= '0' and <= '9';
            if (isDigit || c is (>= 'a' and <= 'z') or '%' or '€' || c == keep || (c > 127 && char.IsLetter(c)))
            {
                if (between is { } gap && last != gap && (isDigit != last is >= '0' and <= '9' || c is '%' or '€' || last is '%' or '€'))
                {
                    folded[length++] = gap;
                }

                if (c == 'ß')
                {
                    folded[length++] = c = 's';
                }

                if (c != 'e' || last is not ('a' or 'o' or 'u'))
                {
                    folded[length++] = c > 127 && Accented.IndexOf(c) is >= 0 and var at ? Plain[at] : c;
                }
            }
            else if (between is { } gap && last != gap && c is not (>= '\u0300' and <= '\u036F'))
            {
                folded[length++] = gap;
            }
        }

        return new string(folded, 0, length);
    }

    /// <summary>Letters added, dropped, changed or swapped.</summary>
    private static int Slips(string a, string b)
    {
        var d = new int[a.Length + 1, b.Length + 1];
        for (var i = 0; i <= a.Length; i++)
        {
            for (var j = 0; j <= b.Length; j++)
            {
                d[i, j] = i == 0 || j == 0 ? i + j : Math.Min(Math.Min(d[i - 1, j], d[i, j - 1]) + 1, d[i - 1, j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1));
                if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
                {
                    d[i, j] = Math.Min(d[i, j], d[i - 2, j - 2] + 1);
                }
            }
        }

        return d[a.Length, b.Length];
    }
}
