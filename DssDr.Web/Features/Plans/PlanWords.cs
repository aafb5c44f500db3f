using DssDr.Domain.Units;
using DssDr.Web.Components;

namespace DssDr.Web.Features.Plans;

/// <summary>How pages speak of differences between plans.</summary>
internal static class PlanWords
{
    /// <summary>"+€12.30", "−€4.00", "±€0.00".</summary>
    public static string Signed(Money change) => $"{change.Cents switch { > 0 => "+", 0 => "±", _ => "" }}{Format.Money(change)}";
}
