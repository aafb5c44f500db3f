using System.Globalization;

namespace DssDr.Domain.Wording;

/// <summary>
/// The two ways in which a text for people is written. The English text is the key to its translations. Where one English text has
/// two meanings, a hint after a bar tells them apart, and is not shown: "Open|state".
/// </summary>
internal static class Texts
{
    /// <summary>Finds a text in the reader's language, or null. Only the web app sets it: the command line speaks English.</summary>
    public static Func<string, string?>? Translator { get; set; }

    /// <summary>The text in the reader's language, now. It must be a literal.</summary>
    public static string T(string text) => GappedText.Fill(Translated(text), []);

    /// <summary>The text in the reader's language, now.</summary>
    public static string T(Phrase text) => text.ToString();

    /// <summary>A text whose reader is not known yet: one that is stored, cached, static or made in the background.</summary>
    public static Phrase P(Phrase text) => text;

    /// <summary>Does the work for a reader with another language and way to write figures.</summary>
    public static TResult In<TResult>(CultureInfo reader, Func<TResult> work)
    {
        var (figures, words) = (CultureInfo.CurrentCulture, CultureInfo.CurrentUICulture);
        if (figures.Name == reader.Name && words.Name == reader.Name)
        {
            return work();
        }

        try
        {
            (CultureInfo.CurrentCulture, CultureInfo.CurrentUICulture) = (reader, reader);
            return work();
        }
        finally
        {
            (CultureInfo.CurrentCulture, CultureInfo.CurrentUICulture) = (figures, words);
        }
    }

    public static string Translated(string english) => Translator?.Invoke(english) ?? GappedText.WithoutHint(english);
}
