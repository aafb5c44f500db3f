using DssDr.Web.Components;

namespace DssDr.Web.Tests.Components;

public sealed class ReaderClockTests
{
    [Theory]
    [InlineData(null)]
    [InlineData("Mars/Olympus")]
    [InlineData("Europe")]
    [InlineData("../zoneinfo/Asia/Tokyo")]
    public void What_is_no_time_zone_leaves_the_servers(string? zone)
    {
        var clock = new ReaderClock(TimeProvider.System);

        clock.Use(zone);

        Assert.Same(TimeZoneInfo.Local, clock.LocalTimeZone);
    }
}
