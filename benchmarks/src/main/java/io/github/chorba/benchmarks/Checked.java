package io.github.chorba.benchmarks;

import java.util.HashSet;
import java.util.Set;
import org.openjdk.jmh.infra.BenchmarkParams;

/** Holds a contestant to the right result before it is timed. */
final class Checked {
  interface Result {
    long get() throws Throwable;
  }

  private static final Set<String> PASSED = new HashSet<>();

  private Checked() {}

  /** Checks each benchmark and set of parameters once, since rounds repeat them in one JVM. */
  static void once(BenchmarkParams params, Result expected, Result actual) throws Throwable {
    String what =
        params.getBenchmark() + params.getParamsKeys().stream().map(params::getParam).toList();
    if (!PASSED.contains(what) && expected.get() != actual.get()) {
      throw new IllegalStateException(what + " gives a wrong CRC");
    }
    PASSED.add(what);
  }

  static String methodOf(BenchmarkParams params) {
    return params.getBenchmark().substring(params.getBenchmark().lastIndexOf('.') + 1);
  }
}
