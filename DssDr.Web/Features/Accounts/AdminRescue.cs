using DssDr.Domain;
using DssDr.Web.Data;
using Microsoft.EntityFrameworkCore;
using static DssDr.Web.Features.Accounts.AccountRules;

namespace DssDr.Web.Features.Accounts;

/// <summary>The way back in for whoever can write the data directory. It needs no running server, and does not disturb one.</summary>
internal static class AdminRescue
{
    /// <summary>Makes the account an enabled, unlocked admin and ends its sessions.</summary>
    /// <param name="create">Whether to add the account if there is none of that name.</param>
    /// <returns>A password that lasts for one sign-in.</returns>
    /// <exception cref="RefusalException">Nothing was changed; the message says why.</exception>
    public static async Task<string> ResetAsync(IConfiguration settings, string userName, bool create)
    {
        if (new DataDirectory(settings) is var directory && !File.Exists(directory.DatabasePath))
        {
            throw new RefusalException($"There is no database in {directory.FullPath}. Name the server's data directory with --data.");
        }

        await using var services = new ServiceCollection().AddSingleton(settings).AddLogging().AddData().AddAccountStore().BuildServiceProvider();
        return await services.GetRequiredService<AccountStore>().WithAsync(async (users, db) =>
        {
            if (!db.Database.GetAppliedMigrations().SequenceEqual(db.Database.GetMigrations()))
            {
                throw new RefusalException("The database is from another version of DSS-DR and was left untouched. Use the version that last served it.");
            }

            var name = CheckUserName(userName);
            var known = await users.FindByNameAsync(name);
            if (known is null ? !create : known.ExternalId is not null)
            {
                var admins = users.Users.Where(p => p.ExternalId == null && p.Roles.HasFlag(Role.Admin)).Select(p => p.UserName).ToList();
                throw new RefusalException($"There is no account \"{name}\" with a password. "
                    + $"Admins: {string.Join(", ", admins.DefaultIfEmpty("none"))}. Add --create to make a new one.");
            }

            var (person, password) = (known ?? new Person { Name = name, UserName = name }, NewSecret());
            db.Record(TimeProvider.System, Actor.Background("Command line", Role.None), person,
                P($"Reset as an admin"), person.Roles.Words(), (person.Roles | Role.Admin).Words());
            (person.Roles, person.Disabled) = (person.Roles | Role.Admin, false);
            await users.SetPasswordAsync(person, password, temporary: true);
            await (known is null ? users.CreateAsync(person) : users.UpdateSecurityStampAsync(person)).OrRefuse();
            return password;
        });
    }
}
