#!/usr/bin/env bash
# Programs written against a release must keep working. Needs a built checkout with its history.
set -euo pipefail
root=$(cd "$(dirname "$0")/.." && pwd)
releases=(37d8a74 d4d3fad)
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cd "$root"

mvn -B -q -N dependency:copy -DoutputDirectory="$scratch" \
  -Dartifact=com.github.siom79.japicmp:japicmp:0.23.1:jar:jar-with-dependencies

own_jars() { find "$1/fem-cli/target/lib" -name 'fem-*.jar' | paste -sd ';'; }

# Equipath's own jars are on it too, since a public class may extend one that is not compared.
class_path() { find "$1/fem-cli/target/lib" -name '*.jar' | paste -sd :; }

# Fails if the second checkout breaks anything that the first one published.
compare() {
  java -jar "$scratch"/japicmp-*.jar --only-incompatible --exclude '*.internal' \
    --old "$(own_jars "$1")" --old-classpath "$(class_path "$1")" \
    --new "$(own_jars "$2")" --new-classpath "$(class_path "$2")" \
    --error-on-binary-incompatibility --error-on-source-incompatibility >"$scratch/compared" 2>&1
}

for release in "${releases[@]}"; do
  if ! git cat-file -e "$release^{commit}" 2>/dev/null; then
    echo "Skipped: this checkout lacks the history, and so release $release"
    continue
  fi
  mkdir "$scratch/$release"
  git archive "$release" | tar -x -C "$scratch/$release"
  (cd "$scratch/$release" && mvn -B -q -Dmaven.test.skip -Dassembly.skipAssembly package)
  compare "$scratch/$release" "$root" || { cat "$scratch/compared"; exit 1; }
  echo "The API of release $release is kept"
done

# The API has grown since the first release, so the way back must be refused. If it is not, the
# comparison is blind, for example because its filter excludes too much.
first=$scratch/${releases[0]}
if [ -d "$first" ] && { compare "$root" "$first" || ! grep -q 'REMOVED METHOD' "$scratch/compared"; }; then
  cat "$scratch/compared"
  echo "FAILED: the comparison does not notice methods that are removed"
  exit 1
fi

clients=$root/../shared/released/clients
if [ ! -d "$clients" ]; then
  echo "Skipped: there is no folder of released clients"
  exit
fi
cd "$scratch"
for client in "$clients"/*.java; do
  echo "$(basename "$client")"
  java -cp "$root/fem-cli/target/lib/*" "$client" >printed 2>&1 || { cat printed; exit 1; }
done
