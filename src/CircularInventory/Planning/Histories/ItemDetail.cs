using System.Text.Json.Serialization;

namespace CircularInventory.Planning;

/// <summary>A piece of text about an item, such as its description or supplier, which a plan carries into its file and page.</summary>
[JsonConverter(typeof(ModelJsonConverter<ItemDetail>))]
[NestedInJson(typeof(ItemDetail))]
public sealed record ItemDetail
{
    /// <summary>The heading of its column, such as "Supplier".</summary>
    public required string Name { get; init; }

    /// <summary>The text.</summary>
    public required string Text { get; init; }
}
