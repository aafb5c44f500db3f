namespace DssDr.Domain.Network;

/// <summary>Languages by their two-letter codes.</summary>
internal static class Languages
{
    /// <summary>The code, then the names in English, in German and in the language itself, and SAP's letter for the commonest.</summary>
    private const string All = "de german deutsch ger deu d|en english englisch eng e|fr french französisch français fra f"
        + "|pl polish polnisch polski pol|nl dutch niederländisch nederlands|it italian italienisch italiano|es spanish spanisch español"
        + "|cs czech tschechisch čeština cz|sk slovak slowakisch slovenčina|hu hungarian ungarisch magyar|ro romanian rumänisch română"
        + "|da danish dänisch dansk dk|sv swedish schwedisch svenska|no norwegian norwegisch norsk|fi finnish finnisch suomi"
        + "|pt portuguese portugiesisch português|sl slovenian slowenisch slovenščina|hr croatian kroatisch hrvatski"
        + "|bg bulgarian bulgarisch|lt lithuanian litauisch|lv latvian lettisch|et estonian estnisch|el greek griechisch"
        + "|tr turkish türkisch türkçe|uk ukrainian ukrainisch|ru russian russisch";

    /// <summary>For "de", "de-AT", "German" or "Deutsch". Any other two letters are taken as a code. Null: none of these.</summary>
    public static string? CodeOf(string text)
    {
        var word = text.Split('-', '_')[0].Trim().ToLowerInvariant();
        return All.Split('|').Select(language => language.Split(' ')).FirstOrDefault(names => names.Contains(word))?[0]
            ?? (word.Length == 2 && word.All(char.IsAsciiLetter) ? word : null);
    }
}
