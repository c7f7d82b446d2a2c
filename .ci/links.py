#!/usr/bin/env python3
"""Checks that each relative link in the Markdown files leads to a file, and to a heading where it names one."""
import pathlib
import re
import subprocess
import sys

CODE = re.compile(r"^```.*?^```", re.M | re.S)
LINK = re.compile(r"\]\((?!https?:)([^)#\s]*)(?:#([^)\s]+))?\)")


def prose(path):
    return CODE.sub("", path.read_text(encoding="utf-8"))


def anchors(path):
    headings = re.findall(r"^#+ (.*)$", prose(path), re.M)
    return {re.sub(r"[^\w\- ]", "", heading.lower()).replace(" ", "-") for heading in headings}


def faults():
    listed = subprocess.check_output(["git", "ls-files", "--cached", "--others", "--exclude-standard", "*.md"], text=True)
    for page in map(pathlib.Path, listed.splitlines()):
        for file, anchor in LINK.findall(re.sub(r"`[^`\n]*`", "", prose(page))):
            target = page.parent / file if file else page
            if not target.exists() or (anchor and anchor not in anchors(target)):
                yield f"{page}: nothing is at {file}#{anchor}"


sys.exit("\n".join(faults()) or 0)
