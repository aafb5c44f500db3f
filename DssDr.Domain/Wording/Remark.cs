namespace DssDr.Domain.Wording;

/// <summary>A comment or a reason that a person gives with a step.</summary>
internal static class Remark
{
    public const int Longest = 1000;

    /// <summary>The text as it is stored.</summary>
    public static string Checked(string? text) => (text?.Trim() ?? "") is { Length: <= Longest } trimmed
        ? trimmed
        : throw new RefusalException(P($"A comment may have at most {Longest} characters."));
}
