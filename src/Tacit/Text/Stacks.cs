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

    /// <summary>Starts a thread for deep work, for which the pool's threads have too little stack. It does not keep the process alive.</summary>
    public static Thread Start(ThreadStart work)
    {
        var thread = new Thread(work, Bytes) { IsBackground = true };
        thread.Start();
        return thread;
    }

    /// <summary>How many such threads to start, when this many are asked for.</summary>
    public static int Threads(int wanted) => Math.Min(wanted, 4 * Environment.ProcessorCount);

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
        Start(() =>
        {
            try
            {
                result = work();
            }
            catch (Exception e)
            {
                failure = ExceptionDispatchInfo.Capture(e is InsufficientExecutionStackException ? new LimitException("the structure is nested too deeply to work on") : e);
            }
        }).Join();
        failure?.Throw();
        return result;
    }
}
