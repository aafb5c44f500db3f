using DssDr.Domain.Wording;

namespace DssDr.Domain.Agreements;

internal static class NoticeWords
{
    /// <summary>For each firm: "T270111-02 is withdrawn; T270111-05 changes; 1 new tour".</summary>
    public static IEnumerable<(string FirmId, string Words)> ByFirm(this IEnumerable<Notice> notices) =>
        from notice in notices
        group notice by (notice.IsTour, notice.FirmId) into firm
        orderby !firm.Key.IsTour, firm.Key.FirmId
        select (firm.Key.FirmId, string.Join("; ", firm.GroupBy(n => n.News).OrderByDescending(kind => kind.Key).Select(kind => Words([.. kind]))));

    private static string Words(List<Notice> alike) => (alike[0].News, Format.List(alike.Select(n => n.Name)), alike.Count) switch
    {
        (News.New, _, var count) => alike[0].IsTour ? Format.Count(count, "new tour") : Format.Count(count, "new shipment"),
        (News.Changed, var names, 1) => T($"{names} changes|verb"),
        (News.Changed, var names, _) => T($"{names} change|verb"),
        (_, var names, 1) => T($"{names} is withdrawn"),
        (_, var names, _) => T($"{names} are withdrawn"),
    };
}
