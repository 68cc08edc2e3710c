package io.github.chorba.benchmarks.report;

import io.github.chorba.benchmarks.report.Race.Effort;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * This CPU with some features hidden from the library, and from the JDK where a flag can do that.
 *
 * @param folding the widest plain folding that is left
 */
record Mask(String features, String folding) {
  static final String PLAIN = "plain folding";

  static final Mask NONE = new Mask("", "pclmul_avx512");
  static final Mask ZEN5 = new Mask("zen5", "pclmul_avx512");
  static final Mask VPCLMUL = new Mask("zen5,vpclmul", "pclmul_avx");
  static final Mask AVX512 = new Mask("zen5,avx512", "pclmul_avx2");
  static final Mask BOTH = new Mask("zen5,vpclmul,avx512", "pclmul_avx");
  static final List<Mask> OTHER_CPUS = List.of(ZEN5, VPCLMUL, AVX512, BOTH);

  /** A CRC that is pinned to plain folding, so that it is called just as the others are. */
  static final String PINNED = "CRC-32/JAMCRC";

  Map<String, String> environment() {
    return Map.of("CHORBA_DISABLE_CPU_FEATURES", features);
  }

  /** Races the contestants beside {@link #PLAIN}. */
  Race race(Effort effort, List<Contestant> contestants, List<String> workloads) {
    List<Contestant> field = new ArrayList<>(contestants);
    field.add(Contestant.api(PLAIN, "chorba", PINNED));
    List<String> flags = new ArrayList<>(List.of("-Dchorba.kernel=" + PINNED + ":" + folding));
    if (!folding.equals(NONE.folding)) {
      flags.add("-XX:UseAVX=2");
    }
    return Race.run(effort, field, workloads, environment(), flags);
  }
}
