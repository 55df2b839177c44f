using System.Text.Json;
using System.Text.Json.Serialization;

namespace CircularInventory.Tests.Json;

public class JsonFaultTests
{
    // Apostrophes stand for quotes.
    private const string Paas =
        "{'Levels':[{'DemandRate':200,'Fee':25,'RentalPeriod':1},{'DemandRate':600,'Fee':18,'RentalPeriod':2,'ScreeningRate':350}],"
        + "'PurchaseCost':20,'OrderCost':100,'HoldingCost':2,'RecyclingRate':400,'RecyclingCost':1,'RecycledPrice':3,"
        + "'Lots':{'Minimum':5}}";

    private static readonly JsonSerializerOptions NamedLiterals = new()
    {
        NumberHandling = JsonNumberHandling.AllowNamedFloatingPointLiterals,
    };

    [Theory]
    [InlineData("'OrderCost'", "'OrderCots'", "'OrderCots' is not an input of PaasModel. The nearest name is OrderCost.")]
    [InlineData("'OrderCost'", "'SetupCost'", "'SetupCost' is not an input of PaasModel. The nearest name is OrderCost.")]
    [InlineData("'OrderCost'", "'orderCost'", "'orderCost' is not an input of PaasModel. Letter case counts, so write OrderCost.")]
    [InlineData("'Minimum'", "'Minimun'", "'Minimun' is not an input of Lots. The nearest name is Minimum.")]
    [InlineData("'Fee':18", "'Fees':18", "'Fees' is not an input of Levels[1]. The nearest name is Fee.")]
    [InlineData("'OrderCost':100,", "", "OrderCost is required, but missing.")]
    [InlineData("'Fee':18,'RentalPeriod':2,", "", "Levels[1].Fee, Levels[1].RentalPeriod are required, but missing.")]
    [InlineData("'OrderCost':100", "'OrderCost':100,'OrderCost':100", "OrderCost is stated twice.")]
    [InlineData("'Minimum':5", "'Minimum':null,'Minimum':5", "Lots.Minimum is stated twice.")]
    [InlineData(":100", ":null", "OrderCost is null, but must have a value.")]
    [InlineData("'ScreeningRate':350", "'LossFee':null", "Levels[1].LossFee is null, but must have a value.")]
    [InlineData("350}", "350},null", "Levels[2] is null, but must have a value.")]
    [InlineData("'Levels':", "'Levels':null,'$comment':", "Levels is null, but must have a value.")]
    [InlineData(":100", ":'100'", "OrderCost is the text '100', but must be a number*")]
    [InlineData(":100", ":'NaN'", "OrderCost is the text 'NaN', but must be a number*")]
    [InlineData(":100", ":1e999", "OrderCost is '1e999', but must be a number*")]
    [InlineData(":100", ":true", "OrderCost is 'true', but must be a number*")]
    [InlineData(":18", ":[18]", "Levels[1].Fee is a list, but must be a number*")]
    [InlineData("{'Minimum':5}", "5", "Lots is '5', but must be an object*")]
    [InlineData("{'Minimum':5}", "{'$ref':'2'}", "Lots is a $ref, *")]
    [InlineData("'Levels':", "'Levels':{'Fee':1},'$comment':", "Levels is an object, but must be a list.")]
    [InlineData("'Levels':", "'Levels':3,'$comment':", "Levels is '3', but must be a list.")]
    public void AFault_NamesTheInput(string sound, string faulty, string message) =>
        Fault<PaasModel>(Paas.Replace(sound, faulty)).Should().Match(message);

    [Theory]
    [InlineData("'NewMargin':'Linear(1)'", "NewMargin: 'Linear(1)' is not a curve. *")]
    [InlineData("'NewMargin':'Reciprocal(1, 0.5)'", "NewMargin: *ole*")]
    [InlineData("'NewMargin':'NaN'", "NewMargin: *NaN*")]
    [InlineData("'NewMargin':1e999", "NewMargin: *")]
    [InlineData("'NewMargin':{}", "NewMargin: A curve is a number, or text*")]
    [InlineData("'NewMargin':null", "NewMargin is null, but must have a value.")]
    [InlineData("'EnforceRepairRates':0", "EnforceRepairRates is '0', but must be true or false.")]
    public void AFaultyCurveOrSwitch_IsNamed(string input, string message) =>
        Fault<DualMarketModel>($"{{{input}}}").Should().Match(message);

    [Theory]
    [InlineData("'Exakt'")]
    [InlineData("'Approximate, Exact'")]
    [InlineData("''")]
    [InlineData("3")]
    [InlineData("-1")]
    [InlineData("0.5")]
    public void AnUnknownSetting_IsAnsweredWithTheKnownOnes(string value) =>
        Fault<RecyclingModel>($"{{'CostFormula':{value}}}")
            .Should().Match("CostFormula is *, but must be Approximate or Exact or Automatic.");

    [Theory]
    [InlineData("1.5")]
    [InlineData("2147483648")]
    [InlineData("'Infinity'")]
    public void ASeed_MustBeWhole(string value) =>
        Fault<SimulationSettings>($"{{'Seed':{value}}}").Should().Match("Seed is *, but must be a whole number*");

    [Fact]
    public void AnOptionalCurve_CannotBeNull() =>
        Fault<WeeeModel>("{'UnitEmissionFactor':null}").Should().Be("UnitEmissionFactor is null, but must have a value.");

    [Fact]
    public void WithWebDefaults_AFaultIsNamedAsTheJsonSpellsIt()
    {
        var web = JsonSerializerOptions.Web;
        Fault<PaasModel>(Paas.Replace(":18", ":'1,5'"), web).Should().StartWith("levels[1].fee is the text '1,5'");
        Fault<PaasModel>(Paas.Replace(":100", ":100,'ordercost':1"), web).Should().Be("orderCost is stated twice.");
    }

    [Fact]
    public void NaN_IsReadOnlyWhereTheOptionsAskForIt_AndIsThenRefusedBySolve()
    {
        var model = JsonSerializer.Deserialize<PaasModel>(Paas.Replace(":100", ":'NaN'").Replace('\'', '"'), NamedLiterals)!;
        WrongInputs(model.Solve).Should().Equal("OrderCost");
    }

    [Fact]
    public void AFault_GivesItsLineAndTheModelsPlaceInAList()
    {
        string json = $"[{Paas},\n{Paas.Replace("'OrderCost':100", "\n'OrderCost':true")}]".Replace('\'', '"');
        var fault = Assert.Throws<JsonException>(() => JsonSerializer.Deserialize<PaasModel[]>(json));
        (fault.Path, fault.LineNumber).Should().Be(("$[1]", 2));
    }

    private static string Fault<T>(string json, JsonSerializerOptions? options = null) =>
        Assert.Throws<JsonException>(() => JsonSerializer.Deserialize<T>(json.Replace('\'', '"'), options)).Message;
}
