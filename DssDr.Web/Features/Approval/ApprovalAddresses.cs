using DssDr.Web.Features.Days;
using static System.FormattableString;

namespace DssDr.Web.Features.Approval;

internal static class ApprovalAddresses
{
    public static string Plan(DateOnly date, int version) => Invariant($"{DayPage.Address(date)}?version={version}");

    public static string Review(DateOnly date, int version) => Invariant($"{DayPage.Address(date)}/review/{version}");

    public static string HandOver(DateOnly date) => $"{DayPage.Address(date)}/hand-over";

    public static string Replan(DateOnly date) => $"{DayPage.Address(date)}/re-plan";
}
