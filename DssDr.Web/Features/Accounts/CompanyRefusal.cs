namespace DssDr.Web.Features.Accounts;

/// <summary>Why a company sign-in let nobody in. Its name travels to the sign-in page in the address.</summary>
internal enum CompanyRefusal
{
    Failed,
    Client,
    Disabled,
    NoGroups,
    TooManyGroups,
    Refused,
}

internal static class CompanyRefusals
{
    public static string Words(this CompanyRefusal refusal) => refusal switch
    {
        CompanyRefusal.Client =>
            T("The company's sign-in does not accept this app. Ask an admin to check its client ID, client secret and redirect address."),
        CompanyRefusal.Disabled => T("Your company account is disabled here. Ask an admin."),
        CompanyRefusal.NoGroups => T("The company's sign-in named none of your groups, so you have no role here. Ask an admin."),
        CompanyRefusal.TooManyGroups =>
            T("You are in so many groups that the company's sign-in left them out, so your roles cannot be checked. Ask an admin."),
        CompanyRefusal.Refused => T("None of your company groups has a role here. Ask an admin."),
        _ => T("The company's sign-in did not work. Try again; the server's log has the details."),
    };
}
