using System.Reflection;
using System.Runtime.CompilerServices;
using DssDr.Domain;
using DssDr.Domain.Network;
using DssDr.Domain.Orders;
using DssDr.Optimization.Costing;
using DssDr.Optimization.Routes;
using DssDr.Optimization.Selection;
using DssDr.Optimization.Selection.Simplex;

namespace DssDr.Optimization;

/// <summary>
/// The inner loops are compiled for the processor at hand when first called, never ahead of time, so that they use its
/// widest vectors. This compiles them, and loads the types that a solve needs, on an idle core while the day is still being read.
/// </summary>
internal static class WarmUp
{
    private static int _begun;

    /// <param name="first">The caller's own start-up work, which is needed sooner.</param>
    /// <param name="last">What the caller needs only after the solve.</param>
    public static void Begin(Action? first = null, Action? last = null)
    {
        if (Environment.ProcessorCount > 1 && Interlocked.Exchange(ref _begun, 1) == 0)
        {
            new Thread((first + Rehearse + Compile + last).Invoke) { IsBackground = true }.Start();
        }
    }

    /// <summary>Solves a tiny day and throws the plan away.</summary>
    private static void Rehearse()
    {
        var date = DateOnly.MinValue;
        Store[] stores = [new("A", "", "1", new(1, 0), default), new("B", "", "1", new(1, 0.1), default)];
        var data = new PlanningData
        {
            Depots = [new("D", "", "", default, default)],
            Stores = stores,
            Orders = Array.ConvertAll(stores, store => new Order(store.Id, date, store.Id, "D", new(100))),
            VehicleTypes = [new("T", new(200))],
            Providers = [new("P", "", default, 20, new(36_000))],
            Fleets = [new("P", "T", 1)],
            Zones = [new("P", "1", "1", 1)],
            Rates = [new("P", "D", 1, 1, 1)],
            Carriers = [new("C", "", 0, 2, 0)],
        };
        Solver.Solve(new Day(date, data), new() { Threads = 1 });
    }

    /// <summary>The types whose loops an ordinary day runs, in the order in which it needs them.</summary>
    private static Type[] Ordinary() =>
    [
        typeof(Closure), typeof(FamilyLister), typeof(RouteRules), typeof(SetTree),
        typeof(Rewards), typeof(FamilyPricer), typeof(LoadGrid), typeof(OrderSearch), typeof(Duals), typeof(ChoiceMemory),
        typeof(Master), typeof(SideTable), typeof(SparseLines), typeof(DualSimplex), typeof(BasisFactor), typeof(Elimination), typeof(RatioTest),
        typeof(MasterState), typeof(CutGrower), typeof(CutPool), typeof(FractionalSums), typeof(WideCuts), typeof(TourPool),
    ];

    private static bool IsRare(MethodInfo method) =>
        Array.Exists(method.GetParameters(), parameter => parameter.ParameterType.Namespace == typeof(Costing.Busy.Bulk).Namespace);

    private static void Compile()
    {
        const BindingFlags Own = BindingFlags.DeclaredOnly | BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.Instance | BindingFlags.Static;
        foreach (var type in Ordinary())
        {
            foreach (var method in type.GetMethods(Own))
            {
                if ((method.MethodImplementationFlags & MethodImplAttributes.AggressiveOptimization) != 0 && !IsRare(method))
                {
                    RuntimeHelpers.PrepareMethod(method.MethodHandle);
                }
            }
        }
    }
}
