using System.Text;

namespace DssDr.Web.Files;

/// <summary>A file as it was uploaded, or cells as they were pasted.</summary>
public sealed class SourceFile(string name, byte[] content)
{
    internal const string PastedName = "Pasted cells";

    public string Name => name;

    internal byte[] Content => content;

    /// <summary>A file beyond the limit is not held; reading it gives the fault.</summary>
    internal bool IsTooLarge { get; private init; }

    public static SourceFile Pasted(string text, string name = PastedName) => new(name, Encoding.UTF8.GetBytes(text));

    public static SourceFile TooLarge(string name) => new(name, []) { IsTooLarge = true };

    public static SourceFile Open(string path) =>
        new FileInfo(path).Length > ReadLimits.FileBytes ? TooLarge(Path.GetFileName(path)) : new(Path.GetFileName(path), File.ReadAllBytes(path));

    /// <summary>Stops reading as soon as the stream is beyond the limit.</summary>
    public static async Task<SourceFile> ReadAsync(string name, Stream stream, CancellationToken cancellation = default)
    {
        using var content = new MemoryStream();
        var buffer = new byte[1 << 16];
        while (await stream.ReadAsync(buffer, cancellation) is > 0 and var count)
        {
            if (content.Length + count > ReadLimits.FileBytes)
            {
                return TooLarge(name);
            }

            content.Write(buffer, 0, count);
        }

        return new SourceFile(name, content.ToArray());
    }
}
