# What the launchers of the checkout and of the archive share. It is sourced, not run.

fail() {
  printf 'psep: %s\n' "$*" >&2
  exit 2
}

# Sets java to the JVM of JAVA_HOME or the PATH.
find_java() {
  if [ -n "${JAVA_HOME:-}" ]; then
    java=$JAVA_HOME/bin/java
    [ -x "$java" ] || fail "Java is missing: JAVA_HOME is $JAVA_HOME, which has no bin/java."
  else
    java=$(command -v java) ||
      fail "Java is missing. Install a JDK, version 17 or newer, and put it on the PATH."
  fi
}

check_java_version() {
  version=$("$java" -version 2>&1 | sed -n 's/.*version "\(1\.\)\{0,1\}\([0-9][0-9]*\).*/\2/p')
  [ "${version:-0}" -ge 17 ] || fail "psep needs Java 17 or newer, and $java is ${version:-unknown}."
}

# Records the classes of two small calls in a class-data archive, which halves later start-ups. If that
# fails the archive is left empty, so that it is neither used nor tried again. It is dumped from a
# class list without the lambdas of Commons Math's old interfaces, on which JDK 17's dump crashes.
make_archive() {
  check_java_version
  mkdir -p "$cache" 2>/dev/null && work=$(mktemp -d "$cache/work.XXXXXX" 2>/dev/null) || return 0
  printf 'distribution: normal\nn: [4, 8]\nverify: {walks: 1000}\n' >"$work/start.yaml"
  {
    PSEP_PLUGINS= "$java" -XX:DumpLoadedClassList="$work/all" -jar "$jar" \
      run "$work/start.yaml" --out "$work/out" &&
      PSEP_PLUGINS= "$java" -XX:DumpLoadedClassList="$work/more" -jar "$jar" \
        domain beta alpha=2 beta=5 &&
      awk '!/^@lambda-proxy.*commons\/math3/ { sub(/ id: [0-9]+$/, ""); if (!seen[$0]++) print }' \
        "$work/all" "$work/more" >"$work/classes" &&
      "$java" -Xshare:dump -XX:SharedClassListFile="$work/classes" -XX:ErrorFile="$work/error" \
        -XX:SharedArchiveFile="$work/new.jsa" -cp "$jar"
  } </dev/null >/dev/null 2>&1 || { rm -f "$work/new.jsa" && : >"$work/new.jsa"; }
  rm -f "$cache/$installation"-*.jsa
  mv -f "$work/new.jsa" "$archive" 2>/dev/null || : >"$archive"
  rm -rf "$work"
}

# Runs $jar, with the plugins of $home and the archive in $cache.
launch() {
  # Under the C locale Java cannot read a file name or an argument that is not ASCII. It falls back
  # on that locale if any variable names one that is not installed, of which `locale` complains.
  case $(locale charmap 2>&1) in
    *[!A-Za-z0-9_.-]* | ANSI* | *ASCII | 646 | "") export LC_ALL=C.UTF-8 ;;
  esac
  installation=$(printf '%s\n' "$jar" "$java" | cksum | tr -d ' \t')
  archive=$cache/$installation-$(ls -liLn "$jar" "$java" | cksum | tr -d ' \t').jsa
  [ -e "$archive" ] && [ -z "$(find "$jar" -newer "$archive")" ] || make_archive
  terminal=false
  [ -t 2 ] && terminal=true
  set -- -Dpsep.home="$home" -Dpsep.terminal=$terminal -jar "$jar" "$@"
  # The JVM's own notices would go to standard output, among the results.
  quiet="-Xlog:disable -Xlog:all=error:stderr"
  # The optimizing compiler waits until code has run long enough to repay it: by default it takes a
  # third of a short run's processor time. Vector code crawls without it, and so does not wait.
  jit="-XX:Tier4InvocationThreshold=300000 -XX:Tier4CompileThreshold=600000
    -XX:Tier4BackEdgeThreshold=600000 -XX:ProfileMaturityPercentage=0 -XX:CompileCommand=quiet"
  for vector in org.psep.internal.transforms.Vector jdk.incubator.vector. jdk.internal.vm.vector.; do
    jit="$jit -XX:CompileCommand=CompileThresholdScaling,$vector*::*,0.02"
  done
  options="$quiet $jit -XX:MaxRAMPercentage=60 ${PSEP_JAVA_OPTS:-}"
  set -f
  if [ -s "$archive" ]; then
    exec "$java" -XX:SharedArchiveFile="$archive" $options "$@"
  fi
  exec "$java" $options "$@"
}
