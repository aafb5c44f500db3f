using DssDr.Domain.Network;
using DssDr.Web.Files.Tables;

namespace DssDr.Web.Files.Planning;

/// <summary>Reads distances from lists and from square matrices.</summary>
internal sealed class DistanceReader(ReadContext context)
{
    public List<Road> Read()
    {
        var roads = new RoadList(context);
        List<DistanceMatrix> matrices = [];
        foreach (var sheet in context.SheetsOf(PlanningTables.Distances))
        {
            if (sheet.Header!.Missing > 0 && DistanceMatrix.FindIn(sheet.Sheet) is { Count: > 0 } found)
            {
                context.MarkAsMatrix(sheet);
                matrices.AddRange(found);
            }
            else
            {
                ReadList(new SheetTable(sheet.Sheet, sheet.Header, context.Log), roads);
            }
        }

        if (matrices.Count > 0)
        {
            DistanceMatrix.Read(matrices, roads, context.Log);
        }

        return roads.Finish();
    }

    private void ReadList(SheetTable table, RoadList roads)
    {
        var (from, to) = (table.Texts("from"), table.Texts("to"));
        var faults = context.Log.FaultCount;
        var (km, minutes) = (Numbers("km"), Numbers("minutes"));
        var (hasTimes, isSound) = (table.Has("minutes"), faults == context.Log.FaultCount);
        roads.Begin(table.Sheet, hasTimes, table.Count);
        for (var row = 0; row < km.Length; row++)
        {
            if (hasTimes && isSound && km[row] is not null && minutes[row] is null)
            {
                table.Fault(row, "minutes", P($"The cell is empty, but a road needs its driving time."));
            }

            if (isSound && km[row] is null && minutes[row] > 0)
            {
                table.Warn(row, "km", P($"With no distance, this is read as no road, although it has a driving time."));
            }

            roads.Add(table.RowNumber(row), from[row], to[row], km[row], minutes[row]);
        }

        decimal?[] Numbers(string column)
        {
            var numbers = table.Numbers(column, RoadList.IsNoRoad, RoadList.Signed(table.Spec[column]));
            roads.RaiseToZero(numbers, table.Run(column), row => (from[row], to[row]));
            return numbers;
        }
    }
}
