using DssDr.Domain;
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
    public static StoredGoods Of(AppDbContext db, Day approved, int revision)
    {
        db.Database.OpenConnection();
        try
        {
            var listed = StoredTables.Stores.Read((SqliteConnection)db.Database.GetDbConnection());
            return new(approved.Date, revision, StoredJson.Pack(ApprovedGoods.Of(approved.Data, listed)));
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
}
