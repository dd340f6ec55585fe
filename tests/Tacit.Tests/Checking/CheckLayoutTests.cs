using System.IO.Compression;
using System.Text;
using Tacit.Checking;
using Tacit.Tests.Support;

namespace Tacit.Tests.Checking;

public class CheckLayoutTests
{
    private const string Nouns = "turkish-nouns", Words = "asymmetry-english";

    [Theory]
    [InlineData("(3) a. Kim left.\n    b. *Kim, left.\n    c. ?? left\n(4)\n a. #Kim\n# a comment", "(3a) Kim left. | (3b) *Kim, left. | (3c) ?left | (4a) ?Kim")]
    [InlineData("(3)\ta.\t\tKim left\n\tb.\t*\tleft Kim\n\t‘Kim left.’", "(3a) Kim left | (3b) *left Kim")]
    [InlineData("(12b) ∗left\n7. ?*a cat\na cat left # why", "(12b) *left | (7) *a cat | a cat left")]
    [InlineData("who said (*that) left\n*(the) cat left", "who said left | *who said that left | the cat left | *cat left")]
    [InlineData("**Kim left**\n**left", "Kim left | *left")]
    [InlineData("(1′) a b\n(2) (*)b a", "(1′) a b | (2) ?b a")]
    [InlineData("2 : a b\n0: b", "a b =2 | *b =0")]
    [InlineData("Yes, Kim left\nNo, Lee left", "Yes, Kim left | No, Lee left")]
    public void A_list_is_read_as_a_paper_prints_it(string text, string items) => Assert.Equal(items, Read("a.txt", text));

    [Theory]
    [InlineData("a.tsv", "sentence\tverdict\na, b\tok\nb\t*")]
    [InlineData("a.tsv", "1\ta, b\n0\tb")]
    [InlineData("a.tsv", "a, b\t\nb\t*")]
    [InlineData("a.csv", "My data,\n,\nSentence,Judgment,Notes\n\"a, b\",yes,x\n,,\nb,no,")]
    [InlineData("a.csv", "My data, 2026\n\nsentence;label\r\na, b;1\r\nb;0")]
    [InlineData("a.csv", "sep=;\na, b;TRUE\nb;FALSE")]
    [InlineData("a.csv", "text,ok,notes\n\"a, b\",1,\"x\ty\"\nb,0,")]
    [InlineData("a.csv", "Satz;Urteil\na, b;1\nb;0")]
    [InlineData("a.csv", "\"a, b\"\n*b")]
    [InlineData("a.md", "```\n| sentence | ok |\n|---|---|\n| a, b | yes |\n| b | no |\n```")]
    [InlineData("a.txt", "good;bad\na, b;b")]
    public void Tables_of_verdicts_agree_however_they_are_saved(string name, string text) => Assert.Equal("a, b | *b", Read(name, text));

    [Theory]
    [InlineData("a.trn", "ev\tN;LOC(PL)\tevlerde")]
    [InlineData("a", "ev\tevlerde\tN;LOC(PL)")]
    [InlineData("a.csv", "ev,N;LOC(PL),evlerde")]
    [InlineData("a.csv", "ev;\"N;LOC(PL)\";evlerde")]
    [InlineData("a.csv", "form,lemma,tags\nevlerde,ev,N;LOC(PL)")]
    [InlineData("a.csv", "Nouns\nev\n,PL\nLOC,evlerde")]
    [InlineData("a.tsv", "ev N\tLOC\nPL\tevlerde")]
    [InlineData("a.tsv", "lemma\tN;LOC(PL)\nev\tevlerde")]
    [InlineData("a.txt", "ev\n     pl\nloc  evlerde")]
    [InlineData("a.txt", "ev\n        N\nLOC;PL  evlerde")]
    public void UniMorph_rows_and_grids_name_the_same_cell(string name, string text) => Assert.Equal("ev\tN;LOC(PL) > evlerde", Read(name, text, Nouns));

    [Fact]
    public void A_segmentation_keeps_its_hyphens_and_drops_its_category() =>
        Assert.Equal("re-read: re,read | x-ray: x-ray | words: word,s", Read("a.tsv", "re-read\tre @@read\t010\nx-ray\tx-ray\t000\nwords\tword @@s\t100"));

