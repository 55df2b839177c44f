namespace CircularInventory.Json;

/// <summary>A converter whose type is written as one string.</summary>
internal interface ITextJsonConverter;
