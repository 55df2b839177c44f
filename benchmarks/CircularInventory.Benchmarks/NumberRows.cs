using System.Collections;
using System.Collections.ObjectModel;
using System.Data.Common;

namespace CircularInventory.Benchmarks;

/// <summary>Each parsed row followed by ready-made results, as the data reader that the CSV library's writer needs.</summary>
internal sealed class NumberRows(DbDataReader inputs, double[][] results) : DbDataReader, IDbColumnSchemaGenerator
{
    private readonly int width = inputs.FieldCount;
    private int row;

    public override int FieldCount => width + results[0].Length;

    public override int Depth => 0;

    public override bool HasRows => true;

    public override bool IsClosed => false;

    public override int RecordsAffected => -1;

    public override object this[int ordinal] => GetValue(ordinal);

    public override object this[string name] => throw new NotSupportedException();

    public ReadOnlyCollection<DbColumn> GetColumnSchema() => [.. Enumerable.Range(0, FieldCount).Select(i => new NumberColumn(GetName(i)))];

    public override bool Read()
    {
        row = (row + 1) % results.Length;
        return inputs.Read();
    }

    public override double GetDouble(int ordinal) => ordinal < width ? inputs.GetDouble(ordinal) : results[row][ordinal - width];

    public override object GetValue(int ordinal) => GetDouble(ordinal);

    public override string GetName(int ordinal) => FormattableString.Invariant($"Column{ordinal}");

    public override Type GetFieldType(int ordinal) => typeof(double);

    public override string GetDataTypeName(int ordinal) => nameof(Double);

    public override bool IsDBNull(int ordinal) => false;

    public override bool NextResult() => false;

    public override bool GetBoolean(int ordinal) => throw new NotSupportedException();

    public override byte GetByte(int ordinal) => throw new NotSupportedException();

    public override long GetBytes(int ordinal, long dataOffset, byte[]? buffer, int bufferOffset, int length) =>
        throw new NotSupportedException();

    public override char GetChar(int ordinal) => throw new NotSupportedException();

    public override long GetChars(int ordinal, long dataOffset, char[]? buffer, int bufferOffset, int length) =>
        throw new NotSupportedException();

    public override DateTime GetDateTime(int ordinal) => throw new NotSupportedException();

    public override decimal GetDecimal(int ordinal) => throw new NotSupportedException();

    public override float GetFloat(int ordinal) => throw new NotSupportedException();

    public override Guid GetGuid(int ordinal) => throw new NotSupportedException();

    public override short GetInt16(int ordinal) => throw new NotSupportedException();

    public override int GetInt32(int ordinal) => throw new NotSupportedException();

    public override long GetInt64(int ordinal) => throw new NotSupportedException();

    public override string GetString(int ordinal) => throw new NotSupportedException();

    public override int GetOrdinal(string name) => throw new NotSupportedException();

    public override int GetValues(object[] values) => throw new NotSupportedException();

    public override IEnumerator GetEnumerator() => throw new NotSupportedException();

    private sealed class NumberColumn : DbColumn
    {
        public NumberColumn(string name) => (ColumnName, DataType, AllowDBNull) = (name, typeof(double), false);
    }
}
