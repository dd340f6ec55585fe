namespace Tacit.Workbench;

/// <summary>Ends a request with an HTTP status, and a message for the user.</summary>
internal sealed class Refusal(int status, string message) : Exception(message)
{
    public int Status => status;
}
