# shellcheck shell=sh
# Sourced by the launchers. find_jdk sets $jdk to a Java home of version 25 or later.

is_recent_java_home() {
  [ -x "$1/bin/java" ] && [ -r "$1/release" ] || return 1
  while IFS='=".-' read -r key _ major _; do
    if [ "$key" = JAVA_VERSION ]; then
      [ "$major" -ge 25 ] 2>/dev/null
      return
    fi
  done <"$1/release"
  return 1
}

find_jdk() {
  for jdk in "${JAVA_HOME:-}" /usr/lib/jvm/* /usr/java/* /opt/java/* \
    /Library/Java/JavaVirtualMachines/*/Contents/Home \
    "${HOME:-}"/.sdkman/candidates/java/* "${HOME:-}"/.jdks/*; do
    is_recent_java_home "$jdk" && return 0
  done
  if on_path=$(command -v java); then
    jdk=$(dirname "$(dirname "$(readlink -f "$on_path")")")
    is_recent_java_home "$jdk" && return 0
  fi
  echo "chorba: JDK 25 or later is needed and none was found; install one or set JAVA_HOME" >&2
  return 1
}
