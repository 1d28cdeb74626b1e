"""Runs the third-party inputs in ../shared/inputs, which the repository does not hold."""

import csv
import json
import subprocess
import sys
import tempfile
from pathlib import Path

from checks import EQUIPATH, ROOT

INPUTS = ROOT.parent / "shared/inputs"

# Steps, iterations and restarts of the author's scripts.
SCRIPTS = {
    "input_Truss_2D_3members_model1": (50, 184, 4),
    "input_Truss_3D_12members": (100, 344, 0),
    "input_LeeFrame-nelem20": (50, 295, 0),
    "input_arch-215deg": (120, 843, 16),
    "input_Arch_semicircle-nelem50-sym": (400, 2320, 44),
    "input_Arch_semicircle-nelem50-unsym": (600, 4186, 152),
}


def run(model, out, *options, statuses=(0,)):
    done = subprocess.run([EQUIPATH, "run", model, "-o", out, "--quiet", *options])
    if done.returncode not in statuses:
        sys.exit(f"FAILED: {model} ended with status {done.returncode}")
    return json.loads((out / "summary.json").read_text())


def check_scripts(out):
    for model in sorted(INPUTS.glob("kadapa/input_*.txt")):
        if model.stem in SCRIPTS:
            summary = run(model, out, "--max-steps", str(SCRIPTS[model.stem][0]))
            if (summary["steps"], summary["iterations"], summary["restarts"]) != SCRIPTS[model.stem]:
                sys.exit(f"FAILED: {model} does not give the counts of the scripts")
        else:
            # Its moment makes the paper's arc length nearly load control, which stops at the peak.
            run(model, out, statuses=(1,) if model.stem == "input_Arch_model1" else (0,))
        # The plane truss has no path beyond load factor 0.5, where its top bar has zero length.
        run(model, out, "--method", "auto", "--max-steps", "25")


def check_decks(out):
    for deck in sorted(INPUTS.glob("decks/*.inp")):
        run(deck, out)
        if deck.stem == "pullout-c3d20r":
            nodes = {row["node"]: row for row in csv.DictReader((out / "nodes.csv").read_text().splitlines())}
            if abs(float(nodes["3"]["U3"]) - 2.7502) > 1e-4:
                sys.exit("FAILED: the pullout does not end where CalculiX does")


def check_public(out):
    """The decks that take seconds."""
    for name in ("amplitude-plate", "plane-strain-block", "two-sections", "wheel-riks", "stiffened-panel/eigen",
                 "general-section-plate", "laminated-panel", "stalk", "wheel-heated-spokes", "box/box"):
        if run(INPUTS / f"public/{name}.inp", out)["outcome"] != "end_reached":
            sys.exit(f"FAILED: {name} does not reach its end")


def check_meshes(out):
    """Each mesh must load as far as the complaint that nothing is made of it."""
    for mesh in sorted(INPUTS.glob("gmsh/*.msh")):
        deck = out / "mesh.inp"
        deck.write_text(f"*INCLUDE, INPUT={mesh}\n")
        done = subprocess.run([EQUIPATH, "run", deck], capture_output=True, text=True)
        if "has no section" not in done.stderr:
            sys.exit(f"FAILED: {mesh}: {done.stderr}")


if __name__ == "__main__":
    if not INPUTS.is_dir():
        print(f"Skipped: there is no {INPUTS}.")
        sys.exit()
    with tempfile.TemporaryDirectory() as name:
        check_scripts(Path(name))
        check_decks(Path(name))
        check_public(Path(name))
        check_meshes(Path(name))
    print("The shared inputs run.")
