using DssDr.Domain;
using DssDr.Domain.Units;
using DssDr.Web.Data;
using DssDr.Domain.Tariffs.Versions;
using DssDr.Web.Tests.Support;

namespace DssDr.Web.Tests.Data;

public sealed class TariffBookTests : ComponentTest
{
    private static readonly DateOnly Monday = DayBuilder.Date;

    private static readonly PlanningData Base = new DayBuilder().Store("S1").Order("O1", "S1", units: 10)
        .Provider("LSP1").Rate("LSP1", perUnit: 100).Provider("LSP2").Rate("LSP2", perUnit: 70).Data;

    [Fact]
    public async Task A_day_is_priced_by_the_version_in_force_on_its_date()
    {
        await SeedAsync(Base);
        await AddAsync(Version(90, Monday), Version(80, Monday.AddDays(7)), Version(1, validFrom: null));

        Assert.Equal(1000, await FreightAsync("LSP1", Monday.AddDays(-1)));
        Assert.Equal(900, await FreightAsync("LSP1", Monday));
        Assert.Equal(900, await FreightAsync("LSP1", Monday.AddDays(6)));
        Assert.Equal(800, await FreightAsync("LSP1", Monday.AddDays(7)));
        Assert.Equal(700, await FreightAsync("LSP2", Monday.AddDays(7)));
    }

    [Fact]
    public async Task Of_two_versions_from_one_date_the_one_published_later_wins()
    {
        await SeedAsync(Base);
        await AddAsync(Version(85, Monday) with { ChangedAt = new DateTime(2027, 1, 2) }, Version(90, Monday) with { ChangedAt = new DateTime(2027, 1, 1) });

        Assert.Equal(850, await FreightAsync("LSP1", Monday));
    }

    [Fact]
    public async Task The_diesel_surcharge_has_its_own_dates_across_versions_and_drafts()
    {
        await SeedAsync(Base);
        await AddAsync(Version(90, Monday.AddDays(1)), new DieselSurcharge("LSP1", Monday, 10), new DieselSurcharge("LSP1", Monday.AddDays(2), -5));

        Assert.Equal(1000, await FreightAsync("LSP1", Monday.AddDays(-1)));
        Assert.Equal(1100, await FreightAsync("LSP1", Monday));
        Assert.Equal(990, await FreightAsync("LSP1", Monday.AddDays(1)));
        Assert.Equal(855, await FreightAsync("LSP1", Monday.AddDays(2)));
        var tried = (await Store.LoadTariffsAsync()).Trying(Version(50, null).Contract, Monday, (await Store.LoadDayAsync(Monday)).Data);
        Assert.Equal(550, Freight(new Day(Monday, tried), "LSP1"));
    }

    [Fact]
    public async Task An_import_changes_the_base_tariff_alone_and_is_told_so()
    {
        await SeedAsync(Base);
        await AddAsync(Version(90, Monday));
        var import = new DataChange { Put = new() { Rates = [.. Base.Rates.Select(r => r with { PricePerUnit = 120 })] } };
        await Store.SaveAsync(import);

        Assert.Equal(1200, await FreightAsync("LSP1", Monday.AddDays(-1)));
        Assert.Equal(900, await FreightAsync("LSP1", Monday));
        Assert.StartsWith(
            "From 11 Jan 2027, LSP1 is priced by its published versions.",
            Assert.Single((await Store.LoadTariffsAsync()).NoticesFor(import.Put, import.Remove)));
    }

    [Fact]
    public async Task Work_alongside_a_change_shares_its_fate()
    {
        var refused = new DataChange { Put = Base, Alongside = _ => throw new ConflictException("No.") };
        var broken = new DataChange { Put = new() { Orders = Base.Orders }, Alongside = db => db.Add(Version(90, Monday)) };

        await Assert.ThrowsAsync<ConflictException>(() => Store.SaveAsync(refused));
        await Assert.ThrowsAsync<ConflictException>(() => Store.SaveAsync(broken));

        Assert.True(await Store.IsEmptyAsync());
        Assert.Empty((await Store.LoadTariffsAsync()).Versions);
    }

    private static TariffVersion Version(decimal perUnit, DateOnly? validFrom) => new()
    {
        ProviderId = "LSP1",
        Name = "Offer",
        ValidFrom = validFrom,
        Contract = Contract.Of("LSP1", Base)! with { Rates = [Base.Rates[0] with { PricePerUnit = perUnit }] },
    };

    private static decimal Freight(Day day, string provider) => day.Tariffs[provider].Freight("D1", 1, Load.FromUnits(10))!.Value.Amount;

    private Task AddAsync(params object[] rows) => Store.SaveAsync(new DataChange { Alongside = db => db.AddRange(rows) });

    private async Task<decimal> FreightAsync(string provider, DateOnly date) => Freight(await Store.LoadDayAsync(date), provider);
}
