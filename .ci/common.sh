# shellcheck shell=bash
# Sourced by every step. It moves to the project's root and gives the step a scratch folder.
set -euo pipefail
shopt -s inherit_errexit
cd "$(dirname "${BASH_SOURCE[0]}")/.."
# shellcheck source=scripts/find-jdk.sh
. scripts/find-jdk.sh
find_jdk

scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
# Tools and other Debian systems, which outlive a run because they take a while to unpack.
export roots=${XDG_CACHE_HOME:-$HOME/.cache}/chorba-ci
export actionlint=$roots/actionlint-1.6.0
version=$(sed -n 's|^  <version>\(.*\)</version>|\1|p' pom.xml)
export version

fail() {
  echo "FAILED: $*" >&2
  exit 1
}

# expect OUTPUT COMMAND...
expect() {
  local wanted=$1 actual
  shift
  actual=$("$@")
  [[ $actual == "$wanted" ]] || fail "$* printed '$actual', not '$wanted'"
}

# Shows a command's output only if it fails.
quietly() {
  "$@" >"$scratch/log" 2>&1 || {
    tail -n 80 "$scratch/log"
    fail "$*"
  }
}

# shellcheck disable=SC2154 # find_jdk sets $jdk.
mvn25() {
  JAVA_HOME=$jdk mvn -B -ntp "$@"
}

# copy_sources FOLDER gives a fresh checkout of the working tree.
copy_sources() {
  mkdir -p "$1"
  git ls-files -zco --exclude-standard | tar -c --null -T - | tar -x -C "$1"
}

# Lists the functions of the C header on standard input.
declared_functions() {
  sed -n 's/^CHORBA_API .*[ *]\(chorba_[a-z0-9_]*\)(.*/\1/p' | sort
}
