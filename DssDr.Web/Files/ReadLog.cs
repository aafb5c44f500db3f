using System.Globalization;
using DssDr.Domain.Wording;
using DssDr.Web.Files.Columns;
using DssDr.Web.Files.Tables;

namespace DssDr.Web.Files;

/// <summary>Collects all that one reading finds, so that faults come at once, and holds the answers to its questions.</summary>
public sealed class ReadLog(IReadOnlyDictionary<string, string>? answers = null)
{
    /// <summary>A file that is wrong in every row would otherwise give a list as long as itself.</summary>
    private const int MostKept = 1000, MostOfOneColumn = 200;

    private readonly List<Finding> _faults = [], _warnings = [], _notes = [];
    private readonly List<Question> _questions = [];
    private int _run;

    /// <summary>The first faults; <see cref="FaultCount"/> counts all.</summary>
    public IReadOnlyList<Finding> Faults => _faults;

    public int FaultCount { get; private set; }

    /// <summary>What is probably wrong, but can be read.</summary>
    public IReadOnlyList<Finding> Warnings => _warnings;

    /// <summary>How something was understood.</summary>
    public IReadOnlyList<Finding> Notes => _notes;

    /// <summary>The questions that have no answer yet.</summary>
    internal IReadOnlyList<Question> Questions => _questions.FindAll(q => q.Answer is null);

    internal IReadOnlyList<Question> AllQuestions => _questions;

    /// <summary>Whether what was read may be used: no fault and no open question.</summary>
    public bool IsSound => FaultCount == 0 && !_questions.Exists(q => q.Answer is null);

    /// <summary>The tables found so far. A column whose numbers can be read in two ways follows the others.</summary>
    internal List<SheetTable> Tables { get; } = [];

    internal Exchange Exchange => field ??= new(this);

    /// <summary>Faults and open questions, one a line.</summary>
    public IEnumerable<string> Obstacles() =>
    [
        .. _faults.Select(f => f.ToString()),
        .. FaultCount > _faults.Count ? [string.Create(CultureInfo.InvariantCulture, $"And {FaultCount - _faults.Count:N0} more faults.")] : Array.Empty<string>(),
        .. Questions.Select(q => q.ToString()),
    ];

    public void Fault(Finding finding)
    {
        FaultCount++;
        _run = _faults is [.., var last] && last.Source == finding.Source && last.Column == finding.Column ? _run + 1 : 0;
        if (_faults.Count < MostKept && _run < MostOfOneColumn)
        {
            _faults.Add(finding);
        }
    }

    public void Fault(string source, string message) => Fault(new Finding(source, null, null, message));

    public void Warn(Finding finding) => Keep(_warnings, finding);

    public void Warn(string source, string message) => Warn(new Finding(source, null, null, message));

    public void Note(Finding finding) => Keep(_notes, finding);

    public void Note(string source, string message) => Note(new Finding(source, null, null, message));

    internal void Fault(string source, Phrase words) => Fault(new Finding(source, null, null, words));

    internal void Warn(string source, Phrase words) => Warn(new Finding(source, null, null, words));

    internal void Note(string source, Phrase words) => Note(new Finding(source, null, null, words));

    /// <summary>What was said about a whole topic, unasked.</summary>
    internal string? Given(string topic) => answers is not null && answers.TryGetValue(topic, out var answer) ? answer : null;

    /// <summary>What was said about one sheet, whether or not it would be asked.</summary>
    internal string? Given(string topic, string source) => Given(Question.KeyOf(topic, source, null));

    /// <summary>The answer, or null while the question is open.</summary>
    internal string? Ask(string topic, Finding about, params QuestionChoice[] choices)
    {
        var question = new Question(topic, about, choices);
        var given = Given(question.Key) ?? Given(topic);
        var answer = (Array.Find(choices, c => c.Value == given) ?? Array.Find(choices, c => c.Value.Equals(given, StringComparison.OrdinalIgnoreCase)))?.Value;
        Put(question with { Answer = answer });
        return answer;
    }

    /// <summary>A number that the user types, or null while the question is open.</summary>
    internal decimal? AskNumber(string topic, Finding about, Bounds bounds, QuestionChoice form)
    {
        var question = new Question(topic, about, [form]) { IsTyped = true };
        var typed = (Given(question.Key) ?? Given(topic))?.Trim();
        var (number, fault) = string.IsNullOrEmpty(typed) ? default : bounds.Read(typed);
        var words = fault is null ? about.Words : P($"{about.Words} {fault}");
        Put(question with { About = about with { Words = words }, Answer = number is null ? null : typed });
        return number;
    }

    /// <summary>Lists a question once, with any answer that it has.</summary>
    internal void Put(Question question)
    {
        if (!_questions.Exists(q => q.Key == question.Key))
        {
            _questions.Add(question);
        }
    }

    private static void Keep(List<Finding> list, Finding finding)
    {
        if (list.Count < MostKept && !list.Contains(finding))
        {
            list.Add(finding);
        }
    }
}
