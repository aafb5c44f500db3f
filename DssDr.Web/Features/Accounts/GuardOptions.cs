namespace DssDr.Web.Features.Accounts;

internal sealed class GuardOptions
{
    public const string Section = "DssDr:SignIn";
    public const int MostSessionHours = 720;

    public int WrongPasswordsBeforeLockOut { get; set; } = 5;

    public int LockOutMinutes { get; set; } = 15;

    /// <summary>Forms with a password or a token, from one address.</summary>
    public int AttemptsPerMinute { get; set; } = 30;

    /// <summary>For each key. Callers without a valid key get <see cref="AttemptsPerMinute"/>.</summary>
    public int ApiRequestsPerMinute { get; set; } = 600;

    /// <summary>A sign-in that has loaded no page for this long ends.</summary>
    public int SessionHours { get; set; } = 72;

    /// <summary>For a proxy on the same machine that does not reveal itself, through which everyone looks local.</summary>
    public bool FirstStartNeedsToken { get; set; }
}
