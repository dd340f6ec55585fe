using Tacit.Text;

namespace Tacit.Workbench.Hosting;

/// <summary>Runs a few jobs at a time, each on a thread of its own.</summary>
internal sealed class Workers : IDisposable
{
    // The page asks for four things after each edit.
    private static readonly int Most = Math.Max(4, Environment.ProcessorCount);
    private readonly SemaphoreSlim places = new(Most);

    public int Busy => Most - places.CurrentCount;

    /// <summary>The task ends as soon as it is cancelled. A job that has yet to notice keeps its place until it does.</summary>
    public async Task<string> Run(Func<string> job, CancellationToken cancellation)
    {
        await places.WaitAsync(cancellation);
        var result = new TaskCompletionSource<string>(TaskCreationOptions.RunContinuationsAsynchronously);
        void Work()
        {
            try
            {
                result.SetResult(job());
            }
            catch (Exception e)
            {
                result.SetException(e);
            }
            finally
            {
                places.Release();
            }
        }
        Stacks.Start(Work);
        return await result.Task.WaitAsync(cancellation);
    }

    // A job that outlives the server still gives its place back.
    public void Dispose()
    {
        if (Busy == 0) places.Dispose();
    }
}
