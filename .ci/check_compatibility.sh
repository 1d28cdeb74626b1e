#!/usr/bin/env bash
# Programs written against a release must keep working. Needs a built checkout with its history.
set -euo pipefail
root=$(cd "$(dirname "$0")/.." && pwd)
releases=(37d8a74)
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cd "$root"

mvn -B -q -N dependency:copy -DoutputDirectory="$scratch" \
  -Dartifact=com.github.siom79.japicmp:japicmp:0.23.1:jar:jar-with-dependencies

# Lists the jars of a checkout that match, or with -not do not match, Equipath's own.
jars() { find "$1/fem-cli/target/lib" -name '*.jar' "${@:3}" -name 'fem-*' | paste -sd "$2"; }

for release in "${releases[@]}"; do
  if ! git cat-file -e "$release^{commit}" 2>/dev/null; then
    echo "Skipped: this checkout lacks the history, and so release $release"
    continue
  fi
  mkdir "$scratch/$release"
  git archive "$release" | tar -x -C "$scratch/$release"
  (cd "$scratch/$release" && mvn -B -q -Dmaven.test.skip -Dassembly.skipAssembly package)
  java -jar "$scratch"/japicmp-*.jar --only-incompatible --exclude '*.internal' \
    --old "$(jars "$scratch/$release" ';')" --old-classpath "$(jars "$scratch/$release" : -not)" \
    --new "$(jars "$root" ';')" --new-classpath "$(jars "$root" : -not)" \
    --error-on-binary-incompatibility --error-on-source-incompatibility
done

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
