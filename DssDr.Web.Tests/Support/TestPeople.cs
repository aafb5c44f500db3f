using DssDr.Web.Features.Accounts;

namespace DssDr.Web.Tests.Support;

/// <summary>In tests a name is a person: it has the same identifier in a service, a client and a browser.</summary>
internal static class TestPeople
{
    public const string Name = "Tester";

    public static string Id(string name) => name.ToLowerInvariant().Replace(' ', '.');

    public static Actor? Actor(Role roles, string name = Name) => roles == Role.None ? null : new Actor(Id(name), name, roles);
}
