using DssDr.Web.Features.Accounts;

namespace DssDr.Web.Features.Import;

/// <summary>An import may change a table only for someone who may edit it.</summary>
internal static class ImportRoles
{
    public const Role Any = Role.Planner | Role.Negotiator | Role.Admin;

    /// <summary>Stands for the providers or carriers where only their contacts change.</summary>
    public const string Contacts = "contacts";

    public static Role Of(string table) => table switch
    {
        "orders" => Role.Planner,
        "fleets" or Contacts => Role.Planner | Role.Negotiator,
        "providers" or "zones" or "rates" or "carriers" or "fees" => Role.Negotiator,
        _ => Role.Planner | Role.Admin,
    };
}
