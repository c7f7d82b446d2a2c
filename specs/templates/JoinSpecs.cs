using System;
using System.Collections.Generic;
using System.IO;
using System.Linq;
using System.Text;
using System.Text.RegularExpressions;
using Microsoft.Build.Framework;
using Microsoft.Build.Utilities;

/// <summary>
/// Joins a vendor's spec files into the one document that NSwag reads, and tells each schema its own name, which NSwag's
/// model forgets. It goes by indentation, because an inline task cannot load a YAML library.
/// </summary>
public sealed class JoinSpecs : Task
{
    private static readonly Regex Key = new Regex(@"^(?<indent> *)(?<key>[^\s#-].*?):(?:\s+(?<rest>[^\s#].*)|\s+#.*|\s*)$");
    private static readonly Regex OtherFile = new Regex(@"[\w./-]+\.ya?ml(?=#/)");

    private readonly Dictionary<string, StringBuilder> _sections = new Dictionary<string, StringBuilder>();
    private readonly Dictionary<string, string> _homes = new Dictionary<string, string>();
    private readonly List<string> _schemas = new List<string>();

    [Required]
    public string[] Files { get; set; }

    [Required]
    public string Output { get; set; }

    public override bool Execute()
    {
        foreach (string file in Files.OrderBy(name => name, StringComparer.Ordinal))
        {
            Read(file);
        }

        var text = new StringBuilder("openapi: 3.0.3\ninfo: { title: Joined, version: '1' }\n");
        text.Append("x-services:\n").Append(Section("tags")).Append("paths:\n");

        // A template sees only operations, so the first one exists to lead it to every schema.
        string index = string.Join(", ", _schemas.Select(name => $"{name}: {{ $ref: '#/components/schemas/{name}' }}"));
        text.Append("  /-:\n    get:\n      operationId: Index\n      responses:\n        '200':\n          description: Index\n");
        text.Append($"          content: {{ application/json: {{ schema: {{ type: object, properties: {{ {index} }} }} }} }}\n");
        text.Append(Section("paths")).Append("components:\n");
        foreach (string name in _sections.Keys.Where(name => name.StartsWith("components/", StringComparison.Ordinal)))
        {
            text.Append("  " + name.Substring("components/".Length) + ":\n").Append(_sections[name]);
        }

        File.WriteAllText(Output, text.ToString());
        return !Log.HasLoggedErrors;
    }

    private void Read(string file)
    {
        string top = "";
        string section = "";
        int number = 0;
        foreach (string source in File.ReadLines(file))
        {
            number++;
            string line = OtherFile.Replace(source, "");
            Match key = Key.Match(line);
            int indent = key.Success ? key.Groups["indent"].Length : -1;
            string name = key.Groups["key"].Value;
            if (indent == 0 || (indent == 2 && top == "components"))
            {
                top = indent == 0 ? name : top;
                section = indent == 0 ? name : "components/" + name;
                continue;
            }

            if (indent == (top == "paths" ? 2 : 4) && (top == "paths" || top == "components"))
            {
                Claim(section + " " + name, file, number);
                line = section == "components/schemas" ? NameSchema(name, key.Groups["rest"].Value) : line;
            }

            Section(section).Append(line).Append('\n');
        }
    }

    private string NameSchema(string name, string rest)
    {
        _schemas.Add(name);
        return rest.StartsWith("{", StringComparison.Ordinal)
            ? $"    {name}: {{ x-schema: {name}, {rest.Substring(1)}"
            : $"    {name}: {rest}\n      x-schema: {name}";
    }

    private void Claim(string entry, string file, int line)
    {
        if (_homes.TryGetValue(entry, out string first))
        {
            Log.LogError(null, null, null, file, line, 0, 0, 0, "{0} is already declared in {1}.", entry, Path.GetFileName(first));
        }

        _homes[entry] = file;
    }

    private StringBuilder Section(string name) => _sections.TryGetValue(name, out StringBuilder text) ? text : _sections[name] = new StringBuilder();
}
