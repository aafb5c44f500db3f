using System.Globalization;
using Bunit;
using DssDr.Web.Components;
using DssDr.Web.Features.Scenarios.Fields;
using DssDr.Web.Features.Solving;
using DssDr.Web.Features.Tariffs.Rates;
using DssDr.Web.Files.Planning;
using DssDr.Web.Files.Tables;
using DssDr.Web.Tests.Support;
using Microsoft.Extensions.DependencyInjection;
using MudBlazor;

namespace DssDr.Web.Tests.Components;

public sealed class TypedNumberTests : ComponentTest
{
    [Theory]
    [InlineData("de-DE", "1.234,5")]
    [InlineData("de-DE", "1234,5")]
    [InlineData("de-AT", "1\u00a0234,5")]
    [InlineData("de-CH", "1’234.5")]
    [InlineData("en-GB", "1,234.5")]
    [InlineData("en-US", "1234.5")]
    public async Task Every_kind_of_field_takes_the_same_number_in_each_language(string reader, string typed)
    {
        Locale.Use(CultureInfo.GetCultureInfo(reader));
        decimal? plain = null, inScenario = null;
        var field = Render<DecimalField>(p => p.Add(f => f.Label, "Price").Add(f => f.ValueChanged, value => plain = value));
        await field.Find("input").ChangeAsync(new() { Value = typed });
        var term = Render<NumberField>(p => p.Add(f => f.Label, "Fee").Add(f => f.Changed, value => inScenario = value));
        await term.Find("input").ChangeAsync(new() { Value = typed });

        Assert.Equal(1234.5m, plain);
        Assert.Equal(1234.5m, inScenario);
        Assert.Equal((1234.5m, null), PlanningTables.Rates.Field("price_per_unit").Bounds.Read(typed));
        Assert.Equal(1234.5m, PastedBlock.Typed(typed));
    }

    [Theory]
    [InlineData("de-DE", "1.200")]
    [InlineData("en-GB", "1,200")]
    public async Task The_time_limit_takes_the_readers_thousands_mark(string reader, string typed)
    {
        Locale.Use(CultureInfo.GetCultureInfo(reader));
        var dialog = await Dialogs.InvokeAsync(() => Services.GetRequiredService<IDialogService>().ShowAsync<SolveOptionsDialog>());

        await Dialogs.Find("input").ChangeAsync(new() { Value = typed });
        await Dialogs.Find("button.mud-button-filled").ClickAsync(new());

        Assert.Equal(1200, Assert.IsType<SolveRequest>((await dialog.Result)?.Data).TimeLimitSeconds);
    }

    [Theory]
    [InlineData("1.234.567", "1234567")]
    [InlineData("-1,234,567.25", "-1234567.25")]
    [InlineData("1.200", "1.200")]
    [InlineData("1.23,5", "1.23,5")]
    [InlineData("1.234.5", "1.234.5")]
    [InlineData("0.123,5", "0.123,5")]
    [InlineData("12 5", "12 5")]
    public void Only_marks_that_must_part_thousands_are_dropped(string typed, string read) =>
        Assert.Equal(read, TypedNumber.Ungrouped(typed));
}
