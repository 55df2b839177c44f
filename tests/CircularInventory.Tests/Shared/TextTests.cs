namespace CircularInventory.Tests;

public class TextTests
{
    [Theory]
    [InlineData("")]
    [InlineData("a")]
    public void Quote_CutsALongText_BetweenLetters(string start)
    {
        string quote = Text.Quote(start + string.Concat(Enumerable.Repeat("𠮷", 100)));
        quote.Should().EndWith("𠮷…'");
        quote.Length.Should().BeLessThan(82);
    }

    [Fact]
    public void Quote_KeepsAMessageOnOneLine() => Text.Quote("two\r\nlines ").Should().Be("'two lines '");
}
