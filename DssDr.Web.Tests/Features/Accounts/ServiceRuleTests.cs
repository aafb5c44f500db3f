using System.Reflection;
using System.Runtime.CompilerServices;
using DssDr.Web.Data;
using DssDr.Web.Features.Accounts;
using DssDr.Web.Tests.Support;
using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Routing;
using Microsoft.EntityFrameworkCore;

namespace DssDr.Web.Tests.Features.Accounts;

/// <summary>Finds the changing services in the compiled app, so a new one is tested without being listed.</summary>
public sealed class ServiceRuleTests
{
    private static readonly Type[] Types = typeof(Access).Assembly.GetTypes();
    private static readonly MethodInfo[] Methods = [.. Types.SelectMany(type => type.GetMethods(CallGraph.Declared))];

    [Fact]
    public async Task Every_changing_service_admits_its_roles_and_refuses_each_other_role_and_nobody()
    {
        var changing = Methods.Where(method => method.IsDefined(typeof(ChangesAttribute))).ToList();
        List<string> faults = [];
        foreach (var method in changing)
        {
            faults.AddRange(await WalkAsync(method));
        }

        Assert.Contains(typeof(People).GetMethod(nameof(People.AddAsync)), changing);
        Assert.True(faults.Count == 0, string.Join('\n', faults));
    }

    [Fact]
    public async Task No_page_or_endpoint_reaches_a_write_past_every_rule()
    {
        await using var app = new TestApp();
        var handlers = app.Get<EndpointDataSource>().Endpoints.Select(endpoint => endpoint.Metadata.GetMetadata<MethodInfo>()).OfType<MethodInfo>().ToList();
        var pages = Methods.Where(method => method.DeclaringType!.IsAssignableTo(typeof(IComponent)));
        var graph = new CallGraph(Types);

        var chains = handlers.Concat(pages).Select(start => graph.FindChain(start, IsWrite, HasRule)).OfType<string>().ToList();

        Assert.NotEmpty(handlers);
        Assert.True(chains.Count == 0, $"Put a [Changes] method in each of these chains:\n{string.Join('\n', chains)}");
    }

    [Fact]
    public void Every_changing_service_writes_the_history()
    {
        var graph = new CallGraph(Types);

        var silent = Methods.Where(method => method.IsDefined(typeof(ChangesAttribute)) && graph.FindChain(method, IsWrite, _ => false) is not null)
            .Where(method => graph.FindChain(method, called => called is ConstructorInfo && called.DeclaringType == typeof(HistoryEntry), _ => false) is null);

        Assert.Equal("", string.Join('\n', silent.Select(CallGraph.Name)));
    }

    [Fact]
    public void A_viewer_changes_nothing_and_only_these_changes_need_no_role()
    {
        Assert.Empty(Methods.Where(method => method.GetCustomAttribute<ChangesAttribute>()?.Allowed.HasFlag(Role.Viewer) == true).Select(CallGraph.Name));
        Assert.Equal(
            [
                "AnswerDesk.AnswerByLinkAsync", "AnswerLinks.IssueAsync",
                "ApiKeyHandler.NoteUseAsync", "CompanySignIn.AdmitAsync", "FirstStart.CreateAdminAsync", "LanguageChoice.ChooseAsync",
                "PlanStore.RecordAsync", "SignIns.ChangePasswordAsync", "SignIns.CheckAsync", "SignIns.SignOutAsync",
            ],
            Methods.Where(method => method.IsDefined(typeof(GuardedByAttribute))).Select(CallGraph.Name).Order(StringComparer.Ordinal));
    }

    [Fact]
    public async Task The_walk_catches_a_service_without_a_rule_or_with_a_false_one()
    {
        var graph = new CallGraph([typeof(Careless)]);

        Assert.EndsWith("DbContext.SaveChangesAsync", graph.FindChain(typeof(Careless).GetMethod(nameof(Careless.WithoutRuleAsync))!, IsWrite, HasRule), StringComparison.Ordinal);
        Assert.Equal(
            ["Careless.WithFalseRule refuses admin", "Careless.WithFalseRule admits planner"],
            await WalkAsync(typeof(Careless).GetMethod(nameof(Careless.WithFalseRule))!));
    }

    private static bool HasRule(MethodBase method) => method.IsDefined(typeof(ChangesAttribute)) || method.IsDefined(typeof(GuardedByAttribute));

    private static bool IsWrite(MethodBase method) =>
        (method.Module.Assembly.GetName().Name!.Contains("EntityFrameworkCore", StringComparison.Ordinal) && Begins(method, "SaveChanges", "ExecuteUpdate", "ExecuteDelete", "ExecuteSql"))
        || (method.DeclaringType?.Name == "UserManager`1" && Begins(method, "Create", "Update", "Delete", "Add", "Remove", "Set", "Reset", "Change", "AccessFailed"))
        || Begins(method, "ExecuteNonQuery");

    private static bool Begins(MethodBase method, params string[] words) => words.Any(word => method.Name.StartsWith(word, StringComparison.Ordinal));

    private static async Task<List<string>> WalkAsync(MethodInfo method)
    {
        List<string> faults = [];
        foreach (var role in RoleNames.All.Append(Role.None))
        {
            var allowed = (method.GetCustomAttribute<ChangesAttribute>()!.Allowed & role) != Role.None;
            if (await IsRefusedAsync(method, role) == allowed)
            {
                faults.Add($"{CallGraph.Name(method)} {(allowed ? "refuses" : "admits")} {role.Words()}");
            }
        }

        return faults;
    }

    /// <summary>The service has its <see cref="Access"/> and nothing else. So it can do no harm, and a check that comes after other work counts as none.</summary>
    private static async Task<bool> IsRefusedAsync(MethodInfo method, Role role)
    {
        var access = new Access();
        access.ActAs(TestPeople.Actor(role));
        var service = method.IsStatic ? null : RuntimeHelpers.GetUninitializedObject(method.DeclaringType!);
        foreach (var field in method.DeclaringType!.GetFields(CallGraph.Declared).Where(field => field.FieldType == typeof(Access)))
        {
            field.SetValue(service, access);
        }

        var callable = method.IsGenericMethodDefinition ? method.MakeGenericMethod([.. method.GetGenericArguments().Select(_ => typeof(object))]) : method;
        object?[] arguments = [.. callable.GetParameters().Select(parameter => parameter.ParameterType == typeof(Access) ? access : null)];
        return await Record.ExceptionAsync(() => callable.Invoke(service, BindingFlags.DoNotWrapExceptions, null, arguments, null) as Task ?? Task.CompletedTask) is AccessDeniedException;
    }

    private sealed class Careless(Access access, IDbContextFactory<AppDbContext> contexts)
    {
        public async Task WithoutRuleAsync() => await Task.Run(async () => await (await contexts.CreateDbContextAsync()).SaveChangesAsync());

        [Changes(Role.Admin)]
        public void WithFalseRule() => access.Demand(Role.Planner);
    }
}
