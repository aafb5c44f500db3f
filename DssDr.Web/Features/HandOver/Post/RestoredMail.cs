using DssDr.Domain.Wording;
using DssDr.Web.Data;
using Microsoft.Data.Sqlite;

namespace DssDr.Web.Features.HandOver.Post;

internal static class RestoredMail
{
    /// <summary>A mail that waits in a backup has most likely gone since, so it fails and a planner decides.</summary>
    /// <param name="path">The copy that is about to become the database. It may be from a version without mail.</param>
    public static void HoldBack(string path)
    {
        using var db = new SqliteConnection(new SqliteConnectionStringBuilder { DataSource = path, Pooling = false }.ToString());
        db.Open();
        if (db.Query("SELECT name FROM sqlite_master WHERE name = 'OutgoingMails'", row => row.Text()).Count > 0)
        {
            var fault = StoredPhrase.Encode(
                P($"It was waiting in a backup that has been restored, and may have been sent since. Ask before you send it again."));
            db.ExecuteEach(
                "UPDATE OutgoingMails SET State = $0, Fault = $1, NextAttemptAt = NULL WHERE State = $2",
                [[nameof(MailState.Failed), fault, nameof(MailState.Waiting)]]);
        }
    }
}
