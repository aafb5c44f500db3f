using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization;

namespace DssDr.Domain.Wording;

/// <summary>
/// A phrase in the place of a sentence, in a column or in JSON: a mark, then its key and facts as a JSON array, such as
/// <c>["Moved {0} to {1}", "A7", {"Date": "2027-01-14"}]</c>. A text without the mark is read as it is, so old sentences stay readable.
/// </summary>
internal sealed class StoredPhrase : JsonConverter<Phrase>
{
    private const char Mark = '\u001f';
    private const string Style = "as";

    /// <summary>Names stay as they are typed, so that a search finds them.</summary>
    private static readonly JsonSerializerOptions Plain = new() { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };

    public static string Encode(Phrase phrase) =>
        phrase.Verbatim is { } text && !text.StartsWith(Mark) ? text : Mark + Node(phrase).ToJsonString(Plain);

    public static bool IsEncoded(string stored) => stored.StartsWith(Mark);

    public static Phrase Decode(string stored)
    {
        try
        {
            return stored.StartsWith(Mark) && JsonNode.Parse(stored[1..]) is JsonArray array ? PhraseIn(array) : Phrase.AsIs(stored);
        }
        catch (Exception e) when (e is JsonException or InvalidOperationException or ArgumentException)
        {
            return Phrase.AsIs(stored);
        }
    }

    public override Phrase Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) => Decode(reader.GetString()!);

    public override void Write(Utf8JsonWriter writer, Phrase value, JsonSerializerOptions options) => writer.WriteStringValue(Encode(value));

    private static JsonArray Node(Phrase phrase) => new([phrase.Key, .. phrase.Facts.Select(Node)]);

    private static JsonNode Node(Fact fact)
    {
        if (fact.Kind is FactKind.Text or FactKind.Phrase)
        {
            return fact.Inner is { } inner ? Node(inner) : (JsonNode)fact.Value;
        }

        var node = new JsonObject { [$"{fact.Kind}"] = fact.Kind == FactKind.List ? new JsonArray([.. fact.Items.Select(Node)]) : (JsonNode)fact.Value };
        if (fact.Style is not null)
        {
            node[Style] = fact.Style;
        }

        return node;
    }

    private static Phrase PhraseIn(JsonArray array) => new((string?)array[0] ?? "", array.Skip(1).Select(FactIn));

    private static Fact FactIn(JsonNode? node) => node switch
    {
        JsonArray inner => Fact.Of(PhraseIn(inner), null),
        JsonObject typed when typed.First() is (var kind, var value) => value is JsonArray items
            ? new(FactKind.List, "", (string?)typed[Style]) { Items = [.. items.Select(FactIn)] }
            : new(Enum.Parse<FactKind>(kind), (string?)value ?? "", (string?)typed[Style]),
        _ => Fact.Of((string?)node, null),
    };
}
