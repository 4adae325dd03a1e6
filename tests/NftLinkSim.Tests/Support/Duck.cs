using System.Globalization;
using DuckDB.NET.Data;

namespace NftLinkSim.Tests.Support;

/// <summary>DuckDB, as a reader of Parquet that shares no code with the writer.</summary>
internal static class Duck
{
    /// <summary>The rows of a query in which <c>@</c> stands for the folder. A null is null.</summary>
    public static List<object?[]> Query(string folder, string sql)
    {
        using var connection = new DuckDBConnection("DataSource=:memory:;threads=1;autoinstall_known_extensions=false");
        connection.Open();
        using DuckDBCommand command = connection.CreateCommand();
        command.CommandText = sql.Replace("@", folder.Replace("'", "''", StringComparison.Ordinal), StringComparison.Ordinal);
        using DuckDBDataReader reader = command.ExecuteReader();
        List<object?[]> rows = [];
        while (reader.Read())
        {
            rows.Add([.. Enumerable.Range(0, reader.FieldCount).Select(i => reader.IsDBNull(i) ? null : reader.GetValue(i))]);
        }

        return rows;
    }

    /// <summary>Every value of a query, row by row.</summary>
    public static double[] Numbers(string folder, string sql) =>
        [.. Query(folder, sql).SelectMany(row => row).Select(value => Convert.ToDouble(value ?? double.NaN, CultureInfo.InvariantCulture))];
}
