using System.Runtime.CompilerServices;
using System.Runtime.ExceptionServices;

namespace Tacit.Text;

/// <summary>Keeps recursion off the end of the stack, and gives the same result whatever stack the caller has.</summary>
internal static class Stacks
{
    /// <summary>The stack of a thread that does deep work. Only what is used takes memory.</summary>
    public const int Bytes = 256 << 20;

    /// <summary>Every recursion whose depth a file or an input decides calls this.</summary>
    /// <exception cref="InsufficientExecutionStackException">The stack is nearly full.</exception>
    public static void Check() => RuntimeHelpers.EnsureSufficientExecutionStack();

    /// <summary>The same, within an expression.</summary>
    public static T Check<T>(T value)
    {
        Check();
        return value;
    }

    /// <summary>Does work that can be started afresh, on a thread of its own if this one's stack proves too small.</summary>
    /// <exception cref="LimitException">That stack is too small as well.</exception>
    public static T Run<T>(Func<T> work)
    {
        try
        {
            return work();
        }
        catch (InsufficientExecutionStackException)
        {
            // The stack is unwound only when this block ends.
        }
        return OnLargeStack(work);
    }

    private static T OnLargeStack<T>(Func<T> work)
    {
        T result = default!;
        ExceptionDispatchInfo? failure = null;
        var thread = new Thread(() =>
        {
            try
            {
                result = work();
            }
            catch (Exception e)
            {
                failure = ExceptionDispatchInfo.Capture(e is InsufficientExecutionStackException ? new LimitException("the structure is nested too deeply to work on") : e);
            }
        }, Bytes)
        { IsBackground = true };
        thread.Start();
        thread.Join();
        failure?.Throw();
        return result;
    }
}
