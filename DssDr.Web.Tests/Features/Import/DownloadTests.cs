using System.Net;
using DssDr.Domain;
using DssDr.Optimization;
using DssDr.Web.Features.Accounts;
using DssDr.Web.Features.Import;
using DssDr.Web.Files;
using DssDr.Web.Tests.Files;
using DssDr.Web.Tests.Support;
using Microsoft.AspNetCore.Http.HttpResults;

namespace DssDr.Web.Tests.Features.Import;

public sealed class DownloadTests
{
    [Fact]
    public async Task Everything_stored_exports_in_the_form_that_imports_and_the_template_can_be_planned()
    {
        await using var app = new TestApp();
        var data = Sample.Synthetic();
        data = data with { Fleets = [.. data.Fleets, data.Fleets[0] with { Date = new(2027, 1, 12) }], Roads = [data.Roads[0] with { Distance = null, Duration = default }, .. data.Roads.Skip(1)] };
        await app.SeedAsync(data);
        using var client = await app.ClientAsync(Role.Viewer);
        async Task<Reading> ReadAsync(params string[] paths) =>
            DataReader.Read(await Task.WhenAll(paths.Select(async path => new SourceFile(Path.GetFileName(path), await client.GetByteArrayAsync($"import/{path}")))));

        Sample.AssertSame(data, (await ReadAsync("export/all.xlsx")).Sound());
        Sample.AssertSame(data, (await ReadAsync("export/all.zip")).Sound());
        Sample.AssertSame(data, (await ReadAsync([.. DataWriter.Tables(data).Select(table => $"export/{table.Name}.csv")])).Sound());
        Assert.Equal(HttpStatusCode.NotFound, (await client.GetAsync("import/export/%22=x.csv")).StatusCode);

        var template = await ReadAsync("template/all.xlsx");
        Assert.Empty(template.Log.Warnings);
        Assert.Single(Solver.Solve(new Day(Template.Data.Orders[0].DeliveryDate, template.Sound()), new SolveOptions()).Plan.Tours);
    }

    [Fact]
    public void More_rows_than_a_workbook_takes_come_as_CSV()
    {
        var data = new PlanningData { Roads = [.. Enumerable.Repeat(Template.Data.Roads[0] with { Distance = null }, 600_001)] };

        Assert.Equal("distances-export.csv", Assert.IsType<FileStreamHttpResult>(ImportSetup.Download(data, "distances", "xlsx", "export")).FileDownloadName);
    }
}
