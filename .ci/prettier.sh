#!/usr/bin/env bash
# Checks the format of the report's JavaScript, or with --write mends it. Needs Node.js and npm.
set -euo pipefail
cd "$(dirname "$0")/.."
npx --yes prettier@3.6.2 --config config/prettier.json "${1:---check}" 'fem-*/src/main/resources/**/*.js'
