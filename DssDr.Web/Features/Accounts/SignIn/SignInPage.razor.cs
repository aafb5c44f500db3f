using Microsoft.AspNetCore.Components;
using Microsoft.Extensions.Options;

namespace DssDr.Web.Features.Accounts.SignIn;

public partial class SignInPage
{
    [Inject]
    private SignIns SignIns { get; set; } = null!;

    [Inject]
    private FirstStart FirstStart { get; set; } = null!;

    [Inject]
    private IOptions<CompanySignInOptions> Company { get; set; } = null!;

    protected override async Task OnInitializedAsync()
    {
        Refusal = Http.Request.Query["company"].FirstOrDefault() switch
        {
            null => null,
            CompanySignInSetup.Refused => "Your company account has no role here, or is disabled. Ask an admin.",
            _ => "The company's sign-in did not work. Try again; the server's log has the details.",
        };
        if (await FirstStart.IsOpenAsync())
        {
            GoTo("first-start");
        }
    }

    private Task SubmitAsync() => SignInAsync(() => SignIns.CheckAsync(Sent("user"), Sent("password")));
}
