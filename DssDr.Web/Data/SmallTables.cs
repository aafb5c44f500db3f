using DssDr.Domain;
using Microsoft.Data.Sqlite;

namespace DssDr.Web.Data;

/// <summary>The planning tables but for orders and roads. Every day needs them, so all readers share one copy until the next change.</summary>
internal sealed class SmallTables
{
    private readonly Lock _committing = new();
    private PlanningData? _shared;

    public static PlanningData Read(SqliteConnection db) => new()
    {
        Depots = StoredTables.Depots.Read(db),
        Stores = StoredTables.Stores.Read(db),
        VehicleTypes = StoredTables.VehicleTypes.Read(db),
        Providers = StoredTables.Providers.Read(db),
        Fleets = StoredTables.Fleets.Read(db),
        Zones = StoredTables.Zones.Read(db),
        Rates = StoredTables.Rates.Read(db),
        Carriers = StoredTables.Carriers.Read(db),
        Fees = StoredTables.Fees.Read(db),
        Windows = StoredTables.Windows.Read(db),
        Shipper = StoredTables.Shipper.Read(db),
    };

    /// <summary>Call it first in a transaction: the first read fixes what a transaction sees, and here no commit can come between that and the copy.</summary>
    public PlanningData Share(SqliteConnection db)
    {
        lock (_committing)
        {
            _ = StoredTables.Depots.IsEmpty(db);
            return _shared ??= Read(db);
        }
    }

    public void Commit(SqliteTransaction change)
    {
        lock (_committing)
        {
            _shared = null;
            change.Commit();
        }
    }
}
