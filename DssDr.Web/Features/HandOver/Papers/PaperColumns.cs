using DssDr.Web.Files.Output;
using static DssDr.Web.Files.Output.OutputColumn;

namespace DssDr.Web.Features.HandOver.Papers;

/// <summary>The columns that a printed page treats in its own way: it joins an address, and puts notes under their row.</summary>
internal static class PaperColumns
{
    public static OutputColumn Name => new(T("Name"), Text);

    public static OutputColumn Street => new(T("Street"), Text);

    public static OutputColumn PostalCode => new(T("Postal code"), Text);

    public static OutputColumn Town => new(T("Town"), Text);

    public static OutputColumn Phone => new(T("Phone"), Text);

    public static OutputColumn DeliveryNote => new(T("Delivery note"), Text);

    public static OutputColumn Remark => new(T("Remark"), Text);

    public static OutputColumn Arithmetic => new(T("Arithmetic"), Text);
}
