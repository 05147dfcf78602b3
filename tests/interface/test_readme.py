"""The README's samples, as they stand there."""

import re
import subprocess

from headers import ROOT


def sample(language):
    (text,) = re.findall(rf"```{language}\n(.*?)```", (ROOT / "README.md").read_text(), flags=re.S)
    return text


def test_the_program_is_the_one_that_is_built():
    assert sample("c") == (ROOT / "examples_c/first_program.c").read_text()


def test_the_commands_install_and_run_it(tmp_path):
    commands = sample("sh").replace("$HOME", str(tmp_path))
    done = subprocess.run(["sh", "-ec", commands], cwd=ROOT, capture_output=True, text=True)
    assert done.stdout.endswith("\n4 triangles\n"), done.stderr
    (tmp_path / "survey.csv").write_text("x,y,z\n0,0,1\n4,0,2\n0,3,5\n")
    (command,) = re.findall(r"`(delhier survey.*?)`", (ROOT / "README.md").read_text())
    subprocess.run(["sh", "-ec", f".local/bin/{command}"], cwd=tmp_path, check=True)
    assert "v 0 3 5\n" in (tmp_path / "terrain.obj").read_text()


def test_links_lead_somewhere():
    for page in [ROOT / "README.md", *ROOT.glob("docs/*.md")]:
        for link in re.findall(r"\]\((?!http|#)([^)# ]+)[)#]", page.read_text()):
            assert (page.parent / link).exists(), f"{page.name}: {link}"
