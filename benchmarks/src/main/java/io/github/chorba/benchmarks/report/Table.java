package io.github.chorba.benchmarks.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;

/** A Markdown table. */
final class Table {
  private final StringBuilder text = new StringBuilder();
  private final List<String> workloads;

  Table(String... headings) {
    this.workloads = List.of();
    heading(List.of(headings), "---");
  }

  /** A table with a column for each workload. */
  Table(String corner, List<String> workloads) {
    this.workloads = workloads;
    heading(cells(corner, Table::nameOf), "--:");
  }

  static Table ofSpeeds(String title, Race race, List<String> labels) {
    Table table = new Table(title + ", GB/s", race.workloads());
    labels.forEach(
        label -> table.row(label, workload -> number(race.gigabytesPerSecond(label, workload), 1)));
    return table;
  }

  static String number(double value, int decimals) {
    return String.format(Locale.ROOT, "%." + decimals + "f", value);
  }

  static String nameOf(String workload) {
    if (!Character.isDigit(workload.charAt(0))) {
      return workload;
    }
    long bytes = Long.parseLong(workload);
    return bytes % (1 << 20) == 0
        ? (bytes >> 20) + " MiB"
        : bytes % 1024 == 0 ? (bytes >> 10) + " KiB" : bytes + " B";
  }

  void row(String label, Function<String, String> byWorkload) {
    row(cells(label, byWorkload));
  }

  void row(List<String> cells) {
    text.append("| ").append(String.join(" | ", cells)).append(" |\n");
  }

  private List<String> cells(String first, Function<String, String> byWorkload) {
    List<String> cells = new ArrayList<>(List.of(first));
    workloads.forEach(workload -> cells.add(byWorkload.apply(workload)));
    return cells;
  }

  private void heading(List<String> cells, String alignment) {
    row(cells);
    text.append("|---|").append((alignment + "|").repeat(cells.size() - 1)).append('\n');
  }

  @Override
  public String toString() {
    return text.toString();
  }
}
