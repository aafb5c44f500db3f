using System.Reflection;
using System.Reflection.Emit;
using System.Runtime.CompilerServices;

namespace DssDr.Web.Tests.Features.Accounts;

/// <summary>Who calls whom in compiled code, through lambdas, async methods, interfaces and overrides.</summary>
internal sealed class CallGraph(IReadOnlyList<Type> types)
{
    public const BindingFlags Declared = BindingFlags.DeclaredOnly | BindingFlags.Instance | BindingFlags.Static | BindingFlags.Public | BindingFlags.NonPublic;

    private static readonly Dictionary<short, OpCode> Codes = typeof(OpCodes).GetFields().Select(field => (OpCode)field.GetValue(null)!).ToDictionary(code => code.Value);

    private readonly HashSet<Assembly> _own = [.. types.Select(type => type.Assembly)];
    private readonly ILookup<MethodBase, MethodBase> _overrides = types.SelectMany(Overrides).ToLookup(pair => Definition(pair.Declared), pair => Definition(pair.Actual));
    private readonly Dictionary<MethodBase, List<MethodBase>> _callees = [];

    public static string Name(MethodBase method) => $"{method.DeclaringType?.Name}.{method.Name}";

    /// <summary>The shortest chain of calls from <paramref name="start"/> to a goal that passes no barrier; null where there is none.</summary>
    public string? FindChain(MethodBase start, Func<MethodBase, bool> isGoal, Func<MethodBase, bool> isBarrier)
    {
        HashSet<MethodBase> seen = [start];
        Queue<(MethodBase Method, string Chain)> open = new([(start, Name(start))]);
        while (open.TryDequeue(out var step))
        {
            if (isGoal(step.Method))
            {
                return step.Chain;
            }

            foreach (var callee in isBarrier(step.Method) ? [] : Callees(step.Method).Where(seen.Add))
            {
                open.Enqueue((callee, callee.Name == "MoveNext" ? step.Chain : $"{step.Chain} > {Name(callee)}"));
            }
        }

        return null;
    }

    private static MethodBase Definition(MethodBase method) => method.Module.ResolveMethod(method.MetadataToken)!;

    private static IEnumerable<(MethodInfo Declared, MethodInfo Actual)> Overrides(Type type) => type.IsInterface ? [] :
    [
        .. type.GetMethods(Declared).Where(method => method.GetBaseDefinition() != method).Select(method => (method.GetBaseDefinition(), method)),
        .. type.GetInterfaces().Select(type.GetInterfaceMap).SelectMany(map => map.InterfaceMethods.Zip(map.TargetMethods)).Where(pair => pair.Second is not null),
    ];

    private static IEnumerable<MethodBase> Mentioned(MethodBase method)
    {
        var il = method.GetMethodBody()?.GetILAsByteArray() ?? [];
        for (var at = 0; at < il.Length;)
        {
            var code = Codes[il[at] == 0xFE ? (short)(0xFE00 | il[at + 1]) : il[at]];
            at += code.Size;
            if (code.OperandType == OperandType.InlineMethod)
            {
                var called = method.Module.ResolveMethod(BitConverter.ToInt32(il, at), method.DeclaringType?.GetGenericArguments(), method.IsGenericMethod ? method.GetGenericArguments() : null)!;
                if (called.DeclaringType is not { IsArray: true })
                {
                    yield return Definition(called);
                }
            }

            at += code.OperandType switch
            {
                OperandType.InlineNone => 0,
                OperandType.ShortInlineBrTarget or OperandType.ShortInlineI or OperandType.ShortInlineVar => 1,
                OperandType.InlineVar => 2,
                OperandType.InlineI8 or OperandType.InlineR => 8,
                OperandType.InlineSwitch => 4 + (4 * BitConverter.ToInt32(il, at)),
                _ => 4,
            };
        }
    }

    private List<MethodBase> Callees(MethodBase method)
    {
        if (!_callees.TryGetValue(method, out var callees))
        {
            var machine = method.GetCustomAttribute<StateMachineAttribute>()?.StateMachineType.GetMethods(Declared).Where(part => part.Name == "MoveNext") ?? [];
            _callees[method] = callees = _own.Contains(method.Module.Assembly) ? [.. Mentioned(method), .. machine, .. _overrides[method]] : [];
        }

        return callees;
    }
}
