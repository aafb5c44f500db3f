using DssDr.Domain.Network;
using DssDr.Domain.Tariffs;
using DssDr.Domain.Wording;
using DssDr.Web.Files.Columns;
using static DssDr.Web.Files.Columns.Field;
using static DssDr.Web.Files.Columns.Measures;

namespace DssDr.Web.Files.Planning;

// Where everyone is, and how they are reached. No plan depends on any of it.
internal static partial class PlanningTables
{
    private const string NoteWords = "bemerkung|bemerkungen|hinweis|hinweise|anmerkung|anmerkungen|notiz|kommentar|note|notes|remark|remarks"
        + "|comment|comments";

    /// <summary>It has no key, and so at most one row.</summary>
    public static PlanningTable<Contact> Shipper { get; } = new(
        "shipper", "absender|versender|verlader|auftraggeber|consignor", new(""), data => data.Shipper, rows => new() { Shipper = rows },
    [
        Of("name", P($"Name"), Text, (Contact c) => c.Name, (c, v) => c with { Name = v },
            "shipper|company|company name|firma|firmenname|absender|versender|verlader|auftraggeber") with { Required = true },
        .. Address<Contact>(c => c, (_, c) => c),
    ]);

    private static Field[] FirmAddress<T>()
        where T : class, IFirm => Address<T>(firm => firm.Contact, (firm, contact) => (T)firm.WithContact(contact));

    /// <summary>For rows that are no places: their postal code decides no zone, and is kept as it is written.</summary>
    private static Field[] Address<T>(Func<T, Contact> get, Func<T, Contact, T> set)
        where T : class =>
    [
        Street<T>(row => get(row).Street, (row, v) => set(row, get(row) with { Street = v })) with { IsContact = true },
        Detail<T>("postal_code", P($"Postal code"), row => get(row).PostalCode, (row, v) => set(row, get(row) with { PostalCode = v }),
            PostalWords),
        Town<T>(row => get(row).Town, (row, v) => set(row, get(row) with { Town = v })) with { IsContact = true },
        Phone<T>(row => get(row).Phone, (row, v) => set(row, get(row) with { Phone = v })),
        Email<T>(row => get(row).Email, (row, v) => set(row, get(row) with { Email = v })),
        Language<T>(row => get(row).Language, (row, v) => set(row, get(row) with { Language = v })),
    ];

    private static Field Street<T>(Func<T, string?> get, Func<T, string?, T> set)
        where T : class =>
        Of("street", P($"Street"), TextOrNone, get, set,
            "straße|str|street address|straße und hausnummer|straße hausnummer|straße hausnr|street and number|address line 1|address 1"
            + "|address|adresse|anschrift|delivery address|lieferadresse|lieferanschrift") with
        {
            IsDescriptive = true,
            Help = P($"Optional; with the house number"),
        };

    private static Field Town<T>(Func<T, string?> get, Func<T, string?, T> set)
        where T : class =>
        Of("town", P($"Town"), TextOrNone, get, set,
            "ort|city|stadt|ortsname|town city|city town|lieferort|gemeinde|locality|municipality") with
        {
            IsDescriptive = true,
        };

    private static Field Phone<T>(Func<T, string?> get, Func<T, string?, T> set)
        where T : class =>
        Detail("phone", P($"Phone"), get, set,
            "telefon|telephone|tel|telefonnummer|telnummer|rufnummer|fon|telefon 1|phone 1|mobile|mobil|handy");

    private static Field Email<T>(Func<T, string?> get, Func<T, string?, T> set)
        where T : class =>
        Detail("email", P($"E-mail"), get, set, "e-mail address|e-mail adresse|mail|mail address|mailadresse|e-mails|e-mail 1",
            ContactText.Emails) with
        {
            Longest = ContactText.LongestNote,
            Help = P($"Optional; several with commas between them"),
        };

    private static Field Language<T>(Func<T, string?> get, Func<T, string?, T> set)
        where T : class =>
        Detail("language", P($"Language"), get, set, "sprache|korrespondenzsprache|sprachenschlüssel|spras|lang", ContactText.Language) with
        {
            Help = P($"Optional; a code such as de or en"),
        };

    private static Field Note<T>(string name, Phrase label, Func<T, string?> get, Func<T, string?, T> set, string aliases)
        where T : class => Detail(name, label, get, set, $"{aliases}|{NoteWords}") with
        {
            Longest = ContactText.LongestNote,
            Help = P($"Optional; printed on the papers"),
        };

    private static Field Detail<T>(
        string name, Phrase label, Func<T, string?> get, Func<T, string?, T> set, string aliases, Measure<string?>? measure = null)
        where T : class => Of(name, label, measure ?? TextOrNone, get, set, aliases) with { IsDescriptive = true, IsContact = true };
}
