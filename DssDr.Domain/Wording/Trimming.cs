namespace DssDr.Domain.Wording;

internal static class Trimming
{
    [Obsolete("Write the singular as a text of its own.")]
    public static string TrimEnd(this Phrase phrase, char letter) => phrase.ToString().TrimEnd(letter);
}
