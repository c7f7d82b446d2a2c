#!/usr/bin/env python3
"""Keeps each C# block in the Markdown files equal to a #region of compiled code.

A block names its region on the line before it: <!-- snippet: Name -->. With --write the blocks are refreshed;
without it, a block that differs or names no region fails.
"""
import pathlib
import re
import subprocess
import sys
import textwrap

REGION = re.compile(r"^[ \t]*#region (\w+)\n(.*?)^[ \t]*#endregion", re.M | re.S)
BLOCK = re.compile(r"(?:<!-- snippet: (\w+) -->\n)?^```(?:csharp|cs|c#)\n(.*?)^```", re.M | re.S)


def files(pattern):
    listed = subprocess.check_output(["git", "ls-files", "--cached", "--others", "--exclude-standard", pattern], text=True)
    return [path for path in map(pathlib.Path, listed.splitlines()) if path.exists()]


def main():
    faults, regions = [], {}
    for path in files("*.cs"):
        for name, code in REGION.findall(path.read_text(encoding="utf-8")):
            if name in regions:
                faults.append(f"{path}: the region {name} is defined twice")
            regions[name] = textwrap.dedent(code).strip("\n") + "\n"

    for path in files("*.md"):
        def refresh(block):
            if block[1] not in regions:
                faults.append(f"{path}: a C# block names no compiled region ({block[1] or block[2].strip()[:40]})")
                return block[0]
            return f"<!-- snippet: {block[1]} -->\n```csharp\n{regions[block[1]]}```"

        text = path.read_text(encoding="utf-8")
        fresh = BLOCK.sub(refresh, text)
        if fresh != text and "--write" in sys.argv:
            path.write_text(fresh, encoding="utf-8")
        elif fresh != text:
            faults.append(f"{path}: out of date; run python3 .ci/snippets.py --write")
    return "\n".join(faults) or 0


sys.exit(main())
