using System.Text;
using DssDr.Domain;
using DssDr.Domain.Agreements;

namespace DssDr.Web.Features.HandOver.Answers;

/// <summary>What the forms of the firms' page post.</summary>
internal static class AnswerForm
{
    private static string NotUnderstood => T("This answer was not understood. Nothing was changed.");

    /// <summary>The field "work": each reference with the digest of its terms as shown.</summary>
    public static string Work(params IEnumerable<AnswerRow> rows) =>
        string.Join(' ', rows.Select(row => $"{Uri.EscapeDataString(row.Work.Key)}:{row.Digest}"));

    /// <summary>The id of a reference's row.</summary>
    public static string Anchor(string reference) => $"w{Convert.ToHexStringLower(Encoding.UTF8.GetBytes(reference).Take(40).ToArray())}";

    /// <summary>At least one answer.</summary>
    public static async Task<List<Answer>> ReadAsync(HttpRequest request)
    {
        RefusalException.Unless(request.HasFormContentType, NotUnderstood);
        try
        {
            return Read(await request.ReadFormAsync());
        }
        catch (Exception fault) when (fault is InvalidDataException or IOException)
        {
            throw new RefusalException(NotUnderstood);
        }
    }

    private static List<Answer> Read(IFormCollection form)
    {
        var (step, work) = (Field("step"), (Field("work") ?? "").Split(' ').Select(pair => pair.Split(':')).ToList());
        RefusalException.Unless(step is "accept" or "decline" or "give-back" && work.TrueForAll(pair => pair.Length == 2), NotUnderstood);
        return work.ConvertAll(pair => new Answer(Uri.UnescapeDataString(pair[0]), pair[1], Accepts: step == "accept")
        {
            Reason = Field("reason"),
            NoMoreTrucks = form.ContainsKey("no-more-trucks"),
            Plate = Field("plate"),
            DriverPhone = Field("phone"),
            SawNoAnswer = step == "decline",
        });

        string? Field(string name) => form[name].FirstOrDefault();
    }
}
