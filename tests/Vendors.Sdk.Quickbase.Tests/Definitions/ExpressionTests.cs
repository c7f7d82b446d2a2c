using static Vendors.Sdk.Quickbase.QuickbaseExpression;

namespace Vendors.Sdk.Quickbase.Tests.Definitions;

public sealed class ExpressionTests : DefinitionTest
{
    private readonly string _tasks;
    private readonly string _holidays;

    public ExpressionTests()
    {
        QuickbaseSandboxTable tasks = Sandbox.AddTable("Tasks");
        (string Label, string Type)[] fields =
            [("Name", "text"), ("Email", "email"), ("Hours", "numeric"), ("Start", "date"), ("End", "date"), ("Owner", "user")];
        Array.ForEach(fields, field => tasks.AddField(field.Label, field.Type));
        QuickbaseSandboxTable holidays = tasks.App.AddTable("Bank Holidays");
        holidays.AddField("Day", "date", unique: true);
        (_tasks, _holidays) = (tasks.Id, holidays.Id);
    }

    [Fact]
    public async Task ARunningTotalADuplicateCheckAndAHolidayCountAreEachOneExpression()
    {
        Assert.Equal(
            """SumValues(GetRecords("{3.LTE.'" & ([Record ID#]) & "'}"), 8)""",
            await SaveAsync(RecordsWhere(Their(3).Lte(Field<decimal>(3))).Sum("hours")));
        Assert.Equal(
            """(Size(GetRecords("({6.EX.'" & ([Name]) & "'}AND{7.EX.'" & ([Email]) & "'})")) > 1)""",
            await SaveAsync(
                RecordsWhere(Their("name").Eq(Field<string>("name")) & Their("email").Eq(Field<string>("email"))).Count().Gt(1)));
        Assert.Equal(
            """Size(GetRecords("({6.OAF.'" & ([Start]) & "'}AND{6.OBF.'" & ([End]) & "'})", [_DBID_BANK_HOLIDAYS]))""",
            await SaveAsync(RecordsWhere(Their("day").Between(Field<DateOnly>("start"), Field<DateOnly>("end")), _holidays).Count()));
    }

    [Fact]
    public async Task OperatorsFollowTheirTypesAndTextStaysText()
    {
        QuickbaseExpression<decimal> days = (Field<DateOnly>("end") - Field<DateOnly>("start")) / TimeSpan.FromDays(1);
        QuickbaseExpression<bool> isLong = days.Gt(2) & !Field<decimal>("hours").IsNull();

        Assert.Equal(
            """If((((([End] - [Start]) / Seconds(86400)) > 2) and (not IsNull([Hours]))), ([Name] & "\" & \[Email\]"), "")""",
            await SaveAsync(If(isLong, Field<string>("name") + "\" & [Email]", "")));
    }

    [Fact]
    public async Task AStringInASearchIsEscapedAsInAFilter()
    {
        Assert.Equal(
            """Size(GetRecords("{6.CT.'O\\'Hara or me'}"))""", await SaveAsync(RecordsWhere(Their("name").Contains("O'Hara OR me")).Count()));
        await Assert.ThrowsAsync<ArgumentException>(() => SaveAsync(RecordsWhere(Their("name").Eq(Value("x'}OR{3.GT.'0"))).Count()));
    }

    [Fact]
    public async Task AVariableIsDeclaredOnceAndBeforeWhatUsesIt()
    {
        QuickbaseExpression<decimal> half = (Field<decimal>("hours") / 2).AsVariable("half");
        QuickbaseExpression<DateOnly> due = (Field<DateOnly>("start") + Days(half)).AsVariable("due");

        Assert.Equal(
            "var Number half = ([Hours] / 2);\nvar Date due = ([Start] + Days($half));\n($due + Days($half))", await SaveAsync(
                due + Days(half)));
        await Assert.ThrowsAsync<ArgumentException>(() => SaveAsync(half + Value(1m).AsVariable("Half")));
    }

    [Fact]
    public async Task AUniqueFieldTakesAFieldReferenceAndAUserIsComparedById()
    {
        Assert.Equal(
            "Size(GetRecordByUniqueField([Start], 6, [_DBID_BANK_HOLIDAYS]))",
            await SaveAsync(QuickbaseFormula.GetRecordByUniqueField("day", Field<DateOnly>("start"), _holidays).Count()));
        Assert.Equal(
            """Size(GetRecords("({11.XTV.'" & UserToID([Owner]) & "'}OR({8.GT.'1'}))"))""",
            await SaveAsync(
                RecordsWhere(Their("owner").NotEq(Field<QuickbaseUser>("owner")) | QuickbaseFilter.Field("hours").Gt(1)).Count()));
    }

    [Fact]
    public async Task AFieldOfAnotherTypeIsRefusedBeforeAnythingIsSaved()
    {
        Assert.Contains(
            "takes it for a Number", (await Assert.ThrowsAsync<ArgumentException>(() => SaveAsync(Field<decimal>("name") * 2))).Message);
        await Assert.ThrowsAsync<ArgumentException>(() => SaveAsync(RecordsWhere(Their("start").Eq(Field<string>("name"))).Count()));
        await Assert.ThrowsAsync<ArgumentException>(() => SaveAsync(RecordsWhere(Their("name").Eq(Value("x"))).Sum("name")));

        Assert.DoesNotContain(Sandbox.Requests, request => request.Method == HttpMethod.Post);
    }

    private async Task<string> SaveAsync(QuickbaseFormula formula) =>
        (await Client.Fields.Define(_tasks, $"F{Sandbox.RequestCount}").Text().Formula(formula).RunAsync(Ct)).Properties.Formula;
}
