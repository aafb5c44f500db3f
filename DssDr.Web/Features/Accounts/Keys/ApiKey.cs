using System.Security.Cryptography;
using System.Text;
using DssDr.Domain.Tariffs;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Metadata.Builders;

namespace DssDr.Web.Features.Accounts.Keys;

/// <summary>A program's way in. Only a hash of its secret is kept. Times are UTC.</summary>
internal sealed class ApiKey
{
    public int Id { get; init; }

    /// <summary>A firm's key is named by <see cref="NameOf"/>, and its name binds it to that firm.</summary>
    public required string Name { get; init; }

    public required Role Role { get; init; }

    public required string Hash { get; init; }

    /// <summary>The secret's last characters, by which an admin tells which key a system holds.</summary>
    public required string Ending { get; init; }

    public required string CreatedBy { get; init; }

    public required DateTime CreatedAt { get; init; }

    /// <summary>To the minute.</summary>
    public DateTime? LastUsedAt { get; set; }

    public DateTime? RevokedAt { get; set; }

    /// <summary>A secret is 256 random bits, so a fast hash gives nothing to guess at.</summary>
    public static string HashOf(string secret) => Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(secret)));

    /// <summary>"provider LSP1".</summary>
    public static string NameOf(FirmId firm) => $"{firm.Kind} {firm.Id}";

    public Actor ToActor() => new($"key:{Id}", $"{Name} (API)", Role)
    {
        Firm = Role == Role.Firm && Name.Split(' ', 2) is [var kind, var id] ? new FirmId(id, kind == "carrier") : null,
    };

    internal sealed class Table : IEntityTypeConfiguration<ApiKey>
    {
        public void Configure(EntityTypeBuilder<ApiKey> builder) => builder.ToTable("ApiKeys").HasIndex(key => key.Hash).IsUnique();
    }
}
