using System.Text.Json;
using System.Text.Json.Serialization;
using DssDr.Domain.Wording;
using DssDr.Web.Features.Plans.Storage;
using DssDr.Web.Features.Scenarios.Results;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Metadata.Builders;

namespace DssDr.Web.Features.Scenarios;

public enum RunState
{
    NotRun,
    Waiting,
    Running,
    Stopped,
    Failed,
    Finished,
}

/// <summary>A named scenario, the state of its last run, and the last result that it reached.</summary>
internal sealed class Scenario
{
    public int Id { get; init; }

    public required string Name { get; set; }

    public required Definition Definition { get; set; }

    /// <summary>Counts the edits, so that nobody saves over a state that they have not seen.</summary>
    public int Revision { get; set; }

    /// <summary>UTC.</summary>
    public DateTime ChangedAt { get; set; }

    public string ChangedBy { get; set; } = "";

    public RunState State { get; set; }

    /// <summary>When the run was asked for, in UTC. Runs take their turns in this order.</summary>
    public DateTime? QueuedAt { get; set; }

    /// <summary>How often the server has gone down without warning during this run.</summary>
    public int Crashes { get; set; }

    public Phrase? Failure { get; set; }

    public ScenarioResult? Result { get; set; }

    internal bool IsActive => State is RunState.Waiting or RunState.Running;

    internal sealed class Table : IEntityTypeConfiguration<Scenario>
    {
        private static readonly JsonSerializerOptions Json = new() { IgnoreReadOnlyProperties = true, Converters = { new JsonStringEnumConverter() } };

        public void Configure(EntityTypeBuilder<Scenario> builder)
        {
            builder.ToTable("Scenarios").HasIndex(s => s.State);
            builder.Property(s => s.State).HasConversion<string>();
            builder.Property(s => s.Definition).HasConversion(value => JsonSerializer.Serialize(value, Json), json => JsonSerializer.Deserialize<Definition>(json, Json)!);
            builder.Property(s => s.Result).HasConversion(value => StoredJson.Pack(value), packed => StoredJson.Unpack<ScenarioResult>(packed));
        }
    }
}
