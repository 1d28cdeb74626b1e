"""Runs every deck of Debian's calculix-ccx-test, and compares those that Equipath takes with ccx."""

import csv
import gzip
import json
import math
import os
import re
import subprocess
import sys
import tempfile
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from checks import EQUIPATH

REQUIRED = set(
    "achtel2 achtelcas achteld achtelg achtelp beam10p beam20p beam8p beam8b beamb beamd beamnh"
    " beamnld beamnlmpc beamnlp beampset spring1".split()
)
DISPLACEMENT_TOLERANCE = 1e-4
BUCKLING_TOLERANCE = 1e-3

# Decks whose element differs from that of ccx; docs/elements.md says how.
DISCRETISATION = {
    "planestress3": 0.03, "b31": 0.005, "beamlin": 0.02, "section": 0.005, "solidshell2": 0.03,
    "simplebeampipe1": 0.02, "simplebeampipe2": 0.02,
    # One element for each plate
    "shell2": 0.4, "shellbeam": 0.4,
}

# Where ccx's bricks are far from beam theory, or nothing but a rotation moves: node, column, value.
BEAM_THEORY = {
    "beamtor": ("4", "UR1", 0.005 * 2 / (210000 / 2.6 * 0.2037 * 0.08 * 0.05**3)),
    "simplebeampipe4": ("1", "UR3", 10 / (1e7 / 2.6 * math.pi / 2 * (0.11**4 - 0.1**4))),
    "simplebeam": ("1", "U1", 1000 / (3 * 1e7 * 0.25**4 / 12)),
    **{f"rot{i}": ("5", "UR3", 1e-3 * 0.4 / (210000 * 0.03 * 0.015**3 / 12)) for i in (1, 2, 3)},
}


def unpack(folder):
    listing = subprocess.check_output(["dpkg", "-L", "calculix-ccx-test"], text=True)
    for path in map(Path, listing.splitlines()):
        if path.is_file() and path.parent.name == "test":
            data = path.read_bytes()
            packed = path.suffix == ".gz"
            (folder / (path.stem if packed else path.name)).write_bytes(gzip.decompress(data) if packed else data)


def run_ccx(deck, nodes):
    """Runs a copy of the deck that also prints all displacements, and returns the .dat file."""
    text = deck.read_text(encoding="latin-1")
    everything = "*NSET,NSET=COMPARED\n" + "".join(f"{node},\n" for node in nodes)
    text = re.sub(r"(?im)^\*STEP", lambda step: everything + step[0], text, count=1)
    text = re.sub(r"(?im)^\*END ?STEP", "*NODE PRINT,NSET=COMPARED,GLOBAL=YES\nU\n*END STEP", text)
    # By default ccx accepts a residual of 0.5 %, and one deck asks for an iterative solver.
    text = re.sub(r"(?im)^\*STATIC", "*CONTROLS,PARAMETERS=FIELD\n1e-7,1e-7\n*STATIC", text)
    text = re.sub(r"(?i), *SOLVER=ITERATIVE.*", "", text)
    # Its fully integrated S8 locks on these coarse meshes.
    text = re.sub(r"(?i)TYPE=S8\b", "TYPE=S8R", text)
    job = deck.with_name("ccx-" + deck.name)
    job.write_text(text, encoding="latin-1")
    subprocess.run(["ccx", job.stem], cwd=deck.parent, capture_output=True, timeout=300, check=True)
    return job.with_suffix(".dat").read_text()


def displacement_error(ours, dat):
    table = dat.split("for set COMPARED")[-1].split("\n\n")[1]
    theirs = {row[0]: [float(x) for x in row[1:4]] for row in map(str.split, table.splitlines())}
    largest = max(abs(x) for row in theirs.values() for x in row)
    return max(abs(float(ours[node][f"U{i + 1}"]) - row[i]) for node, row in theirs.items() for i in range(3)) / largest


def buckling_error(ours, dat):
    table = dat.split("B U C K L I N G   F A C T O R   O U T P U T")[1]
    theirs = [float(x) for x in re.findall(r"(?m)^ +\d+ +(\S+) *$", table)]
    return max(abs(a / b - 1) for a, b in zip(ours, theirs, strict=True))


def judge(deck):
    """Returns the verdict, one of matches, refused and FAILS, and the evidence."""
    out = deck.with_suffix(".out")
    run = subprocess.run([EQUIPATH, "run", deck, "-o", out, "--quiet"], capture_output=True, text=True, timeout=120)
    if run.returncode == 2 and deck.stem not in REQUIRED and re.search(r"(?m)^error: \S+:\d+: ", run.stderr):
        return "refused", run.stderr.split("error: ")[1].splitlines()[0].replace(f"{deck.parent}/", "")
    if run.returncode != 0:
        return "FAILS", run.stderr
    with open(out / "nodes.csv", newline="") as table:
        nodes = {row["node"]: row for row in csv.DictReader(table)}
    if deck.stem in BEAM_THEORY:
        node, column, value = BEAM_THEORY[deck.stem]
        error = abs(float(nodes[node][column]) / value - 1)
        return "matches" if error <= 1e-3 else "FAILS", f"{error:.1e} from beam theory"
    factors = json.loads((out / "summary.json").read_text())["buckling_factors"]
    dat = run_ccx(deck, nodes)
    error = buckling_error(factors, dat) if factors else displacement_error(nodes, dat)
    tolerance = BUCKLING_TOLERANCE if factors else DISCRETISATION.get(deck.stem, DISPLACEMENT_TOLERANCE)
    return "matches" if error <= tolerance else "FAILS", f"{error:.1e}"


def main():
    with tempfile.TemporaryDirectory() as name:
        unpack(Path(name))
        decks = sorted(Path(name).glob("*.inp"))
        with ThreadPoolExecutor(os.cpu_count()) as pool:
            verdicts = dict(zip((deck.stem for deck in decks), pool.map(judge, decks)))
    for deck, (verdict, evidence) in verdicts.items():
        if verdict != "refused" or "--all" in sys.argv:
            print(f"{deck:20} {verdict:8} {evidence}")
    counts = {kind: [v for v, _ in verdicts.values()].count(kind) for kind in ("matches", "refused", "FAILS")}
    print(counts)
    if counts["FAILS"] or not REQUIRED <= verdicts.keys():
        sys.exit("The decks of calculix-ccx-test do not all match or get refused.")


if __name__ == "__main__":
    main()
