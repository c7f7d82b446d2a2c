// A user's program in F#. .ci/installed-languages builds it from the packages alone, and runs it.
open Vendors.Sdk.Quickbase
open Vendors.Sdk.Tables
open Vendors.Sdk.Testing

let expect what expected actual =
    if expected <> actual then failwith $"{what}: expected {expected}, but got {actual}."
    printfn $"{what}: {actual}"

let run =
    task {
        use realm = new QuickbaseSandbox()
        let table = realm.AddTable "Projects"
        table.AddField "Name" |> ignore
        table.AddField("Budget", "currency") |> ignore
        let options = QuickbaseOptions(Realm = "acme", Credential = QuickbaseCredential.UserToken realm.UserToken)
        let qb = QuickbaseClient(options, realm.CreateHttpClient())

        let field (name: string) = QuickbaseFieldRef name
        let! _ = qb.Upsert(table.Id).Row(struct (field "Name", box "Alpha"), struct (field "Budget", box 5m)).RunAsync()
        let! alpha = qb.Query(table.Id).Select("Name", "Budget").FirstOrDefaultAsync()
        expect "Quickbase" 5m (alpha.Get<decimal> "Budget")

        let! row = qb.AsTables().Query(table.Id).Select("Name", "Budget").Where(TableFilter.Column("Budget").Gt 1m).FirstOrDefaultAsync()
        expect "Tables" "Alpha" (row.Get<string> "Name")
    }

run.GetAwaiter().GetResult()
