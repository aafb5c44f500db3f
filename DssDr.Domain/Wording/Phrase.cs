using System.Diagnostics.CodeAnalysis;
using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text.Json.Serialization;

namespace DssDr.Domain.Wording;

/// <summary>
/// What is to be said, as facts: which text, and the values in it. It becomes a sentence only for a reader, in their language.
/// The compiler makes one from any <c>$"…"</c> where a phrase is expected. <see cref="Fact"/> lists what its gaps may hold.
/// </summary>
[InterpolatedStringHandler]
[JsonConverter(typeof(StoredPhrase))]
internal sealed class Phrase : IEquatable<Phrase>
{
    private const string OnlyGap = "{0}";

    private readonly List<Fact> _facts;

    public Phrase(int literalLength, int formattedCount) => (Key, _facts, _) = ("", new(formattedCount), literalLength);

    public Phrase(string key, IEnumerable<Fact> facts) => (Key, _facts) = (key, [.. facts]);

    public static Phrase Empty { get; } = AsIs("");

    /// <summary>The English text with its gaps.</summary>
    public string Key { get; private set; }

    public IReadOnlyList<Fact> Facts => _facts;

    /// <summary>For the API, the command line, logs and clean files.</summary>
    public string English => Texts.In(CultureInfo.InvariantCulture, ToString);

    /// <summary>The text, where the phrase is one that is never translated.</summary>
    public string? Verbatim => Key == OnlyGap && _facts is [{ Kind: FactKind.Text } only] ? only.Value : null;

    public bool IsEmpty => Verbatim == "";

    [return: NotNullIfNotNull(nameof(phrase))]
    public static implicit operator string?(Phrase? phrase) => phrase?.ToString();

    public static bool operator ==(Phrase? left, Phrase? right) => Equals(left, right);

    public static bool operator !=(Phrase? left, Phrase? right) => !Equals(left, right);

    /// <summary>A text that is never translated: a name, what someone typed, or a sentence that an earlier release stored.</summary>
    public static Phrase AsIs(string text) => new(OnlyGap, [new(FactKind.Text, text)]);

    /// <summary>"1 tour", "2 tours". The noun must be a literal.</summary>
    public static Phrase Count(long count, string noun) => new(CountKey(count, noun), [Fact.Of(count, "#,0")]);

    public static string CountKey(long count, string noun) => count == 1 ? $"{{0}} {noun}" : $"{{0}} {noun}s";

    public void AppendLiteral(string words) => Key += GappedText.Escape(words);

    public void AppendFormatted(object? value, string? format = null)
    {
        Key += $"{{{_facts.Count}}}";
        _facts.Add(Fact.Of(value, format));
    }

    /// <summary>The runs of words, and what stands between them: texts, and any markup that a page has put in.</summary>
    public List<object> Parts() => GappedText.Parts(Texts.Translated(Key), _facts.ConvertAll(fact => fact.Markup ?? (object)fact.ToString()));

    /// <summary>In the reader's language.</summary>
    public override string ToString() => Verbatim ?? string.Concat(Parts());

    public bool Equals(Phrase? other) => other is not null && Key == other.Key && _facts.SequenceEqual(other._facts);

    public override bool Equals(object? obj) => Equals(obj as Phrase);

    public override int GetHashCode() => HashCode.Combine(Key, _facts.FirstOrDefault());
}

/// <summary>A value that has words in it, and so gives a phrase its own.</summary>
internal interface IWorded
{
    Phrase Words { get; }
}
