using System.Globalization;
using DssDr.Domain;
using DssDr.Domain.Wishes;
using DssDr.Domain.Wording;
using DssDr.Optimization;
using DssDr.Web.Components;
using DssDr.Web.Features.Accounts;
using DssDr.Web.Features.Plans.Rules;
using DssDr.Web.Files;

using static System.FormattableString;

namespace DssDr.Web.Features.Plans;

internal static class PlansSetup
{
    public static IServiceCollection AddPlans(this IServiceCollection services)
    {
        services.AddOptions<MapOptions>().BindConfiguration(MapOptions.Section);
        return services.AddSingleton<PlanStore>().AddSingleton<RuleStore>();
    }

    public static void MapPlans(this IEndpointRouteBuilder routes)
    {
        routes.MapDownload("xlsx", PlanWorkbook.ContentType, PlanWorkbook.Write);
        routes.MapDownload("json", PlanJson.ContentType, PlanJson.Write);
    }

    public static string DownloadAddress(DateOnly date, int version, string extension) => Invariant($"days/{Format.IsoDate(date)}/plans/{version}/plan.{extension}");

    /// <summary>The whole file, since the writers are synchronous, which a response stream does not allow.</summary>
    /// <param name="rules">The standing rules as they are now.</param>
    public static byte[] FileOf(PlanReport report, Action<Stream, Day, SolveResult, bool> write, IEnumerable<StandingRule>? rules = null)
    {
        using var file = new MemoryStream();
        var result = report.Result with
        {
            Notes =
            [
                .. report.Notices, .. Standing.Of(report).Sentences, .. new[] { report.RuleWords }.OfType<string>(),
                .. report.Rules.Select(rule => T($"Standing rule: {rule.InFull()}")), .. report.Against(rules ?? []),
                .. PlanWords.Violations(report.Result.Plan), .. report.Result.NoteWords,
            ],
        };
        write(file, report.Day, result, report.Origin != PlanOrigin.Solved);
        return file.ToArray();
    }

    private static void MapDownload(this IEndpointRouteBuilder routes, string extension, string contentType, Action<Stream, Day, SolveResult, bool> write) =>
        routes.MapGet($"/days/{{date}}/plans/{{version:int}}/plan.{extension}", async (string date, int version, PlanStore plans, RuleStore rules) =>
        {
            if (Format.ParseIsoDate(date) is not { } day || await plans.OpenAsync(day, version) is not { } report)
            {
                return Results.NotFound();
            }

            var standing = await rules.AllAsync();

            // The workbook is for people. The plan file reads the same whoever fetched it.
            if (contentType == PlanJson.ContentType)
            {
                Locale.Use(CultureInfo.InvariantCulture);
            }

            return Results.File(FileOf(report, write, standing), contentType, Invariant($"plan-{date}-v{version}.{extension}"));
        }).Allow(Role.Any);
}
