using DssDr.Domain.Network;
using DssDr.Domain.Timetables;
using DssDr.Domain.Wording;
using DssDr.Web.Components;
using DssDr.Web.Data;
using DssDr.Web.Features.Accounts;
using DssDr.Web.Files.Planning.Opening;
using Microsoft.AspNetCore.Components;

namespace DssDr.Web.Features.Network.Week;

/// <summary>The hours of all depots and stores, a page at a time. It follows changes made elsewhere.</summary>
public sealed partial class WeekPage
{
    private const int PageSize = 40, FewDates = 2;

    private readonly HashSet<string> _selected = [], _unfolded = [];
    private HoursDialog _dialog = null!;
    private List<PlaceWeek>? _places;
    private List<PlaceWeek> _found = [];
    private List<string> _regions = [];
    private string _search = "", _region = "";
    private Shown _shown;
    private int _page = 1;

    private enum Shown
    {
        All,
        Stores,
        Depots,
        NoHours,
        Dated,
    }

    [Inject]
    private HoursEditor Editor { get; set; } = null!;

    [Inject]
    private DataStore Store { get; set; } = null!;

    [Inject]
    private Access Access { get; set; } = null!;

    [Inject]
    private ReaderClock Clock { get; set; } = null!;

    private bool MayEdit => Access.Has(HoursEditor.Editors);

    private DateOnly Today => Clock.Today();

    private int Pages => Math.Max(1, (_found.Count + PageSize - 1) / PageSize);

    private IEnumerable<PlaceWeek> PageRows => _found.Skip((_page - 1) * PageSize).Take(PageSize);

    private bool AreAllTicked => _found.Count > 0 && _found.TrueForAll(place => _selected.Contains(place.Id));

    private string Tally => _selected.Count - _found.Count(place => _selected.Contains(place.Id)) is > 0 and var hidden
        ? T($"{Listed}, and {Format.Number(hidden)} ticked but not shown") : Listed;

    private string Listed => _found.Count < _places!.Count
        ? T($"{Format.Number(_found.Count)} of {Format.Count(_places.Count, "place")}|tally") : Format.Count(_places.Count, "place");

    private protected override void Subscribe() => Store.Changed += Refresh;

    private protected override void Unsubscribe() => Store.Changed -= Refresh;

    private protected override async Task LoadAsync()
    {
        _places = await Editor.LoadAsync();
        _regions = [.. _places.Select(place => place.Region).OfType<string>().Distinct().Order(StringComparer.CurrentCulture)];
        _region = _regions.Contains(_region) ? _region : "";
        _selected.IntersectWith(_places.Select(place => place.Id));
        Find();
    }

    private static HoursKind KindOf(IReadOnlyList<Window> ofDay) => NewHours.AreClosed(ofDay) ? HoursKind.Closed : HoursKind.Open;

    private void Find()
    {
        var (words, today) = (_search.Split(' ', StringSplitOptions.RemoveEmptyEntries), Today);
        _found = _places!.FindAll(place => (_region.Length == 0 || place.Region == _region) && words.All(place.Matches) && _shown switch
        {
            Shown.Stores => place.Place is not Depot,
            Shown.Depots => place.Place is Depot,
            Shown.NoHours => !place.HasWeek,
            Shown.Dated => place.Rows.Any(row => row.Date >= today),
            _ => true,
        });
        _page = Math.Min(_page, Pages);
    }

    private void Narrow()
    {
        _page = 1;
        Find();
    }

    private void Tick(IEnumerable<PlaceWeek> places, bool on)
    {
        foreach (var place in places)
        {
            _ = on ? _selected.Add(place.Id) : _selected.Remove(place.Id);
        }
    }

    private void Untick(IEnumerable<string> ids) => _selected.ExceptWith(ids);

    private void EditSelected() => Open(new(_places!.FindAll(place => _selected.Contains(place.Id))));

    private void Edit(PlaceWeek place) => Open(new([place]) { Text = HoursText.Write(place.Rows.Where(row => row.Date is null)) });

    private void Edit(PlaceWeek place, DayOfWeek day) => Open(new([place]) { Weekdays = [day], Text = HoursText.Write(place.On(day)) });

    private void Edit(PlaceWeek place, DatedHours run) =>
        Open(new([place]) { IsByDate = true, From = run.From, To = run.To, Kind = KindOf(run.Rows), Text = HoursText.Write(run.Rows) });

    private void Open(HoursForm form)
    {
        if (MayEdit && form.Places.Count > 0)
        {
            _dialog.Open(form);
        }
    }
}
