using DssDr.Domain;
using DssDr.Domain.Network;
using DssDr.Domain.Timetables;
using DssDr.Domain.Wording;
using Microsoft.AspNetCore.Components;
using MudBlazor;

namespace DssDr.Web.Features.Network.Week;

/// <summary>The form for the hours of one place or many.</summary>
public partial class HoursDialog
{
    private const int MostNamed = 12;

    private static readonly DialogOptions Options = new()
    {
        MaxWidth = MaxWidth.Medium,
        FullWidth = true,
        BackdropClick = false,
        CloseOnEscapeKey = true,

        // It grows and shrinks with what is typed, which must not move the field.
        Position = DialogPosition.TopCenter,
    };

    private HoursForm? _form;
    private bool _isOpen;
    private (bool IsByDate, string Text) _atFirst;

    /// <summary>With the places that were saved.</summary>
    [Parameter]
    public EventCallback<IEnumerable<string>> OnSaved { get; set; }

    [Inject]
    private HoursEditor Editor { get; set; } = null!;

    [Inject]
    private ISnackbar Snackbar { get; set; } = null!;

    private HoursForm Form => _form!;

    private (HoursKind Kind, string Label)[] Kinds => Form.IsByDate
        ? [(HoursKind.Open, T("Booked slot")), (HoursKind.Closed, T("Closed")), (HoursKind.AlwaysOpen, T("Open all day")),
        (HoursKind.Usual, T("As usual"))]
        : [(HoursKind.Open, T("Open at set times")), (HoursKind.Closed, T("Closed")), (HoursKind.AlwaysOpen, T("Always open"))];

    internal void Open(HoursForm form)
    {
        (_form, _isOpen, _atFirst) = (form, true, (form.IsByDate, form.Text));
        StateHasChanged();
    }

    private void Changed() => (Form.Notice, Form.Stranded) = (null, []);

    private void ByDate(bool on)
    {
        // A week's hours are no proposal for a slot, nor the other way round. What the person has typed stays.
        if (Form.Text.Length == 0 || Form.Text == _atFirst.Text)
        {
            Form.Text = on == _atFirst.IsByDate ? _atFirst.Text : "";
        }

        Form.IsByDate = on;
        Choose(Form.Kind == HoursKind.Usual ? HoursKind.Open : Form.Kind);
    }

    private void Choose(HoursKind kind)
    {
        Form.Kind = kind;
        Changed();
    }

    private void Tick(DayOfWeek day, bool on)
    {
        _ = on ? Form.Weekdays.Add(day) : Form.Weekdays.Remove(day);
        Changed();
    }

    /// <summary>Null while the form cannot be read; saving says why.</summary>
    private PlaceWeek? Preview()
    {
        try
        {
            return Form.Places is [var first, ..] ? first with { Rows = Form.Read().ApplyTo(first.Id, first.Rows) } : null;
        }
        catch (RefusalException)
        {
            return null;
        }
    }

    /// <summary>The depots that lose the evening before on weekdays that are not ticked.</summary>
    private List<string> Narrowed() => Form.IsByDate || Form.Kind == HoursKind.AlwaysOpen || Form.Weekdays.Count == NewHours.Week.Count
        ? []
        : [.. Form.Places.Where(place => place is { Place: Depot, HasWeek: false }).Select(place => place.Id)];

    private async Task SaveAsync()
    {
        var form = Form;
        if (_isOpen && await Editor.SaveAsync(form))
        {
            _isOpen = false;
            Snackbar.Add(T($"Saved the hours of {(form.Places is [var only] ? only.Id : Format.Count(form.Places.Count, "place"))}."));
            await OnSaved.InvokeAsync(form.Places.Select(place => place.Id));
        }
    }
}
