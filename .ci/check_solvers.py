"""Every linear solver must give the same critical points on the thin panel of example 3.6."""

import json
import math
import os
import tempfile
from pathlib import Path

from checks import EQUIPATH, ROOT, require, run

# Two ranks on this machine only: shared memory for the data, loopback for the start.
MPIRUN = ("mpirun --allow-run-as-root --oversubscribe --bind-to none --host localhost:2 -np 2"
          " --mca pml ob1 --mca btl self,vader --mca oob_tcp_if_include lo").split()
MUMPS = ["--linear-solver", "mumps"]


def with_options(options):
    return {**os.environ, "EQUIPATH_OPTS": options, "OPENBLAS_NUM_THREADS": "1"}


def critical_loads(folder, launcher=(), options=(), java=""):
    run(*launcher, EQUIPATH, "verify", "hinged-panel-6.35", "--method", "auto", "-o", ".", *options, folder=folder, env=with_options(java))
    summary = json.loads((folder / "hinged-panel-6.35/summary.json").read_text())
    return [point["load_factor"] for point in summary["critical_points"]]


with tempfile.TemporaryDirectory() as name:
    folder = Path(name)
    builtin = critical_loads(folder)
    print("builtin", builtin)
    others = {
        "Java kernels": critical_loads(folder, java="-Dequipath.blas=java"),
        "MUMPS": critical_loads(folder, options=MUMPS),
        "MUMPS on two ranks": critical_loads(folder, MPIRUN, MUMPS),
    }
    for solver, loads in others.items():
        print(solver, loads)
        require(len(loads) == len(builtin) == 2 and all(math.isclose(a, b, rel_tol=1e-7) for a, b in zip(loads, builtin)), solver)

    # Plastic beams, a hybrid dielectric under a follower pressure, and branches, each to its critical points.
    for deck, *options in (["steel-frame"], ["dielectric-membrane", "--until-critical", "1"], ["star-dome", "--branches", "1"]):
        found = []
        for launcher, solver in (((), ()), ((), MUMPS), (MPIRUN, MUMPS)):
            run(*launcher, EQUIPATH, "run", ROOT / f"examples/{deck}.inp", "-o", deck, *options, *solver, folder=folder, env=with_options(""))
            found.append(json.loads((folder / deck / "summary.json").read_text())["critical_points"][0]["load_factor"])
        print(deck, found)
        require(all(math.isclose(load, found[0], rel_tol=1e-4) for load in found), deck)

    column = ROOT / "examples/imperfect-column.inp"
    require("1728.523" in run(*MPIRUN, EQUIPATH, "run", column, *MUMPS, folder=folder), "buckling on two ranks")
    (folder / "loose.inp").write_text(column.read_text().replace("41, 1\n", ""))
    require("is free to move" in run(EQUIPATH, "run", "loose.inp", *MUMPS, folder=folder, status=2), "a singular matrix")
    missing = run(EQUIPATH, "run", column, *MUMPS, folder=folder, status=2, env=with_options("-Dequipath.mumps=absent"))
    require("libmumps-seq-dev" in missing, missing)
