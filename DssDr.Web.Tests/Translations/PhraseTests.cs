using System.Globalization;
using System.Text.Json;
using DssDr.Domain.Units;
using DssDr.Domain.Wording;
using DssDr.Web.Translations;

namespace DssDr.Web.Tests.Translations;

public sealed class PhraseTests
{
    private static readonly CultureInfo German = CultureInfo.GetCultureInfo("de-DE");

    public PhraseTests() => Catalogue.Installed.Use();

    [Fact]
    public void A_stored_phrase_is_worded_for_whoever_reads_it()
    {
        string[] stores = ["Köln", "{0}"];
        var phrase = P($"{Phrase.Count(1200, "tour")}; {stores}; {new Money(123_450):C}; {Load.FromUnits(2.5m)}; {1.25m:0.0}; {DayOfWeek.Friday}");

        var read = In(German, () => JsonSerializer.Deserialize<Phrase>(JsonSerializer.Serialize(phrase)))!;

        Assert.Equal(phrase, read);
        Assert.Equal("1,200 tours; Köln and {0}; €1,234.50; 2.5; 1.3; Friday", In(German, () => read.English));
        Assert.Equal("1.200 Touren; Köln und {0}; 1.234,50\u00a0€; 2,5; 1,3; Freitag", In(German, read.ToString));
    }

    [Theory]
    [InlineData("Moved order A7 {0}|hint")]
    [InlineData("No days")]
    [InlineData("\u001f[\"No days\"]")]
    [InlineData("")]
    public void What_someone_typed_stays_as_it_is(string text) =>
        Assert.Equal(text, In(German, StoredPhrase.Decode(StoredPhrase.Encode(Phrase.AsIs(text))).ToString));

    [Theory]
    [InlineData("Solved under the locks and wishes")]
    [InlineData("\u001f[broken")]
    public void An_old_sentence_is_read_as_it_is(string stored) => Assert.Equal(stored, In(German, StoredPhrase.Decode(stored).ToString));

    [Fact]
    public void A_hint_is_not_shown() => Assert.Equal("Open", T("Open|state"));
}
