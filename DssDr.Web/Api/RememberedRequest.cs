using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Metadata.Builders;

namespace DssDr.Web.Api;

/// <summary>The answer to a request with an Idempotency-Key, which a repeat of the request gets again.</summary>
internal sealed class RememberedRequest
{
    /// <summary>The API key's actor.</summary>
    public required string CallerId { get; init; }

    public required string IdempotencyKey { get; init; }

    /// <summary>A hash of the method, the address and the body.</summary>
    public required string Fingerprint { get; init; }

    /// <summary>UTC.</summary>
    public required DateTime At { get; init; }

    public required int Status { get; init; }

    public string? Location { get; init; }

    public required byte[] Body { get; init; }

    internal sealed class Table : IEntityTypeConfiguration<RememberedRequest>
    {
        public void Configure(EntityTypeBuilder<RememberedRequest> builder)
        {
            builder.ToTable("ApiRequests").HasKey(request => new { request.CallerId, request.IdempotencyKey });
            builder.HasIndex(request => request.At);
        }
    }
}
