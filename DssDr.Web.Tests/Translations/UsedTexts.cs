using DssDr.Domain.Wording;
using DssDr.Optimization;
using DssDr.Web.Components;
using DssDr.Web.Translations;
using Mono.Cecil;
using Mono.Cecil.Cil;

namespace DssDr.Web.Tests.Translations;

/// <summary>The texts that the compiled product can show, and the places where one is written so that it cannot be translated.</summary>
internal sealed class UsedTexts
{
    /// <summary>What <see cref="Format"/> writes alike for every reader.</summary>
    private static readonly string[] Neutral = ["Quote", "Short", "Cut", "Name", "IsoDate", "AsRead", "Clock", "Hours", "Plain", "get_Sign"];

    private readonly Stack<Draft> _open = [];

    private UsedTexts()
    {
        foreach (var assembly in (Type[])[typeof(Phrase), typeof(Solver), typeof(Catalogue)])
        {
            using var module = ModuleDefinition.ReadModule(assembly.Assembly.Location);
            foreach (var method in module.GetTypes().SelectMany(type => type.Methods).Where(method => method.HasBody))
            {
                Read(method);
            }
        }
    }

    public static UsedTexts All => field ??= new();

    public List<(string Where, string Text)> Found { get; } = [];

    public List<(string Where, string Text)> Faults { get; } = [];

    /// <summary>A text without words, such as "{0}: {1}", needs no translation.</summary>
    public HashSet<string> Keys => [.. Found.Select(use => use.Text).Where(text => text.Any(char.IsAsciiLetter))];

    private static bool Is(Instruction step, Type type, string? name = null) =>
        step.Operand is MethodReference called && called.DeclaringType.FullName == type.FullName && (name is null || called.Name == name);

    private static bool IsWordedNow(Instruction step) => Is(step, typeof(Texts), nameof(T))
        || (Is(step, typeof(Format)) && step.Operand is MethodReference { ReturnType.Name: nameof(String), Name: var name } && !Neutral.Contains(name));

    private static int Number(Instruction step) => step.Operand is null ? step.OpCode.Code - Mono.Cecil.Cil.Code.Ldc_I4_0 : (step.Operand as int?) ?? (sbyte)step.Operand;

    private void Read(MethodDefinition method)
    {
        var where = method.DeclaringType.FullName.Split('/')[0];
        var steps = method.Body.Instructions;
        var joins = steps.Select(step => step.Operand).OfType<Instruction>().ToHashSet();
        foreach (var step in steps.Where(step => step.Operand is MethodReference && step.OpCode.FlowControl == FlowControl.Call))
        {
            var called = (MethodReference)step.Operand;
            var isCount = Is(step, typeof(Format), nameof(Format.Count)) || Is(step, typeof(Phrase), nameof(Phrase.Count));
            if (isCount || (Is(step, typeof(Texts), nameof(T)) && called.Parameters[0].ParameterType.Name == nameof(String)))
            {
                if (step.Previous.Operand is string literal && !joins.Contains(step))
                {
                    string[] keys = isCount ? [Phrase.CountKey(1, literal), Phrase.CountKey(2, literal)] : [literal];
                    Found.AddRange(keys.Select(key => (where, key)));
                }
                else if (where != typeof(Format).FullName)
                {
                    Faults.Add((where, $"{method.Name} gives {called.Name} something other than one literal"));
                }
            }

            if (IsWordedNow(step) && method is { IsConstructor: true, IsStatic: true })
            {
                Faults.Add((where, $"a static value is worded by {called.Name} for whoever comes first; keep a phrase"));
            }

            Follow(step, called, where);
        }
    }

    /// <summary>The compiler builds a phrase by one call for each run of words and each gap. A gap may hold another phrase.</summary>
    private void Follow(Instruction step, MethodReference called, string where)
    {
        if (Is(step, typeof(Phrase), ".ctor") && called.Parameters[0].ParameterType.Name == nameof(Int32))
        {
            _open.Push(new(Number(step.Previous.Previous), Number(step.Previous)));
        }

        if (!_open.TryPeek(out var draft))
        {
            return;
        }

        draft.Baked ??= IsWordedNow(step) ? called.Name : null;
        if (Is(step, typeof(Phrase), nameof(Phrase.AppendLiteral)))
        {
            draft.Letters -= ((string)step.Previous.Operand).Length;
            draft.Text.AppendLiteral((string)step.Previous.Operand);
        }
        else if (Is(step, typeof(Phrase), nameof(Phrase.AppendFormatted)))
        {
            draft.Holes--;
            draft.Text.AppendFormatted(null);
        }

        if (draft is { Letters: 0, Holes: 0 })
        {
            Found.Add((where, _open.Pop().Text.Key));
            var user = step.Next;
            while (user is { Operand: not MethodReference })
            {
                user = user.Next;
            }

            if (draft.Baked is not null && !(user is not null && (Is(user, typeof(Texts), nameof(T)) || Is(user, typeof(Inline), nameof(Inline.Rich)))))
            {
                Faults.Add((where, $"\"{draft.Text.Key}\" is read later, but {draft.Baked} has worded a part of it; put in the value itself"));
            }
        }
    }

    private sealed class Draft(int letters, int holes)
    {
        public Phrase Text { get; } = new(letters, holes);

        public int Letters { get; set; } = letters;

        public int Holes { get; set; } = holes;

        public string? Baked { get; set; }
    }
}
