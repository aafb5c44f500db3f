using DssDr.Web.Features.Import;

namespace DssDr.Web.Api.Folder;

internal sealed class FolderOptions
{
    public const string Section = "DssDr:WatchedFolder";

    /// <summary>Empty: no folder is watched.</summary>
    public string Path { get; set; } = "";

    /// <summary>How long all files must have stayed the same before they count as fully written.</summary>
    public int QuietSeconds { get; set; } = 10;

    /// <summary>Where set, nothing is taken until a file of this name is there too.</summary>
    public string ReadyFile { get; set; } = "";

    public Removal Remove { get; set; } = Removal.Covered;

    public bool Solve { get; set; } = true;

    /// <summary>Whether orders that no truck takes whole are split.</summary>
    public bool SplitOrders { get; set; }

    /// <summary>Settles what the Import page would ask, by topic: decimal = comma.</summary>
    public Dictionary<string, string> Answers { get; } = new(StringComparer.OrdinalIgnoreCase);

    public bool IsOn => !string.IsNullOrEmpty(Path);

    public string Inside(params string[] names) => System.IO.Path.Combine([Path, .. names]);
}
