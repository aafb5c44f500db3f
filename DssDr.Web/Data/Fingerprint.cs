using System.Collections;
using System.Security.Cryptography;
using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;
using DssDr.Domain;

namespace DssDr.Web.Data;

/// <summary>
/// Equal data has an equal fingerprint, by which plans are known to be up to date and finished work is found again. It ignores
/// unset terms, descriptions and how a decimal is written, so a new optional column or a new empty table changes none.
/// Scenarios keep only the fingerprint of their data, so the names and the order of the existing terms must stay.
/// </summary>
internal static class Fingerprint
{
    /// <summary>
    /// Release 0.1 wrote these even when they were empty. None can be null, so each still has a single unset form, and writing
    /// that keeps the fingerprints which it stored. No new term belongs here.
    /// </summary>
    private static readonly Dictionary<string, string[]> WrittenWhenEmpty = new()
    {
        ["PlanningData"] = ["Depots", "Stores", "Orders", "VehicleTypes", "Providers", "Fleets", "Zones", "Rates", "Carriers", "Roads"],
        ["Depot"] = ["Name", "PostalCode"],
        ["Store"] = ["Name", "PostalCode", "VehicleTypes"],
        ["Provider"] = ["Name"],
        ["Carrier"] = ["Name"],
        ["ZoneRange"] = ["PostalFrom", "PostalTo"],
        ["Sweep"] = ["Extra"],
        ["DaySearch"] = ["Allowed", "Limits", "Chosen"],
        ["AllowedDays"] = ["StoreIds", "Weekdays"],
    };

    private static readonly JsonSerializerOptions Options = new()
    {
        DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingDefault,
        IgnoreReadOnlyProperties = true,
        Converters = { new PlainDecimals() },
        TypeInfoResolver = new DefaultJsonTypeInfoResolver { Modifiers = { LeaveOutUnset, LeaveOutDescriptions } },
    };

    /// <summary>Firms without a contract are left out, so that adding a haulier for one tour outdates no plan.</summary>
    public static string Of(Day day) => OfValues(day.Data.Contracted());

    public static string OfValues(params object?[] values)
    {
        using var hash = SHA256.Create();
        using (var stream = new CryptoStream(Stream.Null, hash, CryptoStreamMode.Write))
        {
            JsonSerializer.Serialize(stream, values, Options);
        }

        return Convert.ToHexStringLower(hash.Hash!);
    }

    /// <summary>Days with one fingerprint share one stored copy, so that must leave these out too.</summary>
    public static void LeaveOutDescriptions(JsonTypeInfo type)
    {
        foreach (var property in type.Properties.Where(p => p.AttributeProvider?.IsDefined(typeof(DescriptiveAttribute), true) == true))
        {
            property.ShouldSerialize = (_, _) => false;
        }
    }

    /// <summary>The options see to numbers, switches and measures. This sees to texts, lists and groups of terms.</summary>
    private static void LeaveOutUnset(JsonTypeInfo type)
    {
        var written = WrittenWhenEmpty.GetValueOrDefault(type.Type.Name, []);
        foreach (var property in type.Properties.Where(p => !p.PropertyType.IsValueType && !written.Contains(p.Name)))
        {
            property.ShouldSerialize = property.Set is null ? (_, _) => false : (_, value) => IsSet(value);
        }
    }

    private static bool IsSet(object? value) => value switch
    {
        null => false,
        string text => text.Length > 0,
        IEnumerable list => list.Cast<object>().Any(),
        _ => JsonSerializer.Serialize(value, Options) != "{}",
    };

    /// <summary>Writes 20.0 as 20.</summary>
    private sealed class PlainDecimals : JsonConverter<decimal>
    {
        public override decimal Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) => reader.GetDecimal();

        public override void Write(Utf8JsonWriter writer, decimal value, JsonSerializerOptions options) =>
            writer.WriteNumberValue(value / 1.0000000000000000000000000000m);
    }
}
