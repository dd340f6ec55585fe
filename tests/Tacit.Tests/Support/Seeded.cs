using CsCheck;

namespace Tacit.Tests.Support;

internal static class Seeded
{
    /// <summary>Checks a property on the same generated values in every run. CsCheck's own seed fixes only the first.</summary>
    public static void ForAll<T>(Gen<T> values, int count, Action<T> check)
    {
        var random = new PCG(1, 2026);
        for (int i = 0; i < count; i++)
        {
            var value = values.Generate(random, null, out _);
            try
            {
                check(value);
            }
            catch (Exception e)
            {
                throw new InvalidOperationException($"case {i} fails:\n{Check.Print(value)}\n{e.Message}", e);
            }
        }
    }
}
