package io.github.chorba.benchmarks.report;

import io.github.chorba.benchmarks.Workload;
import io.github.chorba.benchmarks.report.Race.Effort;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** What selection by measurement reaches without the Zen 5 table, and without some instructions. */
record MaskedSuite(Effort effort, Page page, Targets targets) {
  private record Goal(int kibibytes, double crc32, double crc32c) {}

  private static final Map<Mask, List<Goal>> GOALS =
      Map.of(
          Mask.ZEN5, List.of(new Goal(16, 1.9, 1.8), new Goal(256, 2.4, 2.3)),
          Mask.VPCLMUL, List.of(new Goal(64, 5, 2.5)),
          Mask.AVX512, List.of(new Goal(256, 2.4, 1.8)),
          Mask.BOTH, List.of(new Goal(256, 2.0, 1.6)));

  void run() {
    List<String> workloads =
        new ArrayList<>(Race.sizes(1 << 10, 4 << 10, 16 << 10, 64 << 10, 256 << 10, 256 << 20));
    workloads.add(Workload.COLD);
    Table overJdk = new Table("Masked: speed / the JDK's", workloads);
    Table overPlain = new Table("Masked: speed / plain folding's", workloads);
    List<Contestant> field =
        List.of(
            Contestant.api("CRC-32", "chorba", "crc32"),
            Contestant.api("CRC-32C", "chorba", "crc32c"),
            Contestant.api("JDK CRC-32", "jdk", "crc32"),
            Contestant.api("JDK CRC-32C", "jdk", "crc32c"));
    for (Mask mask : Mask.OTHER_CPUS) {
      Race race = mask.race(effort, field, workloads);
      for (String crc : List.of("CRC-32", "CRC-32C")) {
        String row = "`" + mask.features() + "`: " + crc;
        overJdk.row(row, size -> Table.number(race.ratio(crc, "JDK " + crc, size), 2));
        overPlain.row(row, size -> Table.number(race.ratio(crc, Mask.PLAIN, size), 2));
        for (Goal goal : GOALS.getOrDefault(mask, List.of())) {
          targets.atLeast(
              row + " / JDK, " + goal.kibibytes() + " KiB",
              crc.equals("CRC-32") ? goal.crc32() : goal.crc32c(),
              race.ratio(crc, "JDK " + crc, "" + (goal.kibibytes() << 10)));
        }
        targets.worstOf(
            row + " / plain folding", 0.95, workloads, size -> race.ratio(crc, Mask.PLAIN, size));
      }
    }
    page.put("masked", overJdk + "\n" + overPlain);
  }
}
