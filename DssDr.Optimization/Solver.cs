using DssDr.Domain;
using DssDr.Domain.Plans;

namespace DssDr.Optimization;

public static class Solver
{
    /// <summary>Plans a day. Cancelling is a Stop: it returns the best plan so far and does not throw.</summary>
    /// <param name="progress">Called from the solver's threads, one call at a time.</param>
    /// <exception cref="SolveRefusedException">The day is past a stated limit of the method.</exception>
    public static SolveResult Solve(Day day, SolveOptions? options = null, IProgress<SolveProgress>? progress = null, CancellationToken cancellation = default)
    {
        var shipments = day.Data.Orders.Select(o => Evaluator.CheapestShipment(day, o)?.Shipment).OfType<Shipment>().ToList();
        var rest = day.Orders.Keys.Except(shipments.Select(s => s.OrderId)).Select(id => new UnplannedOrder(id, "No carrier takes it."));
        var plan = Evaluator.Evaluate(day, new Plan([], shipments, [.. rest]));
        progress?.Report(new SolveProgress(SolveStep.Choose, default, 0, 0, plan.Cost, plan.Plan.Unplanned.Count, null));
        return new SolveResult(options?.Method ?? default, plan, null, new SolveStatistics(default, default, default, 0, 0, 0));
    }
}
