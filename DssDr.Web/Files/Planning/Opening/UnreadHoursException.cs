using DssDr.Domain.Wording;

namespace DssDr.Web.Files.Planning.Opening;

/// <summary>A text is not one of hours or days.</summary>
internal sealed class UnreadHoursException(Phrase words) : FormatException(words.English)
{
    public Phrase Words => words;
}
