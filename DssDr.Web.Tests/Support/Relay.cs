using System.Net;
using System.Net.Sockets;

namespace DssDr.Web.Tests.Support;

/// <summary>The line between a browser and a test's app, which the test can cut or move to another app.</summary>
internal sealed class Relay : IDisposable
{
    private readonly TcpListener _listener = new(IPAddress.Loopback, 0);
    private CancellationTokenSource _line = new();
    private volatile int _port;

    public Relay()
    {
        _listener.Start();
        _ = AcceptAsync();
    }

    public string Address => $"http://{_listener.LocalEndpoint}/";

    public void Connect(string app) => _port = new Uri(app).Port;

    public void Cut()
    {
        _port = 0;
        Interlocked.Exchange(ref _line, new()).Cancel();
    }

    public void Dispose()
    {
        Cut();
        _listener.Dispose();
        _line.Dispose();
    }

    private async Task AcceptAsync()
    {
        while (true)
        {
            _ = CarryAsync(await _listener.AcceptTcpClientAsync(), _line.Token);
        }
    }

    private async Task CarryAsync(TcpClient browser, CancellationToken cut)
    {
        using var near = browser;
        using var far = new TcpClient();
        if (_port is > 0 and var port)
        {
            await far.ConnectAsync(IPAddress.Loopback, port, cut);
            await Task.WhenAny(near.GetStream().CopyToAsync(far.GetStream(), cut), far.GetStream().CopyToAsync(near.GetStream(), cut));
        }
    }
}
