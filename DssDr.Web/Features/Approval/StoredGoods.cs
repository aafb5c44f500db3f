using DssDr.Domain.Agreements;
using DssDr.Domain.Agreements.Costs;
using DssDr.Web.Data;
using DssDr.Web.Features.Plans.Storage;
using Microsoft.Data.Sqlite;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Metadata.Builders;

namespace DssDr.Web.Features.Approval;

/// <summary>What one approval keeps for the month's end. It never changes.</summary>
/// <param name="Content">A packed <see cref="ApprovedGoods"/>.</param>
internal sealed record StoredGoods(DateOnly DeliveryDate, int Revision, byte[] Content)
{
    public static StoredGoods Of(AppDbContext db, Revision approved, int revision)
    {
        var goods = ApprovedGoods.Of(approved.Day.Data, Ask(db, connection => StoredTables.Stores.Read(connection))) with
        {
            Joined = [.. approved.Plan.Consignments.Where(each => each.IsJoined).Select(each => each.Orders)],
        };
        return new(approved.Day.Date, revision, StoredJson.Pack(goods));
    }

    /// <summary>Null where that approval kept nothing.</summary>
    public static byte[]? Packed(SqliteConnection db, DateOnly date, int revision) =>
        db.Query("SELECT Content FROM ApprovedGoods WHERE DeliveryDate = $0 AND Revision = $1", row => row.Bytes(), date, revision)
            .SingleOrDefault();

    /// <inheritdoc cref="ApprovedGoods.Joined"/>
    public static List<string[]>? Joined(AppDbContext db, DateOnly date, int revision) =>
        Ask(db, connection => Packed(connection, date, revision)) is { } packed ? StoredJson.Unpack<Consignments>(packed).Joined : null;

    private static T Ask<T>(AppDbContext db, Func<SqliteConnection, T> read)
    {
        db.Database.OpenConnection();
        try
        {
            return read((SqliteConnection)db.Database.GetDbConnection());
        }
        finally
        {
            db.Database.CloseConnection();
        }
    }

    internal sealed class Table : IEntityTypeConfiguration<StoredGoods>
    {
        public void Configure(EntityTypeBuilder<StoredGoods> builder) =>
            builder.ToTable("ApprovedGoods").HasKey(goods => new { goods.DeliveryDate, goods.Revision });
    }

    /// <summary>That much of the <see cref="ApprovedGoods"/>.</summary>
    private sealed record Consignments(List<string[]>? Joined);
}
