using DssDr.Domain.Wording;

namespace DssDr.Web.Files.Sheets;

/// <summary>Ends the reading of one file. <see cref="SheetReader"/> turns it into a fault.</summary>
internal sealed class UnreadableFileException(Phrase words, int? row = null) : Exception(words.English)
{
    public Phrase Words => words;

    public int? Row => row;
}
