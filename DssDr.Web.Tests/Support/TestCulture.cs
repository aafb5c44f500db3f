using System.Globalization;
using System.Runtime.CompilerServices;

namespace DssDr.Web.Tests.Support;

internal static class TestCulture
{
    /// <summary>Pages write figures in the current culture; what tests expect must not depend on the machine's.</summary>
    [ModuleInitializer]
    internal static void Fix() => CultureInfo.DefaultThreadCurrentCulture = CultureInfo.DefaultThreadCurrentUICulture = CultureInfo.InvariantCulture;
}
