using System.Security.Cryptography;
using DssDr.Domain;
using DssDr.Domain.Wording;
using DssDr.Web.Data;
using Microsoft.AspNetCore.Identity;

namespace DssDr.Web.Features.Accounts;

/// <summary>
/// Runs work on accounts one piece at a time, each with a fresh context. So guesses sent in parallel all count
/// towards a lock-out, and two admins cannot disable each other.
/// </summary>
internal sealed class AccountStore(IServiceScopeFactory scopes) : IDisposable
{
    private readonly SemaphoreSlim _turn = new(1);

    public void Dispose() => _turn.Dispose();

    public async Task<T> WithAsync<T>(Func<UserManager<Person>, AppDbContext, Task<T>> work)
    {
        await _turn.WaitAsync();
        try
        {
            await using var scope = scopes.CreateAsyncScope();
            return await work(scope.ServiceProvider.GetRequiredService<UserManager<Person>>(), scope.ServiceProvider.GetRequiredService<AppDbContext>());
        }
        finally
        {
            _turn.Release();
        }
    }
}

internal static class AccountRules
{
    public const string Area = "People";
    public const int ShortestPassword = 12;
    public const int FewestDifferentCharacters = 5;
    public const int LongestPassword = 200;
    public const int LongestName = 100;

    /// <summary>"k7mp-x3fw-9hqa-t2vd": about 79 bits, without the characters that are misread.</summary>
    public static string NewSecret() => string.Join('-', Enumerable.Range(0, 4).Select(_ => RandomNumberGenerator.GetString("abcdefghjkmnpqrstuvwxyz23456789", 4)));

    public static string CheckName(string? text) => CheckLine(
        text, T("Enter a name."), T($"A name has at most {LongestName} characters."), T("A name is one line of text."));

    public static string CheckUserName(string? text) => CheckLine(
        text, T("Enter a user name."), T($"A user name has at most {LongestName} characters."), T("A user name is one line of text."));

    /// <summary>Sets it without saving, and lifts a lock-out.</summary>
    public static async Task SetPasswordAsync(this UserManager<Person> users, Person person, string password, bool temporary)
    {
        if (password.Length > LongestPassword || password.Equals(person.UserName, StringComparison.OrdinalIgnoreCase))
        {
            throw new RefusalException(T($"A password has at most {LongestPassword} characters, and is not the user name."));
        }

        foreach (var validator in users.PasswordValidators)
        {
            await validator.ValidateAsync(users, person, password).OrRefuse();
        }

        person.PasswordHash = users.PasswordHasher.HashPassword(person, password);
        (person.MustChangePassword, person.LockoutEnd, person.AccessFailedCount) = (temporary, null, 0);
    }

    public static async Task OrRefuse(this Task<IdentityResult> change)
    {
        if ((await change).Errors.FirstOrDefault() is { } error)
        {
            throw new RefusalException(error.Code switch
            {
                nameof(IdentityErrorDescriber.DuplicateUserName) => T("Someone already has this user name."),
                nameof(IdentityErrorDescriber.PasswordTooShort) => T($"A password has at least {ShortestPassword} characters."),
                nameof(IdentityErrorDescriber.PasswordRequiresUniqueChars) =>
                    T($"Passwords must use at least {FewestDifferentCharacters} different characters."),
                nameof(IdentityErrorDescriber.ConcurrencyFailure) => T("Someone has changed this account meanwhile. Please try again."),
                _ => error.Description,
            });
        }
    }

    /// <summary>A line of the history for what happens before anyone is signed in. It is stored with the account's next save.</summary>
    public static void Record(
        this AppDbContext db, TimeProvider clock, Actor by, Person person, Phrase action, Phrase? from = null, Phrase? to = null) =>
        db.Add(HistoryEntry.By(by, clock, Area, person.Name, action, from, to));

    private static string CheckLine(string? text, string missing, string tooLong, string broken) => text?.Trim() switch
    {
        null or "" => throw new RefusalException(missing),
        { Length: > LongestName } => throw new RefusalException(tooLong),
        var name when name.Any(char.IsControl) => throw new RefusalException(broken),
        var name => name,
    };
}
