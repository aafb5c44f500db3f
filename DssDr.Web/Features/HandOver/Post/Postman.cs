using DssDr.Domain.Wording;
using DssDr.Web.Data;
using DssDr.Web.Features.Accounts;

namespace DssDr.Web.Features.HandOver.Post;

/// <summary>Sends the waiting mails in turn. Each outcome is stored before the next mail leaves, so a crash repeats one at most.</summary>
internal sealed partial class Postman(
    Outbox outbox, PostBook book, MailServers servers, MailWriter writer, PostTimes times, IServiceScopeFactory scopes, TimeProvider clock,
    ILogger<Postman> log) : BackgroundService
{
    /// <summary>For so many attempts, an address that is refused only for now holds its mail back from the others.</summary>
    private const int AttemptsForAll = 3;

    private static readonly TimeSpan LongestRest = TimeSpan.FromHours(1), Grace = TimeSpan.FromSeconds(5);

    private MailLine? _line;
    private DateTime _prunedAt;

    private DateTime Now => clock.GetUtcNow().UtcDateTime;

    public override void Dispose()
    {
        _line?.Dispose();
        base.Dispose();
    }

    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        while (!stoppingToken.IsCancellationRequested)
        {
            outbox.Bell.TryRead(out _);
            var rest = times.FirstWait;
            try
            {
                rest = await RoundAsync(stoppingToken);
            }
            catch (Exception fault)
            {
                if (!stoppingToken.IsCancellationRequested)
                {
                    LogFault(fault);
                }
            }

            await HangUpAsync();
            using var alarm = CancellationTokenSource.CreateLinkedTokenSource(stoppingToken);
            alarm.CancelAfter(rest);
            await ((Task)outbox.Bell.WaitToReadAsync(alarm.Token).AsTask()).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        }
    }

    /// <returns>How long it is until the next mail is due.</returns>
    private async Task<TimeSpan> RoundAsync(CancellationToken stopping)
    {
        while (true)
        {
            stopping.ThrowIfCancellationRequested();
            var isFollowedUp = await FollowUpAsync();
            var settings = await outbox.SettingsAsync();
            var turns = settings.HasServer ? await book.TurnsAsync() : [];
            var now = Now;
            if (turns.Find(turn => turn.Since < now - PostTimes.GiveUpAfter) is { } stale)
            {
                await book.GiveUpAsync(stale.Id);
            }
            else if (turns.FindAll(turn => !(turn.NextAttemptAt > now)) is [_, ..] due)
            {
                await SendFirstAsync(settings, due, stopping);
            }
            else
            {
                await PruneAsync();
                return turns.Select(turn => turn.NextAttemptAt!.Value - now).Append(isFollowedUp ? LongestRest : times.FirstWait).Min();
            }
        }
    }

    private async Task SendFirstAsync(MailSettings settings, List<Turn> due, CancellationToken stopping)
    {
        if (_line?.Settings != settings)
        {
            await HangUpAsync();
        }

        // A fault in connecting is that of all due mails, so each shows it without a wait of its own.
        var affected = due.ConvertAll(turn => turn.Id);
        List<Phrase>? refused;
        try
        {
            _line ??= await servers.OpenAsync(settings, stopping);
            affected = [due[0].Id];
            refused = await DeliverAsync(_line, due[0].Id, stopping);
        }
        catch (Exception fault) when (!stopping.IsCancellationRequested)
        {
            _line?.Dispose();
            _line = null;
            await book.NotSentAsync(affected, Explain(fault));
            return;
        }

        if (refused is not null)
        {
            await RecordAsync(due[0].Id, refused, stopping);
        }
    }

    /// <returns>What the addresses that did not get it were refused for. Null where the mail no longer waits.</returns>
    private async Task<List<Phrase>?> DeliverAsync(MailLine line, long id, CancellationToken stopping)
    {
        if (await book.WaitingAsync(id) is not { } mail)
        {
            return null;
        }

        List<Phrase> unusable =
            [.. mail.Addresses.Where(to => MailWriter.Mailbox(to) is null).Select(to =>
                P($"{MailException.Quote(to)} is no e-mail address."))];
        if (unusable.Count == mail.Addresses.Length)
        {
            throw new MailException(unusable.Count > 0 ? P($"{unusable:space}") : P($"It has no address."), isFinal: true);
        }

        using var message = await writer.WriteAsync(mail, asDraft: false);
        if (await book.WaitingAsync(id) is null)
        {
            return null;
        }

        // A mail that is cut off may have to be repeated, so an orderly stop gives it a moment.
        using var cut = new CancellationTokenSource();
        await using var onStop = stopping.Register(() => cut.CancelAfter(Grace));
        return [.. unusable, .. await line.DeliverAsync(message, waitsForAll: mail.Attempts < AttemptsForAll, cut.Token)];
    }

    /// <summary>While the disk is full or the database locked, nothing more is sent, and this mail not again.</summary>
    private async Task RecordAsync(long id, List<Phrase> refused, CancellationToken stopping)
    {
        while (true)
        {
            try
            {
                await book.SentAsync(id, refused);
                return;
            }
            catch (Exception fault) when (!stopping.IsCancellationRequested)
            {
                LogFault(fault);
                await Task.Delay(times.FirstWait, stopping);
            }
        }
    }

    /// <returns>False where one has to be tried again.</returns>
    private async Task<bool> FollowUpAsync()
    {
        var isDone = true;
        foreach (var mail in await book.AwaitingFollowUpAsync())
        {
            try
            {
                await using var scope = scopes.ActAs(PostSetup.Actor);
                foreach (var listener in scope.ServiceProvider.GetServices<IMailSent>())
                {
                    await listener.SentAsync(mail);
                }

                await book.FollowedUpAsync(mail.Id);
            }
            catch (Exception fault)
            {
                LogFault(fault);
                isDone = false;
            }
        }

        return isDone;
    }

    private async Task PruneAsync()
    {
        if (Now - _prunedAt >= LongestRest)
        {
            await book.PruneAsync();
            _prunedAt = Now;
        }
    }

    private async Task HangUpAsync()
    {
        using var line = _line;
        _line = null;
        await (line?.CloseAsync() ?? Task.CompletedTask);
    }

    private MailException Explain(Exception fault)
    {
        if (fault is MailException known)
        {
            return known;
        }

        LogFault(fault);
        return StorageFault.Words(fault) is { } passing ? new(passing, isFinal: false)
            : new(P($"DSS-DR could not write this mail. The server's log has the cause."), isFinal: true);
    }

    [LoggerMessage(LogLevel.Error, "The outbox met a fault, and goes on.")]
    private partial void LogFault(Exception fault);
}
