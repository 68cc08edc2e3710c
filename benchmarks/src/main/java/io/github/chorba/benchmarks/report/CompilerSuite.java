package io.github.chorba.benchmarks.report;

import io.github.chorba.benchmarks.BuildBenchmark;
import io.github.chorba.benchmarks.report.Race.Effort;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * Clang's build of the default kernels beside GCC's, since some platforms' binaries are Clang's.
 */
record CompilerSuite(Effort effort, Page page, Targets targets) {
  private static final String GCC = "gcc";
  private static final String CLANG = "clang-19";
  private static final List<String> CRCS =
      List.of("CRC-32", "CRC-32C", "CRC-64/NVME", "CRC-16/T10-DIF");

  void run() {
    List<Contestant> field = new ArrayList<>();
    for (String compiler : List.of(GCC, CLANG)) {
      String library = build(compiler);
      for (String crc : CRCS) {
        field.add(
            new Contestant(
                compiler + crc,
                BuildBenchmark.class.getName() + ".run",
                List.of("library=" + library, "algorithm=" + crc)));
      }
    }
    List<String> sizes = Race.sizes(64, 1 << 10, 4 << 10, 16 << 10, 256 << 10);
    Race race = Race.run(effort, field, sizes);
    Table table = new Table("Clang 19's speed / GCC's", sizes);
    for (String crc : CRCS) {
      ToDoubleFunction<String> ratio = size -> race.ratio(CLANG + crc, GCC + crc, size);
      table.row(crc, size -> Table.number(ratio.applyAsDouble(size), 2));
      targets.worstOf("Clang / GCC, " + crc, 0.9, sizes, ratio);
    }
    page.put("compilers", table);
  }

  private static String build(String compiler) {
    String folder = "benchmarks/target/" + compiler;
    Commands.run(List.of("cmake", "-S.", "-B" + folder, "-DCMAKE_C_COMPILER=" + compiler));
    Commands.run(List.of("cmake", "--build", folder, "--target", "chorba", "--parallel", "2"));
    return folder + "/native/libchorba.so";
  }
}
