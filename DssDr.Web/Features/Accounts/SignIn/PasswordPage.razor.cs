using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Identity;

namespace DssDr.Web.Features.Accounts.SignIn;

public partial class PasswordPage
{
    private Person? _person;

    [Inject]
    private SignIns SignIns { get; set; } = null!;

    [Inject]
    private UserManager<Person> Users { get; set; } = null!;

    protected override async Task OnInitializedAsync()
    {
        _person = await Users.GetUserAsync(Http.User);
        if (_person is null)
        {
            GoTo("sign-in");
        }
    }

    private Task SubmitAsync() => SignInAsync(() => SignIns.ChangePasswordAsync(_person!.Id, Sent("current"), ChosenPassword()));
}
