namespace CircularInventory.Json;

/// <summary>An analysis whose properties do not suit JSON: they hold a schema, exceptions or every draw, or lack its answers.</summary>
internal interface IJsonMembers
{
    /// <summary>What to write. A value may be a list, or further members.</summary>
    (string Name, object? Value)[] JsonMembers { get; }
}
