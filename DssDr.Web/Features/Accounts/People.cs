using DssDr.Domain;
using DssDr.Domain.Wording;
using DssDr.Web.Data;
using Microsoft.AspNetCore.Identity;
using Microsoft.EntityFrameworkCore;

using static DssDr.Web.Features.Accounts.AccountRules;

namespace DssDr.Web.Features.Accounts;

/// <summary>What admins do to accounts. Each refusal is an <see cref="RefusalException"/>.</summary>
internal sealed class People(Access access, History history, AccountStore accounts, Sessions sessions, IDbContextFactory<AppDbContext> contexts)
{
    public async Task<List<Person>> ListAsync()
    {
        access.Demand(Role.Admin);
        await using var db = await contexts.CreateDbContextAsync();
        return [.. (await db.Set<Person>().AsNoTracking().ToListAsync()).OrderBy(p => p.Disabled).ThenBy(p => p.Name, StringComparer.CurrentCultureIgnoreCase)];
    }

    /// <returns>A password that lasts for one sign-in.</returns>
    [Changes(Role.Admin)]
    public Task<string> AddAsync(string userName, string name, Role roles)
    {
        access.Demand(Role.Admin);
        return accounts.WithAsync(async (users, db) =>
        {
            var person = new Person { Name = CheckName(name), UserName = CheckUserName(userName), Roles = CheckRoles(roles) };
            var password = NewSecret();
            await users.SetPasswordAsync(person, password, temporary: true);
            history.Add(db, Area, person.Name, P($"Added the account {person.UserName}"), to: person.Roles.Words());
            await users.CreateAsync(person).OrRefuse();
            return password;
        });
    }

    /// <param name="seen">The account as the admin saw it. If another admin has changed it since, this change is refused.</param>
    [Changes(Role.Admin)]
    public Task UpdateAsync(Person seen, string name, Role roles)
    {
        access.Demand(Role.Admin);
        return ChangeAsync(seen.Id, (users, db, person) =>
        {
            RefusalException.Unless(person.ExternalId is null, T($"The company's sign-in keeps the name and roles of {person.Name}."));
            if ((person.Name, person.Roles) != (seen.Name, seen.Roles))
            {
                throw new RefusalException(
                    T($"Someone has changed this account meanwhile: it is now {person.Name}, {person.Roles.Words()}. Open it again."));
            }

            (person.Name, person.Roles) = (CheckName(name), CheckRoles(roles));
            if (person.Name != seen.Name)
            {
                history.Add(db, Area, person.Name, P($"Changed the name"), Phrase.AsIs(seen.Name), Phrase.AsIs(person.Name));
            }

            if (person.Roles != seen.Roles)
            {
                history.Add(db, Area, person.Name, P($"Changed the roles"), seen.Roles.Words(), person.Roles.Words());
            }

            return Task.CompletedTask;
        });
    }

    /// <summary>Also ends the person's sessions and lifts a lock-out.</summary>
    /// <returns>A password that lasts for one sign-in.</returns>
    [Changes(Role.Admin)]
    public async Task<string> ResetPasswordAsync(string id)
    {
        if (access.Demand(Role.Admin).Id == id)
        {
            throw new RefusalException(T("Change your own password from the account menu."));
        }

        var password = NewSecret();
        await ChangeAsync(id, endSessions: true, change: (users, db, person) =>
        {
            RefusalException.Unless(person.ExternalId is null, T($"The company's sign-in keeps the password of {person.Name}."));
            history.Add(db, Area, person.Name, P($"Reset the password"));
            return users.SetPasswordAsync(person, password, temporary: true);
        });
        return password;
    }

    [Changes(Role.Admin)]
    public Task UnlockAsync(string id)
    {
        access.Demand(Role.Admin);
        return ChangeAsync(id, (users, db, person) =>
        {
            history.Add(db, Area, person.Name, P($"Lifted the lock-out"));
            (person.LockoutEnd, person.AccessFailedCount) = (null, 0);
            return Task.CompletedTask;
        });
    }

    /// <summary>Disabling ends the person's sessions for good: enabling does not bring them back.</summary>
    [Changes(Role.Admin)]
    public Task SetDisabledAsync(string id, bool disabled)
    {
        access.Demand(Role.Admin);
        return ChangeAsync(id, endSessions: disabled, change: (users, db, person) =>
        {
            if (person.Disabled != disabled)
            {
                var action = disabled ? P($"Disabled the account") : P($"Enabled the account");
                history.Add(db, Area, person.Name, action, State(person.Disabled), State(disabled));
                person.Disabled = disabled;
            }

            return Task.CompletedTask;
        });
    }

    private static Role CheckRoles(Role roles) =>
        (roles & Role.Any) is not Role.None and var known ? known : throw new RefusalException(T("Choose at least one role."));

    private static Phrase State(bool disabled) => disabled ? P($"disabled") : P($"active");

    private async Task ChangeAsync(string id, Func<UserManager<Person>, AppDbContext, Person, Task> change, bool endSessions = false) =>
        sessions.Announce(await accounts.WithAsync(async (users, db) =>
        {
            var person = await users.FindByIdAsync(id) ?? throw new RefusalException(T("There is no such account."));
            var wasAdmin = person.Roles.HasFlag(Role.Admin) && !person.Disabled;
            await change(users, db, person);
            if (wasAdmin && (person.Disabled || !person.Roles.HasFlag(Role.Admin)) && !await users.Users.AnyAsync(p => p.Id != id && !p.Disabled && p.Roles.HasFlag(Role.Admin)))
            {
                throw new RefusalException(T("This is the only admin. Make someone else an admin first."));
            }

            await (endSessions ? users.UpdateSecurityStampAsync(person) : users.UpdateAsync(person)).OrRefuse();
            return id;
        }));
}
