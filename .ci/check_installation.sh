#!/usr/bin/env bash
# Uses the zip and the installed library as a user would, from outside the checkout.
set -euo pipefail
root=$(cd "$(dirname "$0")/.." && pwd)
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

(cd "$root" && mvn -B -q -DskipTests install)
ls "$root"/fem-solvers/target/*-sources.jar "$root"/fem-solvers/target/*-javadoc.jar >/dev/null
mkdir "$scratch/a b"
cd "$scratch/a b"
unzip -q "$root"/fem-cli/target/equipath-*[0-9].zip
home=$(echo "$PWD"/equipath-*)

for jar in "$home"/lib/*.jar; do
  name=$(basename "$jar" | sed -E 's/-[0-9].*//')
  [[ $name == fem-* ]] || grep -q "\`$name\`" "$home/LICENCES.md" || { echo "No licence for $name"; exit 1; }
done

# The default Java, then any JDK 25 that the machine has, each in a German locale.
for jdk in "${JAVA_HOME:-}" /usr/lib/jvm/*25*; do
  [ -z "$jdk" ] || [ -d "$jdk" ] || continue
  export EQUIPATH_OPTS="-Duser.language=de -Duser.country=DE"
  JAVA_HOME=$jdk "$home/bin/equipath" verify 3.3 hinged-panel-12.7 --quiet 2>warnings
  JAVA_HOME=$jdk "$home/bin/equipath" run "$home/examples/lee-frame.inp" 2>>warnings | grep 'factor 1.877843'
  if grep -v '^The deck is read as' warnings; then exit 1; fi
done

[ -f "$home/equipath.jar.jsa" ]

for platform in linux-x86_64 linux-arm64 macosx-x86_64 macosx-arm64 windows-x86_64; do
  ls "$home"/lib/{openblas,javacpp}-*-$platform.jar >/dev/null
done

# The tutorial's commands, as the page has them. Winter's effective width gives 3,090 kN, good to about 10 %.
(cd "$home" && PATH=$home/bin:$PATH bash -e <(sed -n 's/^    \$ //p' docs/tutorial.md)) >printed
/usr/bin/python3 - "$home/examples/tutorial" <<'PYTHON'
import json, sys
peak, dented = (-json.load(open(f"{sys.argv[1]}/{run}/summary.json"))["peak_force"]["value"] for run in ("panel-results", "dent-10"))
assert abs(peak / 3090e3 - 1) < 0.1 and dented < peak, (peak, dented)
PYTHON

cd "$home/examples/extension"
mvn -B -q package
"$home/bin/equipath" run hencky.inp --plugin target/extension.jar | grep 'Limit point at load factor 36.78794'
"$home/bin/equipath" run saturating.inp --plugin target/extension.jar --quiet
grep ',0.761594' saturating-results/path.csv
java -cp "target/extension.jar:$home/equipath.jar" example.Demo >printed
grep -F 'Faults: []' printed
grep -F '1/e: 0.367879' printed
