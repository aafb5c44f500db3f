using DssDr.Domain;
using DssDr.Web.Components;
using Microsoft.EntityFrameworkCore;

namespace DssDr.Web.Features.Accounts;

/// <summary>Keeps a person's language with their account. It counts from the next page that they load, in any browser.</summary>
internal sealed class LanguageChoice(Access access, AccountStore accounts)
{
    [GuardedBy("being the account's owner")]
    public Task ChooseAsync(string language)
    {
        var id = access.Demand(Role.Any).Id;
        RefusalException.Unless(Locale.Offers(language), T("This language is not available."));
        return accounts.WithAsync((users, _) =>
            users.Users.Where(person => person.Id == id).ExecuteUpdateAsync(set => set.SetProperty(person => person.Language, language)));
    }
}