    [Theory]
    [InlineData("a.tsv", "x\ta b\tb a", Words, "a.tsv:1: the columns have no header", "--columns skip,good,bad")]
    [InlineData("a.tsv", "sentence\trating\na\t6", Words, "a.tsv:1: it is not clear what 'rating' holds", "--columns")]
    [InlineData("a.tsv", "sentence\tverdict\na\t1\n\nb\tperhaps", Words, "a.tsv:4: 'perhaps' is not a verdict", "")]
    [InlineData("a.tsv", "sentence\ttrees\na\t1.5", Words, "a.tsv:2: '1.5' is not a count", "")]
    [InlineData("a.csv", "sentence,verdict\n\"a,1\nb,0", Words, "a.csv:2: a quotation mark is never closed", "")]
    [InlineData("a.csv", "sentence,verdict\nyes, no,1", Words, "a.csv:2: this row has more cells", "")]
    [InlineData("a.tsv", "ev\tN;NOM(SG)\tev", Words, "a.tsv:1:", "only a .dm grammar")]
    [InlineData("a.tsv", "[+aktub]\t+pl\n[+1]\tnaktub", "arabic-jussive", "a.tsv:2:", "fits several cells")]
    [InlineData("a.tsv", "evde\tN;LOC(SG)\tev\nevi\tN;ACC(SG)\tev", Nouns, "a.tsv:1:", "--columns form,tags,lemma")]
    [InlineData("a.csv", "a b,b a", Words, "a.csv:1:", "--columns good,bad")]
    [InlineData("a.csv", "sentence,verdict\n\"a\nb\",1\n\nb,2", Words, "a.csv:5: '2' is not a verdict", "")]
    [InlineData("a.txt", "# nothing", Words, "a.txt has no items", "")]
    [InlineData("a.xlsx", "PK\u0003\u0004 and no more", Words, "a.xlsx cannot be read as an Excel workbook", "")]
    public void A_file_that_cannot_be_read_gets_its_place_and_cause(string name, string text, string grammar, string start, string advice)
    {
        string message = Assert.Throws<InvalidDataException>(() => Read(name, text, grammar)).Message;
        Assert.StartsWith(start, message);
        Assert.Contains(advice, message);
    }

    [Fact]
    public void Columns_settle_whether_ones_are_verdicts_or_counts()
    {
        Assert.Contains("--columns text,count", Assert.Single(Sets("a.tsv", "a\t1"u8.ToArray())[0].Notes));
        Assert.Equal("a =1", Show(Sets("a.tsv", "a\t1"u8.ToArray(), format: new(Columns: [Column.Text, Column.Count]))));
    }

    [Fact]
    public void A_guessed_code_page_is_noted()
    {
        var sets = Sets("a.txt", Encoding.Latin1.GetBytes("débuter"));
        Assert.Equal("débuter", Show(sets));
        Assert.Contains("Windows-1252", Assert.Single(sets[0].Notes));
    }

    [Fact]
    public void A_workbook_is_read_without_its_title_and_its_cover_sheet()
    {
        const string Main = "http://schemas.openxmlformats.org/spreadsheetml/2006/main", Relations = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
        static string Cell(string at, string text) => $"<c r='{at}' t='inlineStr'><is><t>{text}</t></is></c>";
        using var bytes = new MemoryStream();
        using (var zip = new ZipArchive(bytes, ZipArchiveMode.Create))
        {
            void Part(string name, string xml)
            {
                using var part = zip.CreateEntry(name).Open();
                part.Write(Encoding.UTF8.GetBytes(xml));
            }
            Part("xl/workbook.xml", $"<workbook xmlns='{Main}' xmlns:r='{Relations}'><sheets><sheet name='Cover' sheetId='2' r:id='rId2'/><sheet name='One' sheetId='1' r:id='rId1'/></sheets></workbook>");
            Part("xl/_rels/workbook.xml.rels", $"<Relationships xmlns='http://schemas.openxmlformats.org/package/2006/relationships'><Relationship Id='rId1' Type='{Relations}/worksheet' Target='worksheets/sheet1.xml'/>"
                + $"<Relationship Id='rId2' Type='{Relations}/worksheet' Target='worksheets/sheet2.xml'/></Relationships>");
            Part("xl/worksheets/sheet2.xml", $"<worksheet xmlns='{Main}'><sheetData><row r='1'>{Cell("A1", "Field notes")}</row></sheetData></worksheet>");
            Part("xl/worksheets/sheet1.xml", $"<worksheet xmlns='{Main}'><sheetData><row r='1'>{Cell("B1", "Counts")}</row><row r='3'>{Cell("B3", "sentence")}{Cell("C3", "trees")}</row>"
                + $"<row r='5'>{Cell("B5", "é b")}<c r='C5'><v>12</v></c></row></sheetData></worksheet>");
        }
        var sets = Sets("a.xlsx", bytes.ToArray());
        Assert.Equal(("é b =12", 5), (Show(sets), sets[0].Items[0].Place.Line));
        Assert.StartsWith("a.xlsx[Cover] is left out", Assert.Single(sets[0].Notes));
    }

    private static string Read(string name, string text, string grammar = Words) => Show(Sets(name, Encoding.UTF8.GetBytes(text), grammar));

    private static List<DataSet> Sets(string name, byte[] bytes, string grammar = Words, DataFormat? format = null) =>
        DataFile.Read(name, new MemoryStream(bytes), format ?? new(), Checkout.Bundled(grammar), new());

    private static string Show(List<DataSet> sets) => string.Join(" | ", sets.SelectMany(set => set.Items).Select(item =>
        $"{item.Label} {item.Judgment switch { Judgment.Bad => "*", Judgment.Marginal => "?", _ => "" }}{item.Input}".TrimStart()
        + (item.Count is null ? "" : $" ={item.Count}") + (item.Forms is null ? "" : $" > {string.Join(',', item.Forms)}") + (item.Segments is null ? "" : $": {string.Join(',', item.Segments)}")));
}
