using DssDr.Domain;
using DssDr.Optimization;
using NetArchTest.Rules;

namespace DssDr.Web.Tests.Structure;

/// <summary>The table in docs/architecture.md, held against the compiled code.</summary>
public sealed class LayerTests
{
    private const string Web = "DssDr.Web";
    private const string Database = "Microsoft.EntityFrameworkCore Microsoft.Data.Sqlite";
    private const string Doors = $"{Web}.Api {Web}.Cli";
    private const string Above = $"{Web}.Features {Web}.Operations {Doors}";
    private const string Pages = $"{Web}.Components Microsoft.AspNetCore MudBlazor";

    [Fact]
    public void The_domain_knows_only_the_base_library() =>
        Assert.All(typeof(Day).Assembly.GetReferencedAssemblies(), used => Assert.StartsWith("System.", used.Name, StringComparison.Ordinal));

    [Fact]
    public void The_engine_knows_only_the_domain_and_its_solver() =>
        Assert.All(typeof(Solver).Assembly.GetReferencedAssemblies(), used => Assert.Matches(@"^(System\..*|DssDr\.Domain|Google\.(OrTools|Protobuf))$", used.Name));

    [Theory]
    [InlineData("DssDr.Domain", "System.IO System.Net System.Console")]
    [InlineData("DssDr.Optimization", "System.IO System.Net System.Console")]
    [InlineData(Web, "Google.OrTools")]
    [InlineData($"{Web}.Files", $"{Web}.Data {Database} {Pages} {Above}")]
    [InlineData($"{Web}.Roads", $"{Web}.Data {Database} {Pages} {Above}")]
    [InlineData($"{Web}.Data", $"DssDr.Optimization Microsoft.AspNetCore MudBlazor {Above}")]
    [InlineData($"{Web}.Features", $"{Web}.Cli")]
    [InlineData($"{Web}.Components", $"{Web}.Cli")]
    [InlineData($"{Web}.Operations", Doors)]
    [InlineData($"{Web}.Api", $"{Web}.Cli MudBlazor")]
    public void A_layer_uses_nothing_above_it(string layer, string forbidden) => AssertFreeOf(All().That().ResideInNamespace(layer), forbidden);

    [Fact]
    public void Pages_reach_the_database_only_through_services() =>
        AssertFreeOf(All().That().Inherit(typeof(Microsoft.AspNetCore.Components.ComponentBase)), $"{Web}.Data.AppDbContext {Database}");

    private static Types All() => Types.InAssemblies([typeof(Day).Assembly, typeof(Solver).Assembly, typeof(Server).Assembly]);

    private static void AssertFreeOf(PredicateList types, string forbidden)
    {
        Assert.NotEmpty(types.GetTypes());
        var users = types.Should().NotHaveDependencyOnAny(forbidden.Split(' ')).GetResult().FailingTypeNames ?? [];
        Assert.True(users.Count == 0, $"These use one of {forbidden}: {string.Join(", ", users)}");
    }
}
