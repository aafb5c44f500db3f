using Microsoft.AspNetCore.Components;

namespace DssDr.Web.Features.Accounts.SignIn;

public partial class FirstStartPage
{
    [Inject]
    private FirstStart FirstStart { get; set; } = null!;

    protected override async Task OnInitializedAsync()
    {
        if (!await FirstStart.IsOpenAsync())
        {
            GoTo("sign-in");
        }
    }

    private Task SubmitAsync() => SignInAsync(() => FirstStart.CreateAdminAsync(Http, Sent("token"), Sent("user"), Sent("name"), ChosenPassword()));
}
