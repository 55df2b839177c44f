using System.Diagnostics.CodeAnalysis;
using System.Text.Json.Serialization;

namespace CircularInventory.Planning;

/// <summary>Something to know of a history or a plan, such as what was left out.</summary>
[JsonConverter(typeof(ModelJsonConverter<Notice>))]
[NestedInJson(typeof(Notice))]
public sealed record Notice
{
    /// <summary>A notice whose code and sentence an initializer sets.</summary>
    public Notice() { }

    /// <summary>A notice with a code and a sentence.</summary>
    [SetsRequiredMembers]
    public Notice(NoticeCode code, string message) => (Code, Message) = (code, message);

    /// <summary>The kind of notice, for programs.</summary>
    public required NoticeCode Code { get; init; }

    /// <summary>A sentence, for people. Its wording may change between versions.</summary>
    public required string Message { get; init; }

    /// <summary>The code and the sentence.</summary>
    public override string ToString() => $"{Code}: {Message}";

    internal static ValueList<string> MessagesOf(IEnumerable<Notice> notices) => new([.. notices.Select(notice => notice.Message)]);
}
