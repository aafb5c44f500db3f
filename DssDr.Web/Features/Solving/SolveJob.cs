using DssDr.Domain.Wishes;
using DssDr.Domain.Wording;
using DssDr.Optimization;
using DssDr.Web.Features.Plans.Storage;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Metadata.Builders;

namespace DssDr.Web.Features.Solving;

internal enum JobState
{
    Queued,
    Running,
    Done,

    /// <summary>Taken out of the queue before it ran.</summary>
    Withdrawn,
    Failed,
}

/// <summary>A request to solve a date. It plans the data as it is when its turn comes.</summary>
internal sealed class SolveJob
{
    /// <summary>A solve that was running each time the server died is not tried for ever: it may be the cause.</summary>
    private const int MostAttempts = 3;

    public int Id { get; init; }

    public required DateOnly DeliveryDate { get; init; }

    public required SolveMethod Method { get; init; }

    public int? TimeLimitSeconds { get; init; }

    public required string Author { get; init; }

    public string? AuthorId { get; init; }

    /// <summary>A packed list of <see cref="Wish"/>; null for those of the date's newest version.</summary>
    public byte[]? Wishes { get; init; }

    public required DateTime QueuedAt { get; init; }

    public JobState State { get; private set; }

    public int Attempts { get; private set; }

    public DateTime? FinishedAt { get; private set; }

    public int? PlanVersion { get; private set; }

    /// <summary>Why it failed, for the planner.</summary>
    public Phrase? Failure { get; private set; }

    /// <summary>The fingerprint of what it failed on. Once the date's differs, the failure is no longer shown.</summary>
    public string? FailedOn { get; set; }

    public static SolveJob For(DateOnly date, SolveRequest request, DateTime now) => new()
    {
        DeliveryDate = date,
        Method = request.Method,
        TimeLimitSeconds = request.TimeLimitSeconds,
        Author = request.Author,
        AuthorId = request.AuthorId,
        Wishes = request.Wishes is null ? null : StoredJson.Compress(StoredJson.Serialize(request.Wishes)),
        QueuedAt = now,
    };

    public SolveRequest ToRequest() => new(Method, TimeLimitSeconds) { Author = Author, AuthorId = AuthorId, Wishes = Wishes is null ? null : StoredJson.Unpack<IReadOnlyList<Wish>>(Wishes) };

    public void Start()
    {
        State = JobState.Running;
        Attempts++;
    }

    /// <summary>The server is shutting down in good order, which does not count against the job.</summary>
    public void PutBack()
    {
        State = JobState.Queued;
        Attempts--;
    }

    /// <summary>At start, for a job that the last run of the server left unfinished.</summary>
    public void Resume(DateTime now)
    {
        State = JobState.Queued;
        if (Attempts >= MostAttempts)
        {
            Fail(P($"The server went down {MostAttempts} times during this solve, so it was not tried again."), now);
        }
    }

    public void Finish(int planVersion, DateTime now) => (State, PlanVersion, FinishedAt) = (JobState.Done, planVersion, now);

    public void Withdraw(DateTime now) => (State, FinishedAt) = (JobState.Withdrawn, now);

    public void Fail(Phrase why, DateTime now) => (State, Failure, FinishedAt) = (JobState.Failed, why, now);

    internal sealed class Table : IEntityTypeConfiguration<SolveJob>
    {
        public void Configure(EntityTypeBuilder<SolveJob> builder)
        {
            builder.ToTable("SolveJobs").HasIndex(j => j.DeliveryDate);
            builder.Property(j => j.Method).HasConversion<string>();
            builder.Property(j => j.State).HasConversion<string>();
        }
    }
}
