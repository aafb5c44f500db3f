using System.Text.RegularExpressions;
using DssDr.Web.Translations;

namespace DssDr.Web.Tests.Translations;

public sealed partial class CatalogueTests
{
    private static IReadOnlyDictionary<string, string> German => Catalogue.Installed.Languages["de"];

    [Fact]
    public void Every_text_has_its_German() => Assert.Empty(UsedTexts.All.Keys.Where(key => German.GetValueOrDefault(key, "").Length == 0).Order());

    [Fact]
    public void The_German_has_the_same_gaps() => Assert.Empty(German.Where(text => !GapsIn(text.Key).SetEquals(GapsIn(text.Value))).ToList());

    [Fact]
    public void No_German_is_left_over() => Assert.Empty(German.Keys.Except(UsedTexts.All.Keys));

    [Fact]
    public void Every_text_is_written_so_that_it_can_be_translated() => Assert.Empty(UsedTexts.All.Faults);

    private static HashSet<string> GapsIn(string text) => [.. Gap().Matches(text).Select(gap => gap.Value)];

    [GeneratedRegex(@"\{\d+\}")]
    private static partial Regex Gap();
}
