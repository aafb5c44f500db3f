using DssDr.Domain.Wording;
using DssDr.Web.Components;
using DssDr.Web.Data;
using Microsoft.AspNetCore.Components;
using MudBlazor;

namespace DssDr.Web.Features.Tariffs.Sheets;

/// <summary>Saves the open grid's card as a draft, or publishes it.</summary>
public partial class SaveBar
{
    /// <summary>It is shown until the grid is read anew.</summary>
    private (string Text, CardOffer? Offer)? _refusal;
    private bool _isSaving;

    [Inject]
    private ReaderClock Clock { get; set; } = null!;

    [Inject]
    private ISnackbar Snackbar { get; set; } = null!;

    private IEnumerable<string> Warnings()
    {
        if (Job.ValidFrom < Clock.Today())
        {
            yield return T("This date is in the past. Plans that were already made keep their prices.");
        }

        if (Grid.Offer is not { Earlier: { } earlier } offer)
        {
            yield break;
        }

        if (Job.Setting.Book.Published(earlier.Firm).FirstOrDefault(version => version.ValidFrom > Job.ValidFrom) is { } next)
        {
            yield return T($"It holds only until {next.Label()} takes over.");
        }

        if (offer.Contract?.Terms.Card is { } terms && earlier.Rates.Count > 0 && terms.Measure != earlier.Terms.Card.Measure)
        {
            yield return T($"A firm has one card, so this replaces all rates of {earlier.Firm} by {earlier.Terms.Card.Unit}. "
                + $"To keep both, choose a new firm.");
        }
    }

    private async Task SaveAsync(bool publish)
    {
        if (_isSaving)
        {
            return;
        }

        var grid = Grid;
        _isSaving = true;
        var refusal = await Refusal.OfAsync(() => Job.SaveAsync(publish));
        (_isSaving, _refusal) = (false, refusal is null ? null : (refusal, grid.Offer));
        if (grid.Saved is { } saved && refusal is not null)
        {
            Snackbar.Add(T($"{saved.Title} is saved, but its layout is not remembered. {refusal}"), Severity.Warning);
            Job.Show(Job.Tab);
        }
    }
}
