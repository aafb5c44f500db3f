using System.Globalization;
using DssDr.Domain;
using DssDr.Domain.Network;
using DssDr.Domain.Orders;
using DssDr.Domain.Tariffs;
using DssDr.Domain.Units;

namespace DssDr.Web.Files;

/// <summary>Reads the ten tables in their clean form.</summary>
internal static class DataReader
{
    public static PlanningData ReadPath(string folder)
    {
        return new PlanningData
        {
            Depots = Read("depots", r => new Depot(r("depot"), r("name"), r("postal_code"), Point(r), Duration.FromMinutes(N(r("loading_minutes"))))),
            Stores = Read("stores", r => new Store(r("store"), r("name"), r("postal_code"), Point(r), Duration.FromMinutes(N(r("service_minutes"))))
            { VehicleTypes = r("vehicle_types").Split('|', StringSplitOptions.RemoveEmptyEntries), Country = r("country") is "" ? null : r("country") }),
            Orders = Read("orders", r => new Order(r("order"), DateOnly.Parse(r("delivery_date"), CultureInfo.InvariantCulture), r("store"), r("depot"), Load.FromUnits(N(r("load_units")))) { Weight = Weight.FromKg(N(r("weight_kg"))) }),
            VehicleTypes = Read("vehicle_types", r => new VehicleType(r("vehicle_type"), Load.FromUnits(N(r("capacity_units")))) { MaxWeight = r("max_weight_kg") is "" ? null : Weight.FromKg(N(r("max_weight_kg"))) }),
            Providers = Read("providers", r => new Provider(r("provider"), r("name"), Money.FromAmount(N(r("stop_fee"))), N(r("max_detour_percent")), Duration.FromMinutes(N(r("max_tour_minutes"))))
            {
                MaxStops = r("max_stops") is "" ? null : (int)N(r("max_stops")),
                DriverBreaks = r("driver_breaks") == "yes",
                FreeStops = (int)N(r("free_stops")),
                MinimumCharge = Money.FromAmount(N(r("minimum_charge"))),
                BillNextBreak = r("bill_next_break") == "yes",
                SurchargePercent = N(r("surcharge_percent")),
                PricePerKm = N(r("price_per_km")),
            }),
            Fleets = Read("fleets", r => new Fleet(r("provider"), r("vehicle_type"), (int)N(r("available")))),
            Zones = Read("zones", r => new ZoneRange(r("provider"), r("postal_from"), r("postal_to"), (int)N(r("zone"))) { Country = r("country") is "" ? null : r("country") }),
            Rates = Read("rates", r => new Rate(r("provider"), r("depot"), (int)N(r("zone")), (int)N(r("from_units")), r("price_per_unit") is "" ? null : N(r("price_per_unit"))) { PricePerTour = r("price_per_tour") is "" ? null : Money.FromAmount(N(r("price_per_tour"))) }),
            Carriers = Read("carriers", r => new Carrier(r("carrier"), r("name"), N(r("base_fee")), N(r("price_per_unit")), N(r("price_per_unit_km"))) { MaxLoad = r("max_units") is "" ? null : Load.FromUnits(N(r("max_units"))) }),
            Roads = Read("distances", r => new Road(r("from"), r("to"), r("km") is "" ? null : Distance.FromKm(N(r("km"))), Duration.FromMinutes(N(r("minutes"))))),
        };

        List<T> Read<T>(string table, Func<Func<string, string>, T> make)
        {
            var path = Path.Combine(folder, $"{table}.csv");
            var lines = File.Exists(path) || table == "orders" ? File.ReadAllLines(path) : [""];
            var header = lines[0].Split(',');
            return [.. lines.Skip(1).Select(Split).Select(cells => make(name => Array.IndexOf(header, name) is >= 0 and var at ? cells[at] : ""))];
        }
    }

    private static string[] Split(string line) => !line.Contains('"') ? line.Split(',')
        : [.. string.Concat(line.Split('"').Select((part, i) => i % 2 == 1 ? part.Replace(',', '\0') : part)).Split(',').Select(c => c.Replace('\0', ','))];

    private static decimal N(string text) => text == "" ? 0 : decimal.Parse(text, CultureInfo.InvariantCulture);

    private static GeoPoint Point(Func<string, string> r) => new((double)N(r("latitude")), (double)N(r("longitude")));
}
