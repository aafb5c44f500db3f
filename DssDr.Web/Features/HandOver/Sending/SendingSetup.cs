using DssDr.Domain.Wording;
using DssDr.Web.Components;
using DssDr.Web.Features.Accounts;
using DssDr.Web.Features.HandOver.Papers;
using DssDr.Web.Features.HandOver.Post;

namespace DssDr.Web.Features.HandOver.Sending;

internal static class SendingSetup
{
    public static IServiceCollection AddSending(this IServiceCollection services) => services
        .AddSingleton<Dispatches>().AddSingleton<SentMails>().AddSingleton<IMailSent>(all => all.GetRequiredService<SentMails>())
        .AddScoped<SendDesk>().AddScoped<DraftDesk>();

    public static void MapSending(this IEndpointRouteBuilder routes)
    {
        routes.MapGet("/days/{date}/send/drafts", async (string date, long? mail, DraftDesk desk, HttpResponse response) =>
        {
            response.Headers.CacheControl = "no-store";
            return Give(Format.ParseIsoDate(date) is { } day ? await desk.DownloadAsync(day, mail) : null);
        }).Allow(Role.Planner);

        routes.MapGet("/days/{date}/send/file", async (string date, string? kind, string? to, string? name, long? mail, HttpContext web) =>
        {
            var services = web.RequestServices;
            if (Format.ParseIsoDate(date) is not { } day
                || await services.GetRequiredService<HandOverStore>().OpenAsync(day) is not { } approved)
            {
                return Results.NotFound();
            }

            var dispatch = (await services.GetRequiredService<Dispatches>().OfAsync(approved))
                .Find(each => each.Recipient.Kind.ToString() == kind && each.Recipient.Id == to);
            var stored = dispatch?.Mails.FirstOrDefault(own => own.Id == mail);
            return Give(dispatch is null || stored?.Id != mail ? null
                : (await FilesAsync(services.GetRequiredService<Outbox>(), approved, dispatch.Recipient, stored))
                    .Find(file => file.Name == name));
        }).Allow(Role.Any);
    }

    /// <summary>Of one draft, or of all in a zip.</summary>
    public static string DraftAddress(DateOnly date, OutgoingMail? mail = null) =>
        $"{Addresses.Send(date)}/drafts{(mail is null ? "" : $"?mail={mail.Id}")}";

    public static string FileAddress(DateOnly date, Recipient to, OutgoingMail? mail, string name) =>
        $"{Addresses.Send(date)}/file?kind={to.Kind}&to={Uri.EscapeDataString(to.Id)}&name={Uri.EscapeDataString(name)}"
        + (mail is null ? "" : $"&mail={mail.Id}");

    /// <summary>What a stored mail has attached, or with none, what the next one would have.</summary>
    public static async Task<List<PaperFile>> FilesAsync(Outbox outbox, ApprovedDay approved, Recipient to, OutgoingMail? mail) =>
        mail is null ? await Task.Run(() => PaperFiles.Of(approved, to))
        : (await outbox.AttachmentsAsync(mail.Id)).ConvertAll(file => new PaperFile(file.Name, file.ContentType, file.Content));

    private static IResult Give(PaperFile? file) =>
        file is null ? Results.NotFound() : Results.File(file.Content, file.ContentType, file.Name);
}
