#!/usr/bin/env python3
"""Checks what dotnet pack made. Usage: packages.py FOLDER VERSION"""
import pathlib
import re
import sys
import zipfile

CORE = {"Vendors.Sdk.Core"}
TABLES = {"Vendors.Sdk.Tables"}
WITH_GENERATOR = {"Tables", "Airtable", "Ninox", "Quickbase", "Ragic", "TeamDesk"}
DEPENDENCIES = {
    "Core": {"Microsoft.Extensions.Http", "Microsoft.Extensions.Options", "Polly.Core"},
    "Abc": CORE, "Brex": CORE, "Rillet": CORE, "AspNetCore": CORE, "Tables": CORE,
    "Airtable": TABLES,
    "Mirror": TABLES,
    "Ninox": TABLES,
    "Quickbase": TABLES,
    "Ragic": TABLES,
    "TeamDesk": TABLES,
    "Redis": CORE | {"StackExchange.Redis"},
    "Testing": set(),
    "Tool": set(),
}


def faults(folder, version):
    expected = {f"Vendors.Sdk.{name}.{version}.{kind}" for name in DEPENDENCIES for kind in ("nupkg", "snupkg")}
    if odd := expected ^ {path.name for path in folder.iterdir()}:
        yield f"missing or unexpected: {sorted(odd)}"
        return

    for name, dependencies in DEPENDENCIES.items():
        package = zipfile.ZipFile(folder / f"Vendors.Sdk.{name}.{version}.nupkg")
        files = package.namelist()
        spec = package.read(f"Vendors.Sdk.{name}.nuspec").decode()
        checks = {
            "README": "README.md" in files,
            "XML docs": any(file.endswith(f"/Vendors.Sdk.{name}.xml") for file in files),
            "licence": ">MIT</license>" in spec,
            "tags": "<tags>" in spec,
            "description": "Package Description" not in spec,
            "dependencies": set(re.findall(r'<dependency id="([^"]+)"', spec)) == dependencies,
            "generator": ("analyzers/dotnet/cs/Vendors.Sdk.Generators.dll" in files) == (name in WITH_GENERATOR),
        }
        yield from (f"Vendors.Sdk.{name}: check its {what}" for what, holds in checks.items() if not holds)


sys.exit("\n".join(faults(pathlib.Path(sys.argv[1]), sys.argv[2])) or 0)
