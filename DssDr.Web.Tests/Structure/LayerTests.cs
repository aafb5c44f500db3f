using DssDr.Domain;
using DssDr.Optimization;
using DssDr.Web.Roads;
using Microsoft.AspNetCore.Components;

namespace DssDr.Web.Tests.Structure;

/// <summary>The layers and the order of features in docs/architecture.md, held against the compiled code.</summary>
public sealed class LayerTests
{
    private const string Web = "DssDr.Web";
    private const string Features = $"{Web}.Features";
    private const string Doors = $"{Web}.Shell {Web}.Api {Web}.Cli {Web}.Operations";
    private const string Database = "Microsoft.EntityFrameworkCore Microsoft.Data.Sqlite";
    private const string Pages = $"{Web}.Components Microsoft.AspNetCore MudBlazor";

    /// <summary>A feature may use only those before it.</summary>
    private static readonly List<string> FeatureOrder =
    [
        "Accounts", "Demo", "Network", "Import", "Places", "Tariffs", "Plans", "Solving", "Approval", "HandOver", "Editing",
        "Reports", "Scenarios", "Start", "Days",
    ];

    private static readonly Type[] Projects = [typeof(Day), typeof(Solver), typeof(Server)];
    private static readonly List<Type> Types = [.. Projects.SelectMany(member => member.Assembly.GetTypes())];
    private static readonly List<Use> All = [.. Projects.SelectMany(Uses.In)];

    [Fact]
    public void The_domain_knows_only_the_base_library() => Assert.All(
        typeof(Day).Assembly.GetReferencedAssemblies(), used => Assert.StartsWith("System.", used.Name, StringComparison.Ordinal));

    [Fact]
    public void The_engine_knows_only_the_domain_and_its_solver() => Assert.All(
        typeof(Solver).Assembly.GetReferencedAssemblies(),
        used => Assert.Matches(@"^(System\..*|DssDr\.Domain|Google\.(OrTools|Protobuf))$", used.Name));

    [Theory]
    [InlineData("DssDr.Domain", "System.IO System.Net System.Console")]
    [InlineData("DssDr.Optimization", "System.IO System.Net System.Console")]
    [InlineData(Web, "Google.OrTools")]
    [InlineData($"{Web}.Files", $"{Web}.Data {Database} {Pages} {Features} {Doors}")]
    [InlineData($"{Web}.Roads", $"{Web}.Data {Database} {Pages} {Features} {Doors}")]
    [InlineData($"{Web}.Data", $"DssDr.Optimization {Pages} {Features} {Doors}")]
    [InlineData($"{Web}.Components", $"{Features} {Doors}")]
    [InlineData(Features, Doors)]
    [InlineData($"{Web}.Shell", $"{Web}.Cli")]
    [InlineData($"{Web}.Operations", $"{Web}.Api {Web}.Cli")]
    [InlineData($"{Web}.Api", $"{Web}.Cli MudBlazor")]
    public void A_layer_uses_nothing_above_it(string layer, string forbidden) => AssertFreeOf(user => IsIn(user, layer), forbidden);

    /// <summary>So <c>plan</c> never loads it.</summary>
    [Fact]
    public void Only_the_papers_use_the_pdf_library() => AssertFreeOf(user => !IsIn(user, $"{Features}.HandOver.Papers.Pdf"), "PdfSharp");

    [Fact]
    public void Pages_reach_the_database_only_through_services() => AssertFreeOf(
        Types.Where(type => type.IsAssignableTo(typeof(IComponent))).Select(type => type.FullName!).ToHashSet().Contains,
        $"{Web}.Data.AppDbContext {Database}");

    [Fact]
    public void Features_form_no_cycle() => AssertNone("These uses close a cycle of features", Cycles.Shortest(All, FeatureOf));

    [Fact]
    public void Every_feature_has_a_place_in_the_order() =>
        Assert.Equal(FeatureOrder.Order(), All.Select(use => FeatureOf(use.User)).OfType<string>().Distinct().Order());

    [Fact]
    public void A_feature_uses_only_those_before_it() => AssertNone(
        $"These go against the order {string.Join(" < ", FeatureOrder)}",
        All.Where(use => FeatureOf(use.User) is { } user && FeatureOf(use.Used) is { } used
            && FeatureOrder.IndexOf(used) > FeatureOrder.IndexOf(user)));

    /// <summary>A <see cref="RoadServerException"/> refuses nothing: it tells of another server's failure.</summary>
    [Fact]
    public void The_exceptions_that_features_and_pages_throw_or_catch_are_refusals()
    {
        var others = Types.Where(type => type.IsAssignableTo(typeof(Exception)) && !type.IsAssignableTo(typeof(RefusalException)))
            .Except([typeof(RoadServerException)]).Select(type => type.FullName);

        AssertFreeOf(user => IsIn(user, Features) || IsIn(user, $"{Web}.Components"), string.Join(' ', others));
    }

    private static bool IsIn(string type, string space) =>
        type.StartsWith(space, StringComparison.Ordinal) && (type.Length == space.Length || type[space.Length] == '.');

    private static string? FeatureOf(string type) => IsIn(type, Features) ? type.Split('.')[3] : null;

    private static void AssertFreeOf(Func<string, bool> isUser, string forbidden)
    {
        var (uses, spaces) = (All.FindAll(use => isUser(use.User)), forbidden.Split(' '));
        Assert.NotEmpty(uses);
        AssertNone($"These use one of {forbidden}", uses.Where(use => spaces.Any(space => IsIn(use.Used, space))));
    }

    private static void AssertNone(string fault, IEnumerable<Use> uses)
    {
        var lines = string.Join('\n', uses);
        Assert.True(lines.Length == 0, $"{fault}:\n{lines}");
    }
}
