using DssDr.Web.Files.Sheets;
using Microsoft.Extensions.Options;

namespace DssDr.Web.Api.Folder;

/// <summary>Tells when the folder's files are fully written, and moves them out of the writer's way as one delivery.</summary>
internal sealed class ArrivingFiles(IOptions<FolderOptions> options, TimeProvider clock)
{
    private string _seen = "";
    private long _since;

    /// <returns>The folder that holds the delivery, also one that a crash left there; null while there is none.</returns>
    public string? Take()
    {
        var folder = options.Value;
        var (taking, taken) = (folder.Inside(".taking"), folder.Inside(".taken"));
        if (Directory.Exists(taken))
        {
            return taken;
        }

        var all = new DirectoryInfo(folder.Path).GetFiles().Where(file => file.LinkTarget is null).OrderBy(file => file.Name, StringComparer.Ordinal).ToList();
        var files = all.FindAll(file => file.Name != folder.ReadyFile && IsDelivery(file.Name));
        var isReady = IsQuiet(all) && files.Count > 0 && (folder.ReadyFile is null or "" || all.Exists(file => file.Name == folder.ReadyFile)) && !files.Exists(IsHeldOpen);
        if (!isReady && !Directory.Exists(taking))
        {
            return null;
        }

        Directory.CreateDirectory(taking);
        files.ForEach(file => file.MoveTo(Path.Combine(taking, file.Name), overwrite: true));
        all.Find(file => file.Name == folder.ReadyFile)?.Delete();
        Directory.Move(taking, taken);
        return taken;
    }

    private static bool IsDelivery(string name) => SheetReader.IsTableFile(name) || (name[0] is not ('.' or '~') && name.EndsWith(".zip", StringComparison.OrdinalIgnoreCase));

    /// <summary>Windows refuses this while a writer has the file open; elsewhere only a writer's lock is seen.</summary>
    private static bool IsHeldOpen(FileInfo file)
    {
        try
        {
            file.Open(FileMode.Open, FileAccess.Read, FileShare.None).Dispose();
            return false;
        }
        catch (IOException)
        {
            return true;
        }
    }

    /// <summary>Measured on this server's clock, because a file's own time may come from another machine or from before it was copied.</summary>
    private bool IsQuiet(List<FileInfo> files)
    {
        var now = string.Join('\n', files.Select(file => $"{file.Name} {file.Length} {file.LastWriteTimeUtc.Ticks}"));
        if (now != _seen)
        {
            (_seen, _since) = (now, clock.GetTimestamp());
        }

        return clock.GetElapsedTime(_since).TotalSeconds >= options.Value.QuietSeconds;
    }
}
