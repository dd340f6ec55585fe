namespace Tacit;

/// <summary>Why a grammar does not derive an input.</summary>
public sealed record Reason
{
    internal Reason(string code, string message) => (Code, Message) = (code, message);

    /// <summary>The kind of failure, such as <c>selection</c>. A code keeps its meaning for good.</summary>
    public string Code { get; }

    /// <summary>The failure in a linguist's words. The wording may improve.</summary>
    public string Message { get; }
}
