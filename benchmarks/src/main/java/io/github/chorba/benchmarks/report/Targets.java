package io.github.chorba.benchmarks.report;

import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** Measurements beside what they were meant to reach. */
final class Targets {
  private final Table table = new Table("Work", "Target", "Measured", "Met");

  /** Ratios count to two decimals, which is already finer than the noise. */
  void atLeast(String work, double target, double measured) {
    add(
        work,
        Table.number(target, 2),
        Table.number(measured, 2),
        Math.round(100 * measured) >= Math.round(100 * target));
  }

  void worstOf(String work, double target, List<String> workloads, ToDoubleFunction<String> ratio) {
    String worst = workloads.stream().min(Comparator.comparingDouble(ratio)).orElseThrow();
    List<String> names = workloads.stream().map(Table::nameOf).toList();
    String where = names.size() > 3 ? "" : ", " + String.join(" and ", names);
    atLeast(
        work + where + (names.size() > 1 ? " (worst: " + Table.nameOf(worst) + ")" : ""),
        target,
        ratio.applyAsDouble(worst));
  }

  void atMost(String work, double target, double measured, String unit) {
    add(
        work,
        Table.number(target, 0) + " " + unit + " at most",
        Table.number(measured, 2) + " " + unit,
        measured <= target);
  }

  private void add(String work, String target, String measured, boolean met) {
    table.row(List.of(work, target, measured, met ? "yes" : "**no**"));
  }

  @Override
  public String toString() {
    return table.toString();
  }
}
