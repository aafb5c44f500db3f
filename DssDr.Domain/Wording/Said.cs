namespace DssDr.Domain.Wording;

/// <summary>
/// A text of a public record, which gives it in English, with the phrase behind it for pages. Neither is worked out before it is read.
/// Two are equal where their English is, so a sentence that an earlier release stored equals today's phrase.
/// </summary>
internal sealed class Said : IEquatable<Said>
{
    private readonly string? _sentence, _stored;
    private Phrase? _words;
    private string? _english;

    public Said(Phrase words) => _words = words;

    /// <summary>A sentence without its facts. Readers get it as it is, with their own marks in its figures.</summary>
    public Said(string english) => _sentence = _english = english;

    private Said(string? sentence, string? stored) => (_sentence, _english, _stored) = (sentence, sentence, stored);

    public string English => _english ??= Words.English;

    public Phrase Words => _words ??= _stored is not null ? StoredPhrase.Decode(_stored)
        : _sentence is [_, ..] ? new("{0}", [new(FactKind.Figure, _sentence)]) : Phrase.Empty;

    /// <summary>What <see cref="FromStored"/> reads.</summary>
    public string Stored => _stored ?? StoredPhrase.Encode(_sentence is null ? Words : Phrase.AsIs(_sentence));

    public static Said FromStored(string stored) => StoredPhrase.IsEncoded(stored) ? new(null, stored) : new(stored, null);

    public bool Equals(Said? other) => English == other?.English;

    public override bool Equals(object? obj) => Equals(obj as Said);

    public override int GetHashCode() => StringComparer.Ordinal.GetHashCode(English);
}
