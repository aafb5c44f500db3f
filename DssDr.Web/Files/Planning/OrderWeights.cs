using DssDr.Domain;
using DssDr.Domain.Orders;
using DssDr.Domain.Tariffs;
using DssDr.Domain.Units;
using DssDr.Web.Files.Columns;
using DssDr.Web.Files.Tables;
using static DssDr.Domain.Wording.Format;
using static DssDr.Web.Files.Phrases;

namespace DssDr.Web.Files.Planning;

/// <summary>Asks what a pallet space weighs, where orders have only one of load and weight and the plan needs the other.</summary>
internal static class OrderWeights
{
    private static readonly Bounds UnitWeights = new(1, 10_000, Decimals: 3);

    /// <summary>For a sheet with weights but no loads. Trucks are filled by pallet spaces.</summary>
    public static Order WithLoad(Order order, SheetTable table, int row, ReadLog log)
    {
        var hint = table.Header.Unused.Any()
            ? P($"If the column load_units is missing only by its title, rename or map one of: {Few(table.Header.Unused.Select(Quote))}.")
            : null;
        var about = new Finding(table.Sheet.Source, null, null,
            P($"The orders have weights, but no pallets (load_units), by which trucks are filled.").Then(hint));
        if (log.AskNumber(Topics.KgPerUnit, about, UnitWeights, new("KG", P($"kg that fill one pallet space"))) is not { } kg)
        {
            return order;
        }

        var units = Math.Ceiling(order.Weight.Kg * 100 / kg) / 100;
        table.FaultIf(units == 0, row, "weight_kg", P($"The order has neither a load nor a weight."));
        table.FaultIf(units > Measures.Units.Most, row, "weight_kg", P($"That would be {Figure(units)} pallet spaces."));
        log.Warn(table.Sheet.Source, P($"The loads are worked out from the weights, at {Figure(kg)} kg a pallet space."));
        return order with { Load = Domain.Units.Load.FromUnits(units) };
    }

    /// <summary>A card by weight that sets no weight for a unit would bill an order without one as its lightest band.</summary>
    public static IReadOnlyList<Order> Complete(PlanningData read, ReadContext context)
    {
        var firms = context.Cards.Firms.Where(firm => firm.Card is { Measure: CardMeasure.Kg, KgPerUnit: null }).Select(firm => firm.Id).ToList();
        if (firms.Count == 0 || read.Orders.Where(order => order.Weight == default).Select(order => order.Id).ToList() is not [_, ..] light)
        {
            return read.Orders;
        }

        var about = new Finding("", null, null,
            P($"{Few(firms)} bills by weight, but these orders have none: {Few(light)}. Add their weight_kg, "
            + $"give the firm a kg_per_unit, or say what a pallet space of them weighs. With 0 they are billed as the lightest band."));
        var answer = context.Log.AskNumber(Topics.MissingWeight, about, UnitWeights with { Least = 0 },
            new("KG", P($"kg for each pallet space")));
        if (answer is not (> 0 and var kg))
        {
            if (answer == 0)
            {
                context.Log.Warn("",
                    P($"{Few(firms)} bills these orders as its lightest band, because they have no weight: {Few(light)}."));
            }

            return read.Orders;
        }

        context.Log.Warn("", P($"Orders without a weight are taken to weigh {Figure(kg)} kg a pallet space."));
        return [.. read.Orders.Select(order => order.Weight == default ? order with { Weight = Weight.FromKg(order.Load.Units * kg) } : order)];
    }
}
