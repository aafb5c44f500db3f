using System.Collections.Concurrent;
using System.Diagnostics;
using System.Text.RegularExpressions;

namespace DssDr.Web.Tests.Operations;

/// <summary>The program in a process of its own, started from another directory than its own.</summary>
internal sealed partial class ServerProcess : IDisposable
{
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(3);

    private readonly Process _process;
    private readonly ConcurrentQueue<(string Text, bool IsLog)> _lines = [];
    private readonly TaskCompletionSource<Uri> _listening = new(TaskCreationOptions.RunContinuationsAsynchronously);

    public ServerProcess(string[] args, params (string Name, string Value)[] environment)
    {
        var start = new ProcessStartInfo("dotnet", [typeof(Server).Assembly.Location, .. args])
        {
            WorkingDirectory = Path.GetTempPath(),
            RedirectStandardOutput = true,
            RedirectStandardError = true,

            // It lives for seconds, too short for optimising its code a second time to pay.
            Environment =
            {
                ["DssDr__Map__TileUrl"] = "",
                ["DssDr__Places__PostalCodesUrl"] = "",
                ["DOTNET_EnableDiagnostics"] = "0",
                ["DOTNET_TC_CallCounting"] = "0",
            },
        };
        Array.ForEach(environment, variable => start.Environment[variable.Name] = variable.Value);
        _process = Process.Start(start)!;
        _process.OutputDataReceived += (_, line) => Note(line.Data, isLog: true);
        _process.ErrorDataReceived += (_, line) => Note(line.Data, isLog: false);
        _process.BeginOutputReadLine();
        _process.BeginErrorReadLine();
    }

    /// <summary>What it has written to either stream.</summary>
    public IReadOnlyCollection<string> Lines => [.. _lines.Select(line => line.Text)];

    /// <summary>Standard output alone.</summary>
    public IEnumerable<string> Log => _lines.Where(line => line.IsLog).Select(line => line.Text);

    public string Output => string.Join('\n', Lines);

    /// <summary>A server on a free port of this machine.</summary>
    public static ServerProcess Serve(string dataDirectory, params string[] more) => new(["--urls", "http://127.0.0.1:0", "--data", dataDirectory, .. more]);

    /// <summary>Waits until it listens. The client follows no redirect and keeps no cookie.</summary>
    public async Task<HttpClient> ClientAsync()
    {
        await Task.WhenAny(_listening.Task, ExitCodeAsync());
        Assert.True(_listening.Task.IsCompleted, $"The server did not start:\n{Output}");
        return new HttpClient(new SocketsHttpHandler { UseProxy = false, UseCookies = false, AllowAutoRedirect = false }) { BaseAddress = await _listening.Task };
    }

    public async Task<int> ExitCodeAsync()
    {
        await _process.WaitForExitAsync().WaitAsync(Patience);
        return _process.ExitCode;
    }

    /// <summary>SIGTERM, as a service manager sends it.</summary>
    public async Task TerminateAsync()
    {
        using var kill = Process.Start("sh", ["-c", $"kill -TERM {_process.Id}"]);
        await kill.WaitForExitAsync();
    }

    /// <summary>SIGKILL: the process gets no chance to finish anything.</summary>
    public void Kill()
    {
        _process.Kill();
        _process.WaitForExit();
    }

    public void Dispose()
    {
        Kill();
        _process.Dispose();
    }

    [GeneratedRegex(@"Now listening on: (http://127\.0\.0\.1:\d+)")]
    private static partial Regex Listening();

    private void Note(string? line, bool isLog)
    {
        if (line is null)
        {
            return;
        }

        _lines.Enqueue((line, isLog));
        if (Listening().Match(line) is { Success: true } match)
        {
            _listening.TrySetResult(new Uri(match.Groups[1].Value));
        }
    }
}
