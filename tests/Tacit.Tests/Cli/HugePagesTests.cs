using Tacit.Cli;

namespace Tacit.Tests.Cli;

public class HugePagesTests
{
    private const string Used = "7f0000000000-7f0000010000 rw-p 00000000 00:00 0 ";

    [Theory]
    [InlineData(true, Used, "7f0000010000-7f1000000000 ---p 00000000 00:00 0 ")]
    [InlineData(false, Used, "7f0000020000-7f1000000000 ---p 00000000 00:00 0 ")]
    [InlineData(false, Used, "7f0000010000-7f0020000000 ---p 00000000 00:00 0 ")]
    [InlineData(false, Used, "7f0000010000-7f1000000000 rw-p 00000000 00:00 0 ")]
    [InlineData(false, Used, "7f0000010000-7f0000020000 r-xp 00000000 fe:00 10    /lib/libc.so.6", "7f0000020000-7f1000000000 ---p 00000000 00:00 0 ")]
    [InlineData(false, Used)]
    public void Only_the_collectors_own_reserve_is_advised(bool expected, params string[] maps) =>
        Assert.Equal(expected, HugePages.IsInReserve(0x7f0000000000, ["00400000-00500000 r-xp 00000000 fe:00 7    /bin/tacit", .. maps]));
}
