using DssDr.Domain.Wording;
using DssDr.Web.Data;
using Microsoft.Data.Sqlite;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Metadata.Builders;

namespace DssDr.Web.Features.Accounts;

/// <summary>One line of the history. It keeps the actor's name of that day, and is never changed or removed.</summary>
internal sealed class HistoryEntry
{
    public long Id { get; init; }

    /// <summary>UTC.</summary>
    public required DateTime At { get; init; }

    public required string ActorId { get; init; }

    public required string ActorName { get; init; }

    public required string Area { get; init; }

    public required Phrase Subject { get; init; }

    public required Phrase Action { get; init; }

    public Phrase? Before { get; init; }

    public Phrase? After { get; init; }

    public static HistoryEntry By(
        Actor actor, TimeProvider clock, string area, string subject, Phrase action, Phrase? from = null, Phrase? to = null) =>
        By(actor, clock, area, Phrase.AsIs(subject), action, from, to);

    public static HistoryEntry By(
        Actor actor, TimeProvider clock, string area, Phrase subject, Phrase action, Phrase? from = null, Phrase? to = null) => new()
        {
            At = clock.GetUtcNow().UtcDateTime,
            ActorId = actor.Id,
            ActorName = actor.Name,
            Area = area,
            Subject = subject,
            Action = action,
            Before = from,
            After = to,
        };

    /// <summary>The entries whose subject begins so in English, newest first, whether it is stored as a sentence or as a phrase.</summary>
    public static IEnumerable<HistoryEntry> About(AppDbContext db, string english) => db.Set<HistoryEntry>()
        .FromSql($"SELECT * FROM History WHERE Subject LIKE '%' || {english} || '%'").AsNoTracking().OrderByDescending(entry => entry.Id)
        .AsEnumerable().Where(entry => entry.Subject.English.StartsWith(english, StringComparison.OrdinalIgnoreCase));

    /// <summary>Stores the entry within the connection's open transaction.</summary>
    public void Insert(SqliteConnection db)
    {
        using var command = db.CreateCommand();
        command.CommandText = """INSERT INTO History (At, ActorId, ActorName, Area, Subject, "Action", "Before", "After") VALUES ($0, $1, $2, $3, $4, $5, $6, $7)""";
        Phrase?[] words = [Subject, Action, Before, After];
        object?[] values = [At, ActorId, ActorName, Area, .. words.Select(phrase => phrase is null ? null : StoredPhrase.Encode(phrase))];
        command.Parameters.AddRange(values.Select((value, i) => new SqliteParameter($"${i}", value ?? DBNull.Value)));
        command.ExecuteNonQuery();
    }

    internal sealed class Table : IEntityTypeConfiguration<HistoryEntry>
    {
        public void Configure(EntityTypeBuilder<HistoryEntry> builder)
        {
            builder.ToTable("History");
            builder.HasIndex(entry => entry.Area);
            builder.HasIndex(entry => entry.ActorName);
        }
    }
}
