using System.Diagnostics.CodeAnalysis;

namespace CircularInventory.Json;

/// <summary>Marks a record of inputs that another holds, so that Native AOT keeps its constructor and properties.</summary>
/// <remarks>The compiler follows a converter's type argument only where code names it, and an app names the outermost record.</remarks>
/// <param name="record">The record that is marked.</param>
[AttributeUsage(AttributeTargets.Class)]
internal sealed class NestedInJsonAttribute([DynamicallyAccessedMembers(InputRecord.Members)] Type record) : Attribute
{
    public Type Record => record;
}
