namespace Tacit.Cli;

/// <summary>A call that the parser of arguments accepts, but that cannot be carried out.</summary>
internal sealed class UsageException(string message) : Exception(message);
