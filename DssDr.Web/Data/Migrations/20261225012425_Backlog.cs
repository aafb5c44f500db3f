using System;
using Microsoft.EntityFrameworkCore.Migrations;

#nullable disable

namespace DssDr.Web.Data.Migrations
{
    /// <inheritdoc />
    public partial class Backlog : Migration
    {
        /// <inheritdoc />
        protected override void Up(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.AddColumn<int>(
                name: "Attempt",
                table: "Orders",
                type: "INTEGER",
                nullable: false,
                defaultValue: 0);

            migrationBuilder.AddColumn<DateOnly>(
                name: "LatestDate",
                table: "Orders",
                type: "TEXT",
                nullable: true);

            migrationBuilder.AddColumn<DateOnly>(
                name: "OrderedFor",
                table: "Orders",
                type: "TEXT",
                nullable: true);

            migrationBuilder.AddColumn<string>(
                name: "PartOf",
                table: "Orders",
                type: "TEXT",
                nullable: true);

            migrationBuilder.CreateTable(
                name: "ApprovedGoods",
                columns: table => new
                {
                    DeliveryDate = table.Column<DateOnly>(type: "TEXT", nullable: false),
                    Revision = table.Column<int>(type: "INTEGER", nullable: false),
                    Content = table.Column<byte[]>(type: "BLOB", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_ApprovedGoods", x => new { x.DeliveryDate, x.Revision });
                });
        }

        /// <inheritdoc />
        protected override void Down(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.DropTable(
                name: "ApprovedGoods");

            migrationBuilder.DropColumn(
                name: "Attempt",
                table: "Orders");

            migrationBuilder.DropColumn(
                name: "LatestDate",
                table: "Orders");

            migrationBuilder.DropColumn(
                name: "OrderedFor",
                table: "Orders");

            migrationBuilder.DropColumn(
                name: "PartOf",
                table: "Orders");
        }
    }
}
