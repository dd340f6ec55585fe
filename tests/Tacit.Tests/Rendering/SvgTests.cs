using System.Globalization;
using System.Text.RegularExpressions;
using System.Xml.Linq;
using CsCheck;
using Tacit.Rendering;
using Tacit.Tests.Support;

namespace Tacit.Tests.Rendering;

public partial class SvgTests
{
    private static readonly XNamespace Svg = "http://www.w3.org/2000/svg";

    private static readonly Gen<Tree> Trees = Gen.Recursive<Tree>((depth, trees) =>
        from label in Gen.OneOf("X", "NP", "Agreement")
        from index in Gen.OneOf<int?>(null, null, 1, 2, 3)
        from word in Gen.OneOf(null, null, "a", "ʃʷɛ̃ː", "北京大学", "incomprehensibilities")
        from features in Gen.OneOf(null, null, "+wh", "person:1 number:plural case:accusative")
        from children in trees.Array[depth == 0 ? 2 : 0, depth < 4 ? 3 : 0]
        select children.Length > 0 ? new Tree(label, children) { Index = index, Features = features }
            : new Tree(label) { Index = index, Features = features, Text = word, Silent = word is null, IsTrace = word is null });

    [Fact]
    public void No_text_meets_another_text_a_branch_an_arrow_or_the_edge()
    {
        int arrows = 0;
        Seeded.ForAll(Trees, 300, tree =>
        {
            var drawing = SvgTree.Draw(tree, []);
            var picture = XElement.Parse($"<g>{drawing.Markup}</g>");
            var boxes = picture.Descendants("text").Select(Box.Of).ToList();
            Assert.All(boxes, box => Assert.True(box.Left > -0.1 && box.Right < drawing.Width + 0.1 && box.Bottom <= drawing.Height));
            Assert.All(boxes, box => Assert.Single(boxes, box.Meets));
            foreach (double[] d in Paths(picture, "branch"))
            {
                var points = Enumerable.Range(0, 41).Select(i => (X: d[0] + (d[2] - d[0]) * i / 40, Y: d[1] + (d[3] - d[1]) * i / 40));
                Assert.DoesNotContain(points, point => boxes.Exists(new Box(point.X, point.Y, point.X, point.Y).Meets));
            }
            foreach (double[] d in Paths(picture, "arrow"))
            {
                double from = d[0], lane = d[2] + d[4], to = d[7] + d[10];
                Box[] legs = [new(from, d[1], from, lane), new(Math.Min(from, to), lane, Math.Max(from, to), lane), new(to, d[12], to, lane)];
                Assert.DoesNotContain(legs, leg => boxes.Exists(leg.Meets));
                Assert.InRange(lane, 0, drawing.Height);
                arrows++;
            }
        });
        Assert.True(arrows > 100);
    }

    [Theory]
    [InlineData("Which book does the professor think that the student knows?", "I2>C2 NP1>NP1 NP1>NP1 V3>I3")]
    [InlineData("George wants to win", "V2>I2")]
    public void Traces_get_arrows_and_PRO_does_not(string sentence, string steps) =>
        Assert.Equal(steps, Steps(Checkout.Bundled("government-binding").Parse(sentence).Analyses[0].Tree));

    [Fact]
    public void Heads_move_one_step_at_a_time()
    {
        var grammar = Grammar.FromText("a :: x\nb :: =>x y\nd :: =>y c\n", "heads.mg");
        Assert.Equal("x2>y1 y1>y1", Steps(grammar.Parse("a b d").Analyses[0].Tree));
    }

    [Fact]
    public void Linked_positions_are_grey_and_coindexed_with_no_arrow()
    {
        var picture = Picture("word", "-g", "asymmetry-english", "reader");
        Assert.Equal(["XP[A]∅", "XP[A]1∅", "XP1∅"], Of(picture, "node silent").Select(node => node.Value));
        Assert.Empty(Of(picture, "arrow"));
    }

    [Fact]
    public void A_triangle_hides_no_end_of_an_arrow()
    {
        var picture = Picture("parse", "-g", "government-binding", "--triangles", "NP,VP", "Which book does the professor think that the student knows?");
        Assert.Equal(["NP1which book", "NPthe professor", "NPthe student"], Of(picture, "triangle").Select(triangle => triangle.Parent!.Value));
        Assert.Equal(4, Of(picture, "arrow").Count());
    }

