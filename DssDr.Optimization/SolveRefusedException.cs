using DssDr.Domain;
using DssDr.Domain.Wording;

namespace DssDr.Optimization;

/// <summary>The day is past a stated limit of the chosen method. The message is for the planner.</summary>
public sealed class SolveRefusedException : RefusalException
{
    public SolveRefusedException(string message)
        : base(message)
    {
    }

    internal SolveRefusedException(Phrase words)
        : base(words)
    {
    }
}
