using System.IO.Compression;
using DssDr.Domain.Wording;
using DssDr.Web.Features.Accounts;
using DssDr.Web.Features.HandOver.Papers;
using DssDr.Web.Features.HandOver.Post;
using MimeKit;

namespace DssDr.Web.Features.HandOver.Sending;

/// <summary>Hands drafts to a planner as files. A firm's link to answer by is made here, so nobody else may have them.</summary>
internal sealed class DraftDesk(Access access, History history, HandOverStore handOver, Dispatches dispatches, MailWriter writer)
{
    /// <summary>One draft as .eml, or with no <paramref name="mailId"/> all in a zip. Null where none is still true.</summary>
    [Changes(Role.Planner)]
    public async Task<PaperFile?> DownloadAsync(DateOnly date, long? mailId = null)
    {
        access.Demand(Role.Planner);
        var drafts = (await handOver.OpenAsync(date) is { } approved ? await dispatches.OfAsync(approved) : [])
            .Where(dispatch => dispatch.Standing == Standing.Draft).Select(dispatch => dispatch.Pending!)
            .Where(mail => mailId is null || mail.Id == mailId).ToList();
        if (drafts.Count == 0)
        {
            return null;
        }

        var subject = mailId is null ? Format.IsoDate(date) : PostDesk.SubjectOf(drafts[0]);
        await history.WriteAsync(PostDesk.Area, subject, P($"Downloaded {Phrase.Count(drafts.Count, "draft")}"));
        using var file = new MemoryStream();
        if (mailId is not null)
        {
            await WriteAsync(drafts[0], file);
            return new(NameOf(drafts[0]), "message/rfc822", file.ToArray());
        }

        await using (var zip = new ZipArchive(file, ZipArchiveMode.Create, leaveOpen: true))
        {
            foreach (var draft in drafts)
            {
                await using var entry = await zip.CreateEntry(NameOf(draft), CompressionLevel.Fastest).OpenAsync();
                await WriteAsync(draft, entry);
            }
        }

        return new($"drafts-{Format.IsoDate(date)}.zip", "application/zip", file.ToArray());
    }

    /// <summary>The mail's number keeps apart identifiers that differ only in case or in signs.</summary>
    private static string NameOf(OutgoingMail mail) =>
        $"{mail.Kind}-{string.Concat(mail.RecipientId.Take(60).Select(c => char.IsLetterOrDigit(c) ? c : '_'))}-{mail.Id}.eml";

    private async Task WriteAsync(OutgoingMail draft, Stream into)
    {
        var format = FormatOptions.Default.Clone();
        format.NewLineFormat = NewLineFormat.Dos;
        using var message = await writer.WriteAsync(draft, asDraft: true);
        await message.WriteToAsync(format, into);
    }
}
