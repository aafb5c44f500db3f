namespace DssDr.Web.Tests.Structure;

internal static class Checkout
{
    /// <summary>A file of the checkout that the tests were built in.</summary>
    public static string PathOf(string relative)
    {
        var folder = new DirectoryInfo(AppContext.BaseDirectory);
        while (!File.Exists(Path.Combine(folder.FullName, "DssDr.sln")))
        {
            folder = folder.Parent ?? throw new DirectoryNotFoundException("The tests do not lie in a checkout.");
        }

        return Path.Combine(folder.FullName, relative);
    }
}
