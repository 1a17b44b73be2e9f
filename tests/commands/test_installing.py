"""The wheel outside the checkout, and the Makefile's choice of what to build."""

import json
import os
import shutil
import subprocess
import sys
import time
import zipfile
from pathlib import Path

import docx
import pytest
from support import DARTER, QUICK, ROOT, RPA, write

CHECK = [*RPA, "check", "bull_trout", "--scenario", "small", "--json", "--no-figures"]


def writes_a_french_report(env):
    write("darter.yaml", DARTER + QUICK)
    line = [*RPA, "report", "darter.yaml", "--language", "fr", "--no-figures", "--out", "rapport"]
    subprocess.run(line, env=env, check=True, capture_output=True)
    texts = [paragraph.text for paragraph in docx.Document("rapport/report.docx").paragraphs]
    page = Path("rapport/report.html").read_text(encoding="utf-8")
    return {"Avis", "Références"} <= set(texts) and '<html lang="fr">' in page


@pytest.mark.skipif(not shutil.which("git"), reason="git is not installed")
def test_installed_from_a_git_url_it_writes_a_french_report(here):
    for name in ("src", "species"):
        shutil.copytree(ROOT / name, f"origin/{name}", ignore=shutil.ignore_patterns("__pycache__"))
    for name in ("pyproject.toml", "README.md", ".gitignore"):
        shutil.copy(ROOT / name, "origin")
    git = ["git", "-C", "origin", "-c", "user.name=Test", "-c", "user.email=test@example.org"]
    for step in (["init"], ["add", "."], ["commit", "--no-gpg-sign", "-m", "All"]):
        subprocess.run([*git, *step], check=True, capture_output=True)
    install = [sys.executable, "-m", "pip", "install", "--no-deps", "--no-index", "--no-compile"]
    install += ["--no-build-isolation", "--target", "site", f"git+{(here / 'origin').as_uri()}"]
    subprocess.run(install, check=True, capture_output=True)
    env = os.environ | {"PYTHONPATH": str(here / "site")}
    where = [sys.executable, "-c", "import rpa; print(rpa.__file__)"]
    assert subprocess.check_output(where, env=env, text=True).startswith(str(here / "site"))
    assert writes_a_french_report(env)


def test_the_wheel_runs_a_bundled_species_and_speaks_french_where_nothing_can_be_cached(here):
    build = [sys.executable, "-m", "build", "--wheel", "--no-isolation", "--outdir", here, ROOT]
    subprocess.run(build, check=True, capture_output=True)
    zipfile.ZipFile(next(here.glob("*.whl"))).extractall("site")
    # Files in the place of the cache folders close them even to a superuser.
    write("site/rpa/engine/__pycache__", "")
    closed = dict.fromkeys(["HOME", "XDG_CACHE_HOME"], str(write("home", "").resolve()))
    env = os.environ | closed | {"PYTHONPATH": str(here / "site")}
    result = json.loads(subprocess.run(CHECK, env=env, check=True, capture_output=True).stdout)
    assert result["run"]["folder"] == "<bundled>"
    assert writes_a_french_report(env)


@pytest.mark.skipif(not shutil.which("make"), reason="make is not installed")
def test_make_redoes_only_what_changed(cli, here):
    def planned():
        env = {"PATH": os.environ["PATH"]}
        plan = subprocess.run(["make", "-n"], capture_output=True, text=True, check=True, env=env)
        return [row.split()[2] for row in plan.stdout.splitlines() if "--depfile" in row]

    def touch(path):
        os.utime(write(path, (here / path).read_bytes() if (here / path).exists() else ""))

    shutil.copy(ROOT / "Makefile", here)
    for path in ("pyproject.toml", ".venv/installed", "src/rpa/model/model.py", "species/b.yaml"):
        touch(path)
    write("species/my fish.csv", "tl,weight\n40,0.6\n50,1.3\n60,2.1\n")
    write("species/a.yaml", DARTER + QUICK + "weight: {data: my fish.csv}")
    assert planned() == ["species/a.yaml", "species/b.yaml"]
    cli("report species/a.yaml --no-figures --depfile outputs/a/.data.d")
    touch("outputs/b/report/report.html")
    assert planned() == []
    time.sleep(0.05)
    touch("species/my fish.csv")
    touch("species/c.yaml")
    assert planned() == ["species/a.yaml", "species/c.yaml"]
    touch("src/rpa/model/model.py")
    assert len(planned()) == 3
