using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Metadata.Builders;

namespace DssDr.Web.Features.HandOver.Post;

/// <summary>A paper as it was when its mail was written.</summary>
internal sealed class MailAttachment(string name, string contentType, byte[] content)
{
    public long Id { get; init; }

    public long MailId { get; init; }

    public string Name { get; init; } = name;

    public string ContentType { get; init; } = contentType;

    public byte[] Content { get; init; } = content;

    internal sealed class Table : IEntityTypeConfiguration<MailAttachment>
    {
        public void Configure(EntityTypeBuilder<MailAttachment> builder) => builder.ToTable("MailAttachments");
    }
}
