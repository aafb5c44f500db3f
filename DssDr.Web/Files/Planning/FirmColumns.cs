using DssDr.Domain.Tariffs;
using DssDr.Web.Files.Tables;
using static DssDr.Domain.Wording.Format;

namespace DssDr.Web.Files.Planning;

/// <summary>Tells whose rows these are. Many people call every firm a carrier, so a lone column may name firms of either kind.</summary>
internal sealed class FirmColumns(SheetTable table, ReadContext context)
{
    private readonly bool _takesCarriers = table.Spec != PlanningTables.Fleets;

    private bool HasCarriers => _takesCarriers && table.Has("carrier");

    /// <summary>
    /// From the row's cell, from the one above as a merged cell saved as text leaves it, or from the titles. Null where that fails.
    /// </summary>
    public FirmId?[] Read(Captions? captions = null)
    {
        var firms = new FirmId?[table.Count];
        if (!table.Has("provider") && !HasCarriers)
        {
            Array.Fill(firms, table.Count == 0 ? null : (captions ?? new(table.Sheet, 0, table.Header.Row)).Firm(context, _takesCarriers));
            return firms;
        }

        string[] providers = table.Texts("provider"), carriers = table.Texts(HasCarriers ? "carrier" : "provider");
        var texts = providers.Zip(carriers, (provider, carrier) => provider.Length > 0 ? provider : carrier).Where(text => text.Length > 0);
        var isGrouped = table.Spec == PlanningTables.Rates || texts.CountBy(text => text).All(count => count.Value == 1);
        for (var row = 0; row < firms.Length; row++)
        {
            if (providers[row].Length > 0)
            {
                firms[row] = Provider(row, providers[row], HasCarriers ? carriers[row] : "");
            }
            else if (carriers[row].Length > 0)
            {
                firms[row] = Carrier(row, carriers[row]);
            }
            else if (row > 0 && isGrouped)
            {
                firms[row] = firms[row - 1];
                context.Log.Note(table.Sheet.Source, P($"Rows with no provider are read for the one above them."));
            }
            else
            {
                table.Fault(row, table.Has("provider") ? "provider" : "carrier", P($"The cell is empty."));
            }
        }

        return firms;
    }

    private FirmId? Provider(int row, string text, string carrier)
    {
        if (context.Carriers.Find(carrier) is not null)
        {
            table.Fault(row, "carrier", P($"The row names a provider and a carrier. Keep one of them."));
        }

        return _takesCarriers && !HasCarriers && context.Providers.Find(text) is null && context.Carriers.Find(text) is { } other
            ? new(other, IsCarrier: true)
            : context.Providers.Resolve(table, row, "provider", text) is { } id ? new(id) : null;
    }

    private FirmId? Carrier(int row, string text)
    {
        var isProvider = !table.Has("provider") && context.Providers.Find(text) is not null
            && (context.Carriers.Find(text) is null || MeansProvider(row, text));
        return (isProvider ? context.Providers : context.Carriers).Resolve(table, row, "carrier", text) is { } id ? new(id, !isProvider) : null;
    }

    private bool MeansProvider(int row, string text) => context.Options.Provider is not null ? !context.Options.IsCarrier : context.Log.Ask(
        Topics.FirmKind,
        table.At(row, "carrier", P($"{Quote(text)} is both a provider and a carrier.")),
        new("carrier", P($"the rows are for its consignments")),
        new("provider", P($"the rows are for its tours"))) == "provider";
}
