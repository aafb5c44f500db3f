using DssDr.Domain;
using DssDr.Domain.Orders;
using DssDr.Domain.Wording;
using DssDr.Web.Files;
using static DssDr.Web.Files.Phrases;

namespace DssDr.Web.Features.Import;

/// <summary>Splits an import's orders that no truck takes whole.</summary>
internal static class ImportSplits
{
    /// <summary>By the stores, trucks and fleets as the files leave them.</summary>
    public static List<OrderSplit> Of(PlanningData read, PlanningData stored)
    {
        var sent = read.Orders.Select(order => (order.Id, order.DeliveryDate)).ToHashSet();
        var tables = new PlanningData
        {
            Stores = [.. read.Stores, .. stored.Stores],
            VehicleTypes = [.. read.VehicleTypes.UnionBy(stored.VehicleTypes, truck => truck.Id)],
            Fleets = [.. read.Fleets, .. stored.Fleets],

            // New parts may take the numbers of those that they replace.
            Orders = [.. stored.Orders.Where(order => order.PartOf is null || !sent.Contains((order.PartOf, order.DeliveryDate)))],
        };
        return OrderSplit.Oversize(tables, read.Orders);
    }

    /// <summary>The reading with the parts in their orders' place. Whatever is stored of such an order goes, or it would be there twice.</summary>
    public static (Reading Reading, ImportScope Scope) Apply(List<OrderSplit> splits, Reading reading, PlanningData stored, ImportScope scope)
    {
        if (splits.Count == 0)
        {
            return (reading, scope);
        }

        var wholes = splits.Select(split => (split.Whole.Id, split.Whole.DeliveryDate)).ToHashSet();
        var data = OrderSplit.Applied(reading.Data, splits);
        var replaced = stored.Orders
            .Where(order => wholes.Contains((order.Id, order.DeliveryDate)) || wholes.Contains((order.PartOf ?? order.Id, order.DeliveryDate)))
            .ExceptBy(data.Orders.Select(order => (order.Id, order.DeliveryDate)), order => (order.Id, order.DeliveryDate));
        reading.Log.Warn("", P($"Split, as no truck takes them whole: {Few(splits.Select(Words))}."));
        return (reading with { Data = data }, scope with { Redated = [.. scope.Redated, .. replaced] });
    }

    private static Phrase Words(OrderSplit split) => P($"{split.Whole.Id} into {split.LoadsInWords}");
}
