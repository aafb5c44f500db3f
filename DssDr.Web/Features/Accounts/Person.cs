using System.Security.Claims;
using DssDr.Web.Components;
using Microsoft.AspNetCore.Identity;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Metadata.Builders;

namespace DssDr.Web.Features.Accounts;

/// <summary>An account. It is disabled rather than removed, so that plans and the history keep their authors.</summary>
internal sealed class Person : IdentityUser
{
    /// <summary>A session holds the account's security stamp of its sign-in, and ends when that changes.</summary>
    public const string StampClaim = "stamp";

    /// <summary>Tells one sign-in from the person's others, so that signing out ends only that one.</summary>
    public const string SessionClaim = "session";

    public string Name { get; set; } = "";

    public Role Roles { get; set; }

    public bool Disabled { get; set; }

    /// <summary>Someone else has seen the password, so the person chooses a new one before anything else.</summary>
    public bool MustChangePassword { get; set; }

    /// <summary>The issuer and subject at the company's identity provider; null for an account with a password.</summary>
    public string? ExternalId { get; set; }

    /// <summary>UTC.</summary>
    public DateTime? LastSignIn { get; set; }

    /// <summary>The two letters of the language that the person has chosen. Null: the browser's.</summary>
    public string? Language { get; set; }

    public Actor ToActor() => new(Id, Name, MustChangePassword ? Role.None : Roles);

    /// <param name="session">Null begins a new one.</param>
    public ClaimsPrincipal ToPrincipal(string? session = null) => ToActor().ToPrincipal(
        IdentityConstants.ApplicationScheme,
        new Claim(StampClaim, SecurityStamp ?? ""),
        new Claim(SessionClaim, session ?? Guid.NewGuid().ToString("N")),
        new Claim(Locale.Claim, Language ?? ""));

    internal sealed class Table : IEntityTypeConfiguration<Person>
    {
        public void Configure(EntityTypeBuilder<Person> builder)
        {
            builder.ToTable("People");
            builder.HasIndex(person => person.NormalizedUserName).IsUnique();
            builder.HasIndex(person => person.ExternalId).IsUnique();
            builder.Property(person => person.ConcurrencyStamp).IsConcurrencyToken();
            builder.Ignore(person => person.Email).Ignore(person => person.NormalizedEmail).Ignore(person => person.EmailConfirmed)
                .Ignore(person => person.PhoneNumber).Ignore(person => person.PhoneNumberConfirmed).Ignore(person => person.TwoFactorEnabled);
        }
    }
}