    [Fact]
    public void Several_inputs_give_one_document_in_their_order()
    {
        string[] words = [.. Enumerable.Repeat<string[]>(["reader", "arriver", "readable"], 20).SelectMany(own => own)];
        var picture = Picture(["parse", "-g", "asymmetry-english", "--jobs", "4", .. words]);
        Assert.Equal(words, picture.Elements(Svg + "text").Where(text => (string?)text.Attribute("font-size") == "14").Select(text => text.Value.TrimStart('*')));
        Assert.Equal(60, Of(picture, "tree").Count());
    }

    [Fact]
    public void No_input_gives_an_empty_document() => Assert.Equal([Svg + "title"], Picture("parse", "-g", "asymmetry-english").Elements().Select(element => element.Name));

    [Fact]
    public void Markup_in_an_input_stays_text()
    {
        var picture = Picture("parse", "-g", "government-binding", "<b>&amp;</b>]]>\u0001\uFFFF");
        Assert.Equal("?<b>&amp;</b>]]> \uFFFD", picture.Element(Svg + "text")!.Value);
        Assert.Empty(picture.Descendants(Svg + "b"));
    }

    [Fact]
    public void Marks_take_no_room_and_wide_letters_take_an_em()
    {
        Assert.Equal(FontMetrics.Ems("ɛ"), FontMetrics.Ems("ɛ\u0303"));
        Assert.Equal(2, FontMetrics.Ems("北京"));
        Assert.True(FontMetrics.Ems("ɯ") > 2 * FontMetrics.Ems("ʲ"));
    }

    [Fact]
    public void A_deep_tree_needs_no_deep_stack()
    {
        var tree = Enumerable.Range(0, 3000).Aggregate(new Tree("X") { Text = "x" }, (below, _) => new("X", below));
        Assert.Equal(3000, Paths(XElement.Parse($"<g>{SvgTree.Draw(tree, []).Markup}</g>"), "branch").Count());
    }

    [Theory]
    [InlineData("--document needs --format latex", "--format", "svg", "--document")]
    [InlineData("--triangles needs --format svg or --format latex", "--triangles", "NP")]
    public void A_flag_for_another_format_is_an_error(string message, params string[] flags) =>
        Assert.Equal(new(2, "", $"error: {message}\n"), Command.Run(["parse", "-g", "asymmetry-english", "reader", .. flags]));

    [Fact]
    public void The_picture_in_the_docs_is_what_its_command_draws()
    {
        string path = Path.Combine(Checkout.Root, "docs", "movement.svg");
        string drawn = Command.Run("parse", "-g", "government-binding", "-f", "svg", "--triangles", "NP", "Which book does the student know?").Output;
        if (Environment.GetEnvironmentVariable("TACIT_UPDATE_DOCS") == "1") File.WriteAllText(path, drawn);
        Assert.Equal(File.ReadAllText(path), drawn);
    }

    private static XElement Picture(params string[] arguments) => XElement.Parse(Command.Run([.. arguments, "--format", "svg"]).Output);

    private static IEnumerable<XElement> Of(XElement picture, string kind) => picture.Descendants().Where(element => (string?)element.Attribute("class") == kind);

    private static IEnumerable<double[]> Paths(XElement picture, string kind) =>
        Of(picture, kind).Select(path => Number().Matches(path.Attribute("d")!.Value).Select(number => double.Parse(number.Value, CultureInfo.InvariantCulture)).ToArray());

    private static string Steps(Tree tree) => string.Join(' ', Arrow.Of(PictureNode.Of(tree, []))
        .Select(arrow => $"{arrow.From.Tree.Label}{arrow.From.Tree.Index}>{arrow.To.Tree.Label}{arrow.To.Tree.Index}").Order(StringComparer.Ordinal));

    [GeneratedRegex(@"-?[\d.]+")]
    private static partial Regex Number();

    private sealed record Box(double Left, double Top, double Right, double Bottom)
    {
        public static Box Of(XElement text)
        {
            double x = (double)text.Attribute("x")!, y = (double)text.Attribute("y")!;
            double half = text.DescendantNodes().OfType<XText>().Sum(run => FontMetrics.Ems(run.Value) * ((double?)run.Parent!.Attribute("font-size") ?? SvgFormat.FontSize)) / 2;
            return new(x - half, y - 11, x + half, y + 3);
        }

        public bool Meets(Box other) => Left < other.Right && other.Left < Right && Top < other.Bottom && other.Top < Bottom;
    }
}
