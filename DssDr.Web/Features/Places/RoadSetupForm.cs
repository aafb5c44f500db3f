using DssDr.Domain.Wording;
using DssDr.Web.Data.Places;
using DssDr.Web.Files.Columns;
using DssDr.Web.Roads;
using static System.FormattableString;

namespace DssDr.Web.Features.Places;

/// <summary>The settings as they are typed, and what is wrong with them. The stored key never reaches the page.</summary>
internal sealed class RoadSetupForm(RoadSetup stored)
{
    private const int LongestText = 500;

    public RoadSetup Stored => stored;

    public RoadService Service { get; set; } = stored.Service;

    public string Address { get; set; } = stored.Address ?? "";

    /// <summary>Empty: keep the stored one.</summary>
    public string NewKey { get; set; } = "";

    public bool RemovesKey { get; set; }

    public string MaxCells { get; set; } = Invariant($"{stored.MaxCells}");

    public string RequestsPerMinute { get; set; } = Invariant($"{stored.RequestsPerMinute}");

    public string TruckFactor { get; set; } = Format.Typed(stored.TruckFactor);

    public bool FetchesByItself { get; set; } = stored.FetchesByItself;

    public string GeocoderAddress { get; set; } = stored.GeocoderAddress ?? "";

    public string HomeCountry { get; set; } = stored.HomeCountry ?? "";

    /// <summary>By the name of the property.</summary>
    public Dictionary<string, string> Faults { get; } = [];

    /// <summary>A key goes only to the address that it was entered for.</summary>
    public bool KeepsKey => stored.ProtectedKey is not null && !RemovesKey && Service == stored.Service && Address.Trim() == stored.Address;

    public void Choose(RoadService service) => (Service, TruckFactor) = (service, Format.Typed(RoadSetup.DefaultFactor(service)));

    /// <summary>The form on a colleague's newer settings, with all that was typed here.</summary>
    public RoadSetupForm Over(RoadSetup newer)
    {
        var (before, now) = (new RoadSetupForm(stored), new RoadSetupForm(newer));
        T Keep<T>(Func<RoadSetupForm, T> entry) => entry(Equals(entry(this), entry(before)) ? now : this);
        return new(newer)
        {
            Service = Keep(form => form.Service),
            Address = Keep(form => form.Address),

            // A key that was typed for one address must not go to the colleague's.
            NewKey = Keep(form => form.Address) == Address ? NewKey : "",
            RemovesKey = RemovesKey,
            MaxCells = Keep(form => form.MaxCells),
            RequestsPerMinute = Keep(form => form.RequestsPerMinute),
            TruckFactor = Keep(form => form.TruckFactor),
            FetchesByItself = Keep(form => form.FetchesByItself),
            GeocoderAddress = Keep(form => form.GeocoderAddress),
            HomeCountry = Keep(form => form.HomeCountry),
        };
    }

    /// <summary>Null where something has a fault.</summary>
    public RoadSetup? Read(Func<string, string> protect)
    {
        Faults.Clear();
        var (key, country) = (Service == RoadService.OpenRouteService ? NewKey.Trim() : "", HomeCountry.Trim().ToUpperInvariant());
        Check(nameof(NewKey), key.Length <= LongestText && key.All(c => c is >= ' ' and <= '~'),
            T("A key is one line of plain characters."));
        Check(nameof(HomeCountry), country is [] or [>= 'A' and <= 'Z', >= 'A' and <= 'Z'],
            T("Enter the country's two letters, such as DE."));
        var isNew = Service == RoadService.OpenRouteService && Address.Trim() != stored.Address;
        var misses = isNew && Uri.TryCreate(Address.Trim(), UriKind.Absolute, out var typed) && OpenRouteServer.MissesHostedService(typed);
        Check(nameof(Address), !misses, OpenRouteServer.AddressAdvice);
        var setup = new RoadSetup
        {
            Service = Service,
            Address = WebAddress(nameof(Address), Address),
            ProtectedKey = key.Length > 0 ? protect(key) : KeepsKey ? stored.ProtectedKey : null,
            MaxCells = (int?)Number(nameof(MaxCells), MaxCells, new(1, 1_000_000, Decimals: 0)),
            RequestsPerMinute = (int?)Number(nameof(RequestsPerMinute), RequestsPerMinute, new(1, 100_000, Decimals: 0)),
            TruckFactor = Number(nameof(TruckFactor), TruckFactor, new(0.5m, 5, Decimals: 2)) ?? RoadSetup.DefaultFactor(Service),
            FetchesByItself = FetchesByItself,
            GeocoderAddress = WebAddress(nameof(GeocoderAddress), GeocoderAddress),
            HomeCountry = country.Length > 0 ? country : null,
        };
        return Faults.Count == 0 ? setup : null;
    }

    private void Check(string name, bool holds, string? fault)
    {
        if (!holds)
        {
            Faults.TryAdd(name, fault!);
        }
    }

    private decimal? Number(string name, string text, Bounds bounds)
    {
        var (value, fault) = string.IsNullOrWhiteSpace(text) ? default : bounds.Read(text.Trim());
        Check(name, fault is null, fault);
        return value;
    }

    private string? WebAddress(string name, string typed)
    {
        if (typed.Trim() is not { Length: > 0 } text)
        {
            return null;
        }

        Check(name, Uri.TryCreate(text, UriKind.Absolute,
            out var address) && address.Scheme is "http" or "https" && text.Length <= LongestText,
            T("Enter an address that starts with http:// or https://."));
        Check(name, address is { UserInfo: "", Query: "", Fragment: "" },
            T("Enter the server's address alone, with no password and nothing from a ? or # on."));
        return text;
    }
}
