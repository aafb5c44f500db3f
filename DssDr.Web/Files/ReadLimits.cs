using DssDr.Domain.Wording;

namespace DssDr.Web.Files;

/// <summary>What one reading takes at most. A full matrix of 650 stores is 425,000 rows and 10 MB.</summary>
internal static class ReadLimits
{
    public const int FileBytes = 200 << 20, UnpackedBytes = 500 << 20, Files = 200, Rows = 5_000_000, Columns = 16_384, Cells = 40_000_000;

    public static Phrase TooLarge => P($"The file is larger than the limit of 200 MB.");

    public static Phrase TooLargeUnpacked => P($"Unpacked, the files are larger than the limit of 500 MB.");

    public static Phrase TooManyFiles => P($"There are more files or sheets than the limit of 200.");

    public static Phrase TooManyRows => P($"The sheet has more rows than the limit of 5,000,000.");

    public static Phrase TooManyColumns => P($"The sheet has more columns than the limit of 16,384.");

    public static Phrase TooManyCells => P($"There are more cells than the limit of 40,000,000.");
}
