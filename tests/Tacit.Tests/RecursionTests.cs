using System.Reflection;
using System.Reflection.Emit;
using System.Runtime.CompilerServices;

namespace Tacit.Tests;

/// <summary>An overflow of the stack ends the process, so no test can wait for one. This reads the library's code for recursion that never looks at the stack.</summary>
public class RecursionTests
{
    private const BindingFlags Declared = BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.Instance | BindingFlags.Static | BindingFlags.DeclaredOnly;
    private static readonly Dictionary<short, OpCode> Codes = typeof(OpCodes).GetFields().Select(field => (OpCode)field.GetValue(null)!).ToDictionary(code => code.Value);

    // These are shallow whatever they are given. The automaton only puts its call off until a state is reached.
    private static readonly string[] Bounded =
    [
        "Chart.Carry", "InsertionAutomaton.Between", "InsertionAutomaton.Expand", "InsertionAutomaton.StateOf", "LineReader.Fill", "LineReader.Open",
        "Names.Parts", "Names.Show", "ValueSet.Intersect", "ValueSet.Meets",
    ];

    [Fact]
    public void Every_recursion_checks_the_stack_or_is_bounded()
    {
        var methods = typeof(Grammar).Assembly.GetTypes().SelectMany(type => type.GetMethods(Declared).Concat<MethodBase>(type.GetConstructors(Declared))).ToDictionary(method => method.MetadataToken);
        var calls = methods.Values.ToDictionary(method => method, method => Callees(method).ToList());
        static bool Checks(MethodBase callee) => (callee.DeclaringType!.Name, callee.Name) is ("Stacks", "Check") or ("Scanner", "Nested") or ("ExpressionReader", "Closed") or ("Evaluator", "Descend") or (nameof(RuntimeHelpers), nameof(RuntimeHelpers.EnsureSufficientExecutionStack));
        var open = calls.Where(caller => !caller.Value.Exists(Checks))
            .ToDictionary(caller => caller.Key, caller => caller.Value.Where(callee => callee.Module == caller.Key.Module && !callee.DeclaringType!.IsArray).Select(callee => methods[callee.MetadataToken]).ToList());

        var recursive = open.Keys.Where(method => method.DeclaringType!.Namespace?.StartsWith("Tacit", StringComparison.Ordinal) == true && (method.Name[0] != '<' && method.DeclaringType.Name[0] != '<' || method.Name.Contains("g__"))).Where(method => Reaches(method, open));

        Assert.Empty(recursive.Select(method => $"{method.DeclaringType!.Name}.{method.Name}").Except(Bounded));
    }

    private static bool Reaches(MethodBase start, Dictionary<MethodBase, List<MethodBase>> calls)
    {
        var seen = new HashSet<MethodBase>();
        for (var pending = new Stack<MethodBase>([start]); pending.TryPop(out var method);)
        {
            foreach (var callee in calls.GetValueOrDefault(method, []).Where(seen.Add)) pending.Push(callee);
        }
        return seen.Contains(start);
    }

    // A method counts as calling its own iterator, and whatever it makes a delegate of.
    private static IEnumerable<MethodBase> Callees(MethodBase method)
    {
        if (method.GetCustomAttribute<IteratorStateMachineAttribute>() is { } iterator) yield return iterator.StateMachineType.GetMethod("MoveNext", Declared)!;
        byte[] body = method.GetMethodBody()?.GetILAsByteArray() ?? [];
        for (int at = 0; at < body.Length;)
        {
            var code = Codes[body[at] == 0xFE ? (short)(0xFE00 | body[at + 1]) : body[at]];
            at += code.Size;
            if (code.OperandType == OperandType.InlineMethod)
                yield return method.Module.ResolveMethod(BitConverter.ToInt32(body, at), method.DeclaringType!.GetGenericArguments(), method.IsGenericMethod ? method.GetGenericArguments() : null)!;
            at += code.OperandType switch
            {
                OperandType.InlineNone => 0,
                OperandType.ShortInlineBrTarget or OperandType.ShortInlineI or OperandType.ShortInlineVar => 1,
                OperandType.InlineVar => 2,
                OperandType.InlineI8 or OperandType.InlineR => 8,
                OperandType.InlineSwitch => 4 + 4 * BitConverter.ToInt32(body, at),
                _ => 4,
            };
        }
    }
}
