# shellcheck shell=sh
# Sourced by the launchers, after find_jdk. run_cli SELF JAR ARGUMENT... becomes the command,
# where SELF is the path of this file.

# In the C locale a JVM cannot open its own jar or working directory if the path has an accent.
case ${LC_ALL:-${LC_CTYPE:-${LANG:-C}}} in
C | POSIX) export LC_ALL=C.UTF-8 ;;
esac

# Flags meant for other Java programs would clash with these. CHORBA_OPTS is for this one.
unset JAVA_TOOL_OPTIONS JDK_JAVA_OPTIONS _JAVA_OPTIONS

# The cache holds no machine code, which would crash if it were copied to an older CPU.
# For a quick start and a small heap. JVM messages would otherwise go among the checksums.
jvm_flags='--enable-native-access=ALL-UNNAMED -XX:+UseSerialGC -Xmn16m -XX:-UsePerfData
  -XX:+IgnoreUnrecognizedVMOptions -XX:+UnlockDiagnosticVMOptions -XX:ArchiveRelocationMode=0
  -XX:-AOTReplayTraining -XX:-AOTAdapterCaching -XX:-AOTStubCaching
  -Xlog:disable -XX:+DisplayVMOutputToStderr'

# make_cache JDK JAR makes an ahead-of-time cache of loaded classes, which suits one jar and one JDK.
# The command starts this as it exits. Only a finished cache goes beside the jar.
# shellcheck disable=SC2086,SC3013 # The flags are meant to split, and every sh in use has -nt.
make_cache() {
  cd / || return
  # The folder is also the lock, among commands that start before the cache is there.
  scratch=${TMPDIR:-/tmp}
  [ -w "$scratch" ] || scratch=${2%/*}
  work=$scratch/chorba-cache-$(id -u)-$(printf %s "$2" | cksum | tr ' ' -)
  [ -z "$(find "$work" -prune -mmin +10)" ] || rm -rf "$work"
  mkdir -m 700 "$work" || return
  new=$2.aot.new
  trap 'rm -rf "$work" "$new"' EXIT
  trap 'exit 1' HUP INT TERM
  : >"$work/begun"
  # An empty cache is ignored, and keeps a JVM that cannot make one from trying on every run.
  nice "$1/bin/java" $jvm_flags -XX:AOTCacheOutput="$work/cache" -cp "$2" \
    io.github.chorba.cli.StartUpCache || { [ $? -le 128 ] && : >"$work/cache"; } || return
  [ -f "$work/cache" ] || : >"$work/cache"
  [ "$2" -nt "$work/begun" ] || { cp "$work/cache" "$new" && mv -f "$new" "$2.aot"; }
}

# shellcheck disable=SC2086,SC2154,SC3013 # As above, and find_jdk sets $jdk.
run_cli() {
  cache_script=$1
  jar=$2
  shift 2
  if [ ! -w "${jar%/*}" ] || { [ "$jar.aot" -nt "$jar" ] && [ "$jar.aot" -nt "$jdk/release" ]; }; then
    cache_script=
  fi
  progress=false
  [ ! -t 2 ] || progress=true
  # The JVM would take a closed descriptor 0 for a file of its own, and then checksum that.
  { true 3<&0; } 2>/dev/null || exec 0>/dev/null
  set -f
  # The optimising compiler would only take CPU time from the readers.
  exec "$jdk/bin/java" $jvm_flags -XX:TieredStopAtLevel=1 -XX:AOTCache="$jar.aot" -Dchorba.progress=$progress \
    -Dchorba.cacheScript="$cache_script" ${CHORBA_OPTS:-} -cp "$jar" io.github.chorba.cli.Main "$@"
}
