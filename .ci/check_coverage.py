"""Each library module's own tests must reach 70 % of its lines. Run `mvn verify -Pcoverage` first."""

import csv
import sys

from checks import ROOT

MODULES = ["fem-core", "fem-elements", "fem-solvers", "fem-io"]
LEAST_SHARE = 0.70


def reached_and_total(module):
    report = ROOT / module / "target/site/jacoco/jacoco.csv"
    if not report.exists():
        sys.exit(f"FAILED: {module} has no report from JaCoCo")
    with report.open(newline="") as file:
        classes = list(csv.DictReader(file))
    reached = sum(int(row["LINE_COVERED"]) for row in classes)
    return reached, reached + sum(int(row["LINE_MISSED"]) for row in classes)


short = []
for module in MODULES:
    reached, total = reached_and_total(module)
    print(f"{module:<15} {reached / total:6.1%}  {reached} of {total} lines")
    if reached < LEAST_SHARE * total:
        short.append(module)
if short:
    sys.exit(f"FAILED: below {LEAST_SHARE:.0%} in {', '.join(short)}. See target/site/jacoco there")
