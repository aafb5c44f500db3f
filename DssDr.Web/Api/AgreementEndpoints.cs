using System.ComponentModel;
using System.Text.Json.Serialization;
using DssDr.Domain;
using DssDr.Domain.Agreements;
using DssDr.Domain.Tariffs;
using DssDr.Domain.Wording;
using DssDr.Web.Features.Accounts;
using DssDr.Web.Features.HandOver;
using DssDr.Web.Features.HandOver.Answers;
using Microsoft.AspNetCore.Http.HttpResults;
using static System.FormattableString;

namespace DssDr.Web.Api;

[JsonUnmappedMemberHandling(JsonUnmappedMemberHandling.Disallow)]
internal sealed record NewAnswer(
    [property: Description("As in the list of agreements. Any one of its orders names a consignment too.")] string Reference,
    [property: Description("Of the terms that are answered, from the list of agreements.")] string Digest,
    [property: Description("True accepts the work, and false refuses it.")] bool? Accept,
    [property: Description("A refusal needs one.")] string? Reason = null,
    [property: Description("With a tour's refusal: the provider has no further truck on this date.")] bool NoMoreTrucks = false,
    [property: Description("With a tour's acceptance. Null keeps what is stored, and an empty string clears it.")] string? Plate = null,
    [property: Description("As the plate.")] string? DriverPhone = null);

/// <summary>Problem details that hold the work as it now is.</summary>
internal sealed record ChangedTerms(int Status, string Title, string Detail, IReadOnlyList<AgreedWork>? Agreements = null);

/// <summary>Gives a date's agreements and takes the firms' answers. These are the only requests that a firm's key may make.</summary>
internal static class AgreementEndpoints
{
    private const string ProblemJson = "application/problem+json";

    public static void MapAgreements(this RouteGroupBuilder day)
    {
        day.MapGet("/agreements", ListAsync).Allow(Role.Any | Role.Firm).WithName("list_agreements")
            .WithSummary("The approved plan's tours and consignments with their terms and answers, of all firms or of one");
        day.MapPost("/answers", AnswerAsync).Allow(Role.Planner | Role.Firm).WithName("send_answers")
            .WithSummary("Accept or refuse one firm's work: all answers are stored, or none")
            .Produces<ChangedTerms>(StatusCodes.Status409Conflict, ProblemJson);
    }

    private static async Task<AgreementsDocument> ListAsync(
        string date, string? provider, string? carrier, Access access, HandOverStore store)
    {
        var firm = FirmOf(provider, carrier, access);
        return AgreementsDocument.Of(await OpenAsync(ApiException.Date(nameof(date), date), firm, store), firm);
    }

    private static async Task<Results<Ok<AgreementsDocument>, JsonHttpResult<ChangedTerms>>> AnswerAsync(
        string date, string? provider, string? carrier, List<NewAnswer> body, Access access, HandOverStore store, AnswerDesk desk)
    {
        var day = ApiException.Date(nameof(date), date);
        var firm = FirmOf(provider, carrier, access) ?? throw ApiException.Field(nameof(provider), "Name the provider or the carrier.");
        List<Answer> answers = body.Count > 0 ? [.. body.Select(Read)] : throw ApiException.Field(nameof(body), "Send an answer.");
        RequireKnown(answers, await OpenAsync(day, firm, store), firm);
        try
        {
            await desk.AnswerAsync(day, firm, answers);
        }
        catch (RefusalException refusal)
        {
            var now = await OpenAsync(day, firm, store);
            List<AgreedWork> changed =
            [
                .. answers.Select(answer => (answer.Digest, Work: AgreedWork.Of(now, answer.WorkIn(now.Agreements, firm))))
                    .Where(each => each.Work.Digest != each.Digest).Select(each => each.Work),
            ];
            if (changed.Count == 0)
            {
                throw;
            }

            var problem = new ChangedTerms(StatusCodes.Status409Conflict, "Conflict", refusal.Message, changed);
            return TypedResults.Json(problem, contentType: ProblemJson, statusCode: problem.Status);
        }

        return TypedResults.Ok(AgreementsDocument.Of(await OpenAsync(day, firm, store), firm));
    }

    /// <summary>A firm's key stands for its own firm, and can name no other.</summary>
    private static FirmId? FirmOf(string? provider, string? carrier, Access access)
    {
        FirmId? named = (provider, carrier) switch
        {
            (null, null) => null,
            (_, null) => new FirmId(provider),
            (null, _) => new FirmId(carrier, IsCarrier: true),
            _ => throw ApiException.Field(nameof(carrier), "Name a provider or a carrier, not both."),
        };
        return access.Current?.Firm is not { } own ? named
            : named is null || named == own ? own
            : throw new AccessDeniedException($"This key is for the {own.Kind} {own} alone.");
    }

    /// <summary>A mistyped firm must not look like one without work.</summary>
    private static async Task<ApprovedDay> OpenAsync(DateOnly date, FirmId? firm, HandOverStore store)
    {
        var approved = await store.OpenAsync(date) ?? throw ApiException.Missing($"{Format.IsoDate(date)} has no approved plan yet.");
        return firm is not { } one || approved.Day.Data.Firms.Any(known => known.Firm == one) || approved.Agreements.Of(one).Any()
            ? approved
            : throw ApiException.Missing($"The plan of {Format.IsoDate(date)} knows no {one.Kind} {one}.");
    }

    private static Answer Read(NewAnswer? sent, int row) => sent switch
    {
        null or { Reference: null or "" } => throw Fault(row, "reference", "Give the reference from the list of agreements."),
        { Digest: null or "" } => throw Fault(row, "digest", "Give the digest from the list of agreements."),
        { Accept: null } => throw Fault(row, "accept", "Give true or false."),
        { Accept: false } when string.IsNullOrWhiteSpace(sent.Reason) => throw Fault(row, "reason", "A refusal needs a reason."),
        { Accept: true, NoMoreTrucks: true } => throw Fault(row, "no_more_trucks", "This goes with a refusal only."),
        _ => new(sent.Reference, sent.Digest, sent.Accept == true)
        {
            Reason = sent.Reason,
            NoMoreTrucks = sent.NoMoreTrucks,
            Plate = sent.Plate,
            DriverPhone = sent.DriverPhone,
        },
    };

    private static void RequireKnown(List<Answer> answers, ApprovedDay approved, FirmId firm)
    {
        HashSet<Agreement> answered = [];
        foreach (var (row, answer) in answers.Index())
        {
            try
            {
                RefusalException.Unless(answered.Add(answer.WorkIn(approved.Agreements, firm)), "An earlier row answers the same work.");
            }
            catch (RefusalException refusal)
            {
                throw Fault(row, "reference", refusal.Message);
            }
        }
    }

    private static ApiException Fault(int row, string field, string why) =>
        ApiException.Field(Invariant($"[{row}].{field}"), why, StatusCodes.Status422UnprocessableEntity);
}
