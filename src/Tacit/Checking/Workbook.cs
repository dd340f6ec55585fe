using System.Globalization;
using System.Text;
using ExcelDataReader;

namespace Tacit.Checking;

/// <summary>Reads Excel's files, old and new.</summary>
internal static class Workbook
{
    public static bool Is(ReadOnlySpan<byte> start) => start is [0x50, 0x4B, 3, 4, ..] or [0xD0, 0xCF, 0x11, 0xE0, ..];

    /// <summary>The visible sheets that hold anything.</summary>
    public static List<Sheet> Sheets(string name, Stream stream, Limits limits)
    {
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        var sheets = new List<Sheet>();
        try
        {
            using var reader = ExcelReaderFactory.CreateReader(stream);
            long size = 0;
            do
            {
                var rows = new List<(int, string[])>();
                while (reader.VisibleState is null or "visible" && reader.Read())
                {
                    string[] cells = [.. Enumerable.Range(0, reader.FieldCount).Select(i => Convert.ToString(reader.GetValue(i), CultureInfo.InvariantCulture) ?? "")];
                    limits.CheckFile("it", size += 8 + cells.Sum(cell => cell.Length + 8L));
                    rows.Add((rows.Count + 1, cells));
                }
                sheets.Add(Sheet.Of(reader.ResultsCount > 1 ? $"{name}[{reader.Name}]" : name, rows));
            }
            while (reader.NextResult());
        }
        catch (Exception e) when (e is not OutOfMemoryException)
        {
            // A damaged workbook can fail in the archive, in the XML or in the library, each with its own exception.
            throw new InvalidDataException($"{name} cannot be read as an Excel workbook: {e.Message}", e);
        }
        return sheets.FindAll(sheet => sheet.Rows.Count > 0);
    }
}
