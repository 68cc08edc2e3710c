package io.github.chorba.benchmarks.report;

import io.github.chorba.Backend;
import io.github.chorba.Crc;
import io.github.chorba.benchmarks.report.Race.Effort;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** What scripts/benchmark runs, from the project's root. */
public final class Report {
  private static final List<String> SPEED_PARTS =
      List.of("crc32", "crc32c", "crc64nvme", "twin", "chunks", "selection", "jvm", "command");

  private Report() {}

  public static void main(String[] args) throws IOException {
    boolean quick = List.of(args).contains("--quick");
    List<String> parts = List.of(args).stream().filter(arg -> !arg.equals("--quick")).toList();
    if (parts.equals(List.of("paper"))) {
      Effort effort = quick ? new Effort(1, 10) : new Effort(2, 10);
      List<String> sizes = Race.sizes(64 << 10, 1 << 20, 16 << 20, 128 << 20, 256 << 20, 512 << 20);
      new PaperSuite(effort, quick ? sizes.subList(0, 3) : sizes, page("paper.md", !quick, effort))
          .run();
    } else if (SPEED_PARTS.containsAll(parts)) {
      Effort effort = quick ? new Effort(2, 10) : new Effort(8, 10);
      speed(
          parts.isEmpty() ? SPEED_PARTS : parts,
          effort,
          page("performance.md", !quick && parts.isEmpty(), effort));
    } else {
      System.err.println(
          "usage: scripts/benchmark [--quick] [paper | vectors | PART...], with parts from "
              + SPEED_PARTS);
      System.exit(2);
    }
  }

  private static void speed(List<String> parts, Effort effort, Page page) throws IOException {
    Targets targets = new Targets();
    PeerSuite peers = new PeerSuite(effort, page, targets);
    ProbeSuite probes = new ProbeSuite(effort.rounds(), page, targets);
    for (String part : parts) {
      switch (part) {
        case "twin" ->
            SPEED_PARTS
                .subList(0, 3)
                .forEach(algorithm -> peers.twin(algorithm, titleOf(algorithm)));
        case "chunks" -> peers.chunks();
        case "selection" -> new SelectionSuite(effort, page, targets).run();
        case "jvm" -> {
          probes.firstCrc();
          probes.allocation();
          probes.safepoints();
        }
        case "command" -> probes.command();
        default -> peers.nativeBackend(part, titleOf(part));
      }
    }
    page.put("targets", targets);
  }

  private static String titleOf(String algorithm) {
    return algorithm.equals("crc32")
        ? "CRC-32"
        : algorithm.equals("crc32c") ? "CRC-32C" : "CRC-64/NVME";
  }

  /** Only a whole, full run rewrites the manual. Any other fills in a copy. */
  private static Page page(String name, boolean publish, Effort effort) throws IOException {
    Path file = Path.of("docs", name);
    if (!publish) {
      Path copy = Files.createDirectories(Path.of("benchmarks/target/report")).resolve(name);
      file = Files.writeString(copy, Files.readString(file));
    }
    System.err.println("writing " + file);
    Page page = new Page(file);
    page.put(
        "machine",
        "Measured on %s with %d cores, features `%s`, and JDK %s, in %s."
            .formatted(
                cpu(),
                Runtime.getRuntime().availableProcessors(),
                String.join(" ", Crc.CRC32.using(Backend.NATIVE).info().cpuFeatures()),
                System.getProperty("java.version"),
                effort));
    return page;
  }

  private static String cpu() throws IOException {
    List<String> facts =
        Files.readAllLines(Path.of("/proc/cpuinfo")).stream()
            .filter(line -> line.matches("(model name|cpu family|model|CPU part)\\s*:.*"))
            .map(line -> line.replaceAll("\\s*:\\s*", " ").replace("model name ", ""))
            .distinct()
            .toList();
    return String.join(", ", facts.reversed());
  }
}
