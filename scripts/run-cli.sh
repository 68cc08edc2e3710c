# shellcheck shell=sh
# Sourced by the launchers, after find_jdk. run_cli JAR ARGUMENT... becomes the command.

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
main=io.github.chorba.cli.Main

# An ahead-of-time cache of loaded classes, which suits one jar and one JDK. A stale one is ignored.
# The sample is read often enough for the native library to load.
# shellcheck disable=SC2086,SC2154 # The flags are meant to split, and find_jdk sets $jdk.
train_cli() {
  sample=$jdk/lib/modules
  "$jdk/bin/java" $jvm_flags -XX:AOTCacheOutput="$1.$$.aot" -cp "$1" $main -a crc32 \
    "$sample" "$sample" "$sample" "$sample" "$sample" "$sample" </dev/null >/dev/null 2>&1 || :
  mv -f "$1.$$.aot" "$1.aot" 2>/dev/null || touch "$1.aot" 2>/dev/null || :
}

# shellcheck disable=SC2086,SC3013 # Every sh in use has -nt.
run_cli() {
  jar=$1
  shift
  if [ -w "${jar%/*}" ] && ! { [ "$jar.aot" -nt "$jar" ] && [ "$jar.aot" -nt "$jdk/release" ]; }; then
    train_cli "$jar"
  fi
  # The optimising compiler only takes CPU time from the readers, unless Java is what is timed.
  compilers=-XX:TieredStopAtLevel=1
  case " $* " in *" --tune "*) compilers= ;; esac
  progress=false
  [ ! -t 2 ] || progress=true
  # The JVM would take a closed descriptor 0 for a file of its own, and then checksum that.
  { true 3<&0; } 2>/dev/null || exec 0>/dev/null
  set -f
  exec "$jdk/bin/java" $jvm_flags $compilers -XX:AOTCache="$jar.aot" -Dchorba.progress=$progress \
    ${CHORBA_OPTS:-} -cp "$jar" $main "$@"
}
