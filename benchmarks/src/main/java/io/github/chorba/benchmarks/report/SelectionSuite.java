package io.github.chorba.benchmarks.report;

import static io.github.chorba.benchmarks.KernelBenchmark.DEFAULT;

import io.github.chorba.Backend;
import io.github.chorba.Crc;
import io.github.chorba.CrcInfo;
import io.github.chorba.Kernel;
import io.github.chorba.benchmarks.report.Race.Effort;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.TreeSet;
import java.util.function.ToDoubleFunction;

/** The default against our own kernels, on both sides of every threshold and between them. */
record SelectionSuite(Effort effort, Page page, Targets targets) {
  void run() {
    Table table =
        new Table("CRC", "Sizes", "Worst default / best kernel", "Worst step at a threshold");
    double worstOverall = Double.MAX_VALUE;
    for (String algorithm : List.of("crc32", "crc32c", "crc64nvme")) {
      Crc crc = Crc.named(algorithm);
      crc.tune();
      CrcInfo info = crc.info();
      List<Long> thresholds =
          info.tiers().stream().map(CrcInfo.Tier::fromLength).filter(from -> from > 0).toList();
      TreeSet<Long> sizes =
          new TreeSet<>(
              List.of(
                  8L, 24L, 48L, 200L, 700L, 3000L, 5000L, 12_000L, 100_000L, 1L << 20, 64L << 20));
      thresholds.forEach(from -> sizes.addAll(List.of(from - 1, from)));
      List<String> rivals = rivals(crc);
      List<Contestant> field = new ArrayList<>(List.of(Contestant.kernel(DEFAULT, algorithm)));
      rivals.forEach(kernel -> field.add(Contestant.kernel(kernel, algorithm)));
      Race race = Race.run(effort, field, sizes.stream().map(Object::toString).toList());

      // Timed by name like its rivals, because the default's shorter call would flatter it.
      ToDoubleFunction<String> share =
          size -> race.ratioToFastest(info.kernelAt(Long.parseLong(size)), rivals, size);
      String worstSize =
          race.workloads().stream().min(Comparator.comparingDouble(share)).orElseThrow();
      double worst = share.applyAsDouble(worstSize);
      worstOverall = Math.min(worstOverall, worst);
      // Through one rival, so that a change in the machine's load between two sizes cancels.
      String yardstick = race.fastest(rivals, "700");
      double step =
          thresholds.stream()
              .mapToDouble(
                  from ->
                      race.ratio(DEFAULT, yardstick, "" + from)
                          / race.ratio(DEFAULT, yardstick, "" + (from - 1)))
              .min()
              .orElse(1);
      table.row(
          List.of(
              crc.name(),
              "" + sizes.size(),
              Table.number(worst, 2)
                  + " (`"
                  + race.fastest(rivals, worstSize)
                  + "` at "
                  + Table.nameOf(worstSize)
                  + ")",
              Table.number(step, 2)));
    }
    page.put("selection", table);
    targets.atLeast("Default / our best kernel, at the worst size", 0.95, worstOverall);
  }

  /** Where these run, the other kernels are at best level with them on short inputs. */
  private static List<String> rivals(Crc crc) {
    List<String> all =
        crc.kernels().stream()
            .filter(kernel -> kernel.backend() == Backend.NATIVE)
            .map(Kernel::name)
            .toList();
    return all.contains("pclmul_avx512")
        ? all.stream()
            .filter(name -> name.matches(".*avx512(_.*)?|pclmul_avx2|sse42_crc32|slicing_8"))
            .toList()
        : all;
  }
}
