using System.Security.Claims;
using DssDr.Domain;
using DssDr.Web.Data;
using Microsoft.AspNetCore.Identity;
using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.Options;

namespace DssDr.Web.Features.Accounts;

/// <summary>What people do with their own password. Each refusal is an <see cref="RefusalException"/>.</summary>
internal sealed class SignIns(AccountStore accounts, Sessions sessions, IOptions<GuardOptions> options, TimeProvider clock)
{
    private static readonly Actor Guard = Actor.Background("Sign-in", Role.None);

    private string LockOutRule => T($"{options.Value.WrongPasswordsBeforeLockOut} wrong passwords in a row "
        + $"lock an account for {options.Value.LockOutMinutes} minutes.");

    /// <summary>Every failure gets the same answer after about the same time, so that nobody learns which accounts exist.</summary>
    [GuardedBy("the password")]
    public Task<Person> CheckAsync(string userName, string password) => accounts.WithAsync(async (users, db) =>
    {
        var person = await users.FindByNameAsync(userName.Trim());
        if (!await KnowsPasswordAsync(users, db, person, password))
        {
            throw new RefusalException(T($"The user name or password is wrong, or the account is locked. {LockOutRule}"));
        }

        (person!.AccessFailedCount, person.LastSignIn) = (0, clock.GetUtcNow().UtcDateTime);
        await users.UpdateAsync(person).OrRefuse();
        return person;
    });

    /// <summary>Ends all the person's sessions; the caller begins a new one.</summary>
    [GuardedBy("the password")]
    public Task<Person> ChangePasswordAsync(string id, string current, string chosen) => accounts.WithAsync(async (users, db) =>
    {
        var person = await users.FindByIdAsync(id);
        if (!await KnowsPasswordAsync(users, db, person, current))
        {
            throw new RefusalException(T($"The current password is wrong, or the account is locked. {LockOutRule}"));
        }

        await users.SetPasswordAsync(
            person!, chosen != current
                ? chosen : throw new RefusalException(T("Choose a password other than the current one.")), temporary: false);
        db.Record(clock, person!.ToActor(), person, P($"Changed their password"));
        await users.UpdateSecurityStampAsync(person).OrRefuse();
        sessions.Announce(id);
        return person;
    });

    [GuardedBy("the session that it ends")]
    public async Task SignOutAsync(ClaimsPrincipal signIn)
    {
        if (Actor.From(signIn) is not { } actor || signIn.FindFirstValue(Person.SessionClaim) is not { } session)
        {
            return;
        }

        var now = clock.GetUtcNow().UtcDateTime;
        await accounts.WithAsync(async (_, db) =>
        {
            await db.Set<EndedSession>().Where(ended => ended.KeepUntil < now).ExecuteDeleteAsync();
            if (await db.FindAsync<EndedSession>(session) is null)
            {
                db.Add(new EndedSession { Id = session, KeepUntil = now.AddHours(GuardOptions.MostSessionHours + 1) });
            }

            return await db.SaveChangesAsync();
        });
        sessions.Announce(actor.Id);
    }

    private async Task<bool> KnowsPasswordAsync(UserManager<Person> users, AppDbContext db, Person? person, string password)
    {
        if (person is not { Disabled: false, PasswordHash: not null } || await users.IsLockedOutAsync(person))
        {
            users.PasswordHasher.HashPassword(new Person(), password);
            return false;
        }

        if (await users.CheckPasswordAsync(person, password))
        {
            return true;
        }

        if (person.AccessFailedCount + 1 >= options.Value.WrongPasswordsBeforeLockOut)
        {
            db.Record(clock, Guard, person, P($"Locked for {options.Value.LockOutMinutes} minutes after wrong passwords"));
        }

        await users.AccessFailedAsync(person).OrRefuse();
        return false;
    }
}
