using DssDr.Domain.Network;
using DssDr.Domain.Wording;
using DssDr.Web.Files.Tables;

namespace DssDr.Web.Files.Columns;

/// <summary>E-mail addresses and languages as columns hold them. Beside a fault stands the part of the text that is sound, if any.</summary>
internal static class ContactText
{
    public const int LongestNote = 500;

    public static Measure<string?> Emails { get; } = Measures.TextOrNone with { Tidy = TidyEmails };

    public static Measure<string?> Language { get; } = Measures.TextOrNone with { Tidy = TidyLanguage };

    public static string Shortened(string text, int longest) =>
        text.Length <= longest ? text : text[..(longest - (char.IsHighSurrogate(text[longest - 2]) ? 2 : 1))] + "…";

    private static (string? Value, string? Fault) TidyEmails(string text)
    {
        var sound = string.Join(", ", EmailAddresses.In(text));
        return NumberText.IsPlaceholder(text) ? (null, null)
            : sound.Length > LongestNote ? (null, T($"The addresses have more than {LongestNote} characters. Use a mailing list."))
            : (sound.Length > 0 ? sound : null, EmailAddresses.Fault(text));
    }

    private static (string? Value, string? Fault) TidyLanguage(string text) =>
        NumberText.IsPlaceholder(text) ? (null, null)
        : Languages.CodeOf(text) is { } code ? (code, null)
        : (null, T($"{Format.Quote(text)} is no language that is known here. Give a code such as de or en."));
}
