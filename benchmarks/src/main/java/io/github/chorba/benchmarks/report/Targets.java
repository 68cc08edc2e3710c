package io.github.chorba.benchmarks.report;

import java.util.List;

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
