' A user's program in Visual Basic. .ci/installed-languages builds it from the packages alone, and runs it.
Imports Vendors.Sdk.Quickbase
Imports Vendors.Sdk.Tables
Imports Vendors.Sdk.TeamDesk
Imports Vendors.Sdk.Testing

Module Program
    Sub Main()
        RunAsync().GetAwaiter().GetResult()
    End Sub

    Async Function RunAsync() As Task
        Using realm As New QuickbaseSandbox(), database As New TeamDeskSandbox()
            Dim table = realm.AddTable("Projects")
            table.AddField("Name")
            table.AddField("Budget", "currency")
            Dim options As New QuickbaseOptions With {.Realm = "acme", .Credential = QuickbaseCredential.UserToken(realm.UserToken)}
            Dim qb As New QuickbaseClient(options, realm.CreateHttpClient())

            Await qb.Upsert(table.Id).Row(("Name", "Alpha"), ("Budget", 5D)).RunAsync()
            Dim alpha = Await qb.Query(table.Id).Select("Name", "Budget").Where(QuickbaseFilter.Field("Name").In("Alpha", "Beta")).FirstOrDefaultAsync()
            Expect("Quickbase", 5D, alpha.Get(Of Decimal)("Budget"))

            Dim tables = qb.AsTables()
            Await tables.Create(table.Id).Row(("Name", "Beta"), ("Budget", 7D)).RunAsync()
            Dim beta = Await tables.Query(table.Id).Select("Name", "Budget").Where(TableFilter.Column("Budget").Gt(6D)).FirstOrDefaultAsync()
            Expect("Tables", "Beta", beta.Get(Of String)("Name"))

            database.AddTable("Note").AddColumn("Text")
            Dim td As New TeamDeskClient(New TeamDeskOptions With {.DatabaseId = database.DatabaseId, .Token = database.Token}, database.CreateHttpClient())
            Await td.Create("Note").Row(("Text", "Hello")).RunAsync()
            Dim note = Await td.Query("Note").Select("Id", "Text").FirstOrDefaultAsync()
            Expect("TeamDesk", "Hello", note.Get(Of String)("Text"))
        End Using
    End Function

    Sub Expect(what As String, expected As Object, actual As Object)
        If Not Equals(expected, actual) Then Throw New InvalidOperationException($"{what}: expected {expected}, but got {actual}.")
        Console.WriteLine($"{what}: {actual}")
    End Sub
End Module
