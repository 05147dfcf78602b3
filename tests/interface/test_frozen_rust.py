"""The Rust interface only gains. It is read from `cargo doc`, which shows what users can name."""

import os
import re
import subprocess

import pytest
from bs4 import BeautifulSoup
from frozen import check_only_gains
from headers import ROOT

# The automatic traits that stable Rust can name.
AUTOMATIC = {"Send", "Sync", "Unpin", "UnwindSafe", "RefUnwindSafe"}


@pytest.fixture(scope="module")
def pages():
    """The folder of the documentation. Any warning fails its build."""
    command = ["cargo", "doc", "--quiet", "--locked", "--no-deps", "--all-features"]
    target = ROOT / os.environ.get("CARGO_TARGET_DIR", "target")
    subprocess.run(command, cwd=ROOT, env={**os.environ, "RUSTDOCFLAGS": "-D warnings"}, check=True)
    return target / "doc/delhier"


def read(path):
    return BeautifulSoup(path.read_text(), "html.parser")


def one_line(element):
    """Its text, the same however rustdoc breaks the lines."""
    for note in element.select(".tooltip, summary"):
        note.decompose()
    text = re.sub(r"//.*", "", element.get_text())
    text = " ".join(re.sub(r"\bwhere\b", " where ", text).split())
    return re.sub(r"\( |,? \)|,(?= \}|$)", lambda match: match[0].strip(", "), text)


def declaration_facts(page):
    """Users may list every member of an exhaustive type, so it is frozen whole."""
    declaration = one_line(page.select_one(".item-decl"))
    is_sealed_trait = declaration.startswith("pub trait") and "Sealed" in declaration
    if not (declaration.startswith("#[non_exhaustive]") or is_sealed_trait):
        return [declaration]
    members = page.select(".structfield code, .variant .code-header, .methods .code-header")
    return [declaration.split(" {")[0], *map(one_line, members)]


def implementation_facts(page):
    for part in page.select("#blanket-implementations-list, #deref-methods"):
        part.decompose()
    for block in page.select("#implementations-list > details"):
        heading, *members = map(one_line, block.select(".code-header"))
        yield from (f"{heading}: {member}" for member in members)
        block.decompose()
    for heading in page.select(".impl > .code-header"):
        is_automatic = heading.find_parent(id="synthetic-implementations-list")
        trait = re.search(r"(!?\w+)(<.*>)? for ", one_line(heading))
        if not is_automatic or trait[1] in AUTOMATIC:
            yield one_line(heading)


def test_the_rust_interface_only_gains(pages):
    facts = []
    for link in read(pages / "all.html").select(".all-items a"):
        page = read(pages / link["href"])
        listed = [*declaration_facts(page), *implementation_facts(page)]
        facts += [f"{link.get_text()} | {fact}" for fact in listed]
    check_only_gains("frozen_rust.txt", facts)
