using DssDr.Web.Operations;

namespace DssDr.Web.Tests.Structure;

public sealed class SurfaceTests
{
    [Fact]
    public async Task Public_types_flags_settings_and_routes_are_those_of_the_snapshot()
    {
        var (recorded, actual) = (await File.ReadAllLinesAsync(Surface.SnapshotPath), await Surface.DescribeAsync());

        string[] changes = [.. recorded.Except(actual).Select(line => $"- {line}"), .. actual.Except(recorded).Select(line => $"+ {line}")];
        Assert.True(changes.Length == 0, $"If these changes are meant, run \"scripts/chore snapshot\":\n{string.Join('\n', changes)}");
    }

    [Fact]
    public void The_manual_lists_every_setting_and_flag_of_the_server()
    {
        var manual = string.Concat(Directory.GetFiles(Checkout.PathOf("docs"), "*.md").Select(File.ReadAllText));

        Assert.All(ServerFlags.All, flag => Assert.Contains($"`{flag.Flag}`", manual, StringComparison.Ordinal));
        Assert.All(KnownSettings.All.Keys, setting => Assert.Matches($"[`\"]({setting}|{setting.Split(':')[^1]})[`\":]|--{setting} ", manual));
    }
}
