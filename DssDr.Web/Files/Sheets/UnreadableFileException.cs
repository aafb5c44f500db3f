namespace DssDr.Web.Files.Sheets;

/// <summary>Ends the reading of one file. <see cref="SheetReader"/> turns it into a fault.</summary>
internal sealed class UnreadableFileException(string message, int? row = null) : Exception(message)
{
    public int? Row => row;
}
