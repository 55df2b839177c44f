using System.Text.Json;

namespace CircularInventory.Json;

/// <summary>Reads a record of inputs. A fault is a <see cref="JsonException"/> that names the input as the JSON spells it.</summary>
internal readonly struct InputReader(JsonSerializerOptions options)
{
    public object ReadRecord(ref Utf8JsonReader reader, InputRecord record, string path)
    {
        string owner = path.Length == 0 ? record.Name : path;
        if (reader.TokenType != JsonTokenType.StartObject)
            throw Scalars.Wrong(ref reader, owner, "an object with named inputs");

        string[] names = NamesOf(record);
        string prefix = path.Length == 0 ? "" : path + ".";
        bool[] isStated = new bool[names.Length];
        object value = record.Create();
        while (NextName(ref reader, owner) is { } name)
        {
            int index = IndexOf(name, names, owner);
            if (isStated[index])
                throw new JsonException($"{prefix}{names[index]} is stated twice.");

            isStated[index] = true;
            InputProperty input = record.Inputs[index];
            bool isDefault = reader.TokenType == JsonTokenType.Null && input.AllowsNull;
            input.Property.SetValue(value, isDefault ? null : Read(ref reader, input.Property.PropertyType, prefix + names[index]));
        }

        string[] missing = [.. names.Where((_, i) => record.Inputs[i].IsRequired && !isStated[i]).Select(name => prefix + name)];
        if (missing.Length > 0)
            throw new JsonException($"{string.Join(", ", missing)} {(missing.Length == 1 ? "is" : "are")} required, but missing.");
        return value;
    }

    /// <summary>Moves to the next value of an object and gives its name, or null at the end.</summary>
    private static string? NextName(ref Utf8JsonReader reader, string owner)
    {
        while (reader.Read() && reader.TokenType == JsonTokenType.PropertyName)
        {
            string name = reader.GetString()!;
            reader.Read();

            // A converter cannot see the objects that the serializer has read elsewhere.
            if (name == "$ref")
                throw new JsonException($"{owner} is a $ref, which cannot be followed within a model. Write its inputs out.");
            if (name is not ("$id" or "$schema" or "$comment"))
                return name;

            // Skip refuses a stream that is read in parts, although the serializer has buffered the whole model.
            reader.TrySkip();
        }

        return null;
    }

    private string[] NamesOf(InputRecord record)
    {
        string[] names = new string[record.Inputs.Length];
        for (int i = 0; i < names.Length; i++)
            names[i] = options.NameOf(record.Inputs[i].Property.Name);
        return names;
    }

    private int IndexOf(string name, string[] names, string owner)
    {
        var comparison = options.PropertyNameCaseInsensitive ? StringComparison.OrdinalIgnoreCase : StringComparison.Ordinal;
        int index = Array.FindIndex(names, known => known.Equals(name, comparison));
        if (index >= 0)
            return index;

        string wanted = name[..Math.Min(name.Length, 100)].ToUpperInvariant();
        string nearest = names.MinBy(known => EditDistance.Between(wanted, known.ToUpperInvariant()))!;
        bool differsInCase = nearest.Equals(name, StringComparison.OrdinalIgnoreCase);
        string advice = differsInCase ? $"Letter case counts, so write {nearest}." : $"The nearest name is {nearest}.";
        throw new JsonException($"{Text.Quote(name)} is not an input of {owner}. {advice}");
    }

    private object Read(ref Utf8JsonReader reader, Type declared, string path)
    {
        Type type = Nullable.GetUnderlyingType(declared) ?? declared;
        if (reader.TokenType == JsonTokenType.Null)
            throw new JsonException($"{path} is null, but must have a value.");
        if (options.CallersContract(declared) is { } contract)
            return ReadByConverter(ref reader, contract.Type, path);
        if (Scalars.Read(ref reader, type, path, options.NumberHandling) is { } scalar)
            return scalar;
        if (InputRecord.ItemTypeOf(type) is { } itemType)
            return ReadList(ref reader, itemType, path);
        return InputRecord.Of(type) is { } record ? ReadRecord(ref reader, record, path) : ReadByConverter(ref reader, type, path);
    }

    private Array ReadList(ref Utf8JsonReader reader, Type itemType, string path)
    {
        if (reader.TokenType == JsonTokenType.StartObject)
            return ReadWrappedList(ref reader, itemType, path);
        if (reader.TokenType != JsonTokenType.StartArray)
            throw Scalars.Wrong(ref reader, path, "a list");

        List<object?> items = [];
        while (reader.Read() && reader.TokenType != JsonTokenType.EndArray)
        {
            bool isUnknown = reader.TokenType == JsonTokenType.Null && Nullable.GetUnderlyingType(itemType) is not null;
            items.Add(isUnknown ? null : Read(ref reader, itemType, FormattableString.Invariant($"{path}[{items.Count}]")));
        }

        Array list = TypedArrays.Create(itemType, items.Count);
        for (int i = 0; i < items.Count; i++)
            list.SetValue(items[i], i);
        return list;
    }

    // With ReferenceHandler.Preserve, version 0.1.0 wrote a list as {"$id": "2", "$values": [...]}.
    private Array ReadWrappedList(ref Utf8JsonReader reader, Type itemType, string path)
    {
        if (NextName(ref reader, path) == "$values" && reader.TokenType == JsonTokenType.StartArray)
        {
            Array list = ReadList(ref reader, itemType, path);
            if (NextName(ref reader, path) is null)
                return list;
        }

        throw new JsonException($"{path} is an object, but must be a list.");
    }

    private object ReadByConverter(ref Utf8JsonReader reader, Type type, string path)
    {
        try
        {
            if (type == typeof(Curve) && options.CallersContract(type) is null)
                return JsonRules.Curves.Read(ref reader, type, options);
            return JsonSerializer.Deserialize(ref reader, options.GetTypeInfo(type)) ?? throw new JsonException("It was read as null.");
        }
        catch (JsonException fault)
        {
            throw new JsonException($"{path}: {fault.Message}", fault);
        }
    }
}
