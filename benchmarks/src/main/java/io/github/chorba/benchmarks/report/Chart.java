package io.github.chorba.benchmarks.report;

import java.util.List;
import java.util.Locale;

/** An SVG line chart of speed. */
final class Chart {
  private static final int WIDTH = 960;
  private static final int HEIGHT = 440;
  private static final int LEFT = 60;
  private static final int RIGHT = 690;
  private static final int TOP = 50;
  private static final int BOTTOM = 385;

  /** Okabe and Ito's colours, which colour-blind readers can tell apart. Dashes extend them. */
  private static final List<String> COLOURS =
      List.of("#D55E00", "#0072B2", "#009E73", "#CC79A7", "#E69F00", "#56B4E9", "#000000");

  private static final List<String> DASHES =
      List.of("", " stroke-dasharray='6 4'", " stroke-dasharray='2 3'");

  private final StringBuilder svg = new StringBuilder();
  private final String axis;
  private final List<String> ticks;
  private final double step;
  private final double ceiling;

  /** A line, with its speed in GB/s at each tick. */
  record Series(String label, List<Double> speeds) {}

  private Chart(String axis, List<String> ticks, List<Series> lines) {
    this.axis = axis;
    this.ticks = ticks;
    double fastest =
        lines.stream().flatMap(line -> line.speeds().stream()).max(Double::compare).orElseThrow();
    double magnitude = Math.pow(10, Math.floor(Math.log10(fastest / 4)));
    this.step = magnitude * (fastest / magnitude > 20 ? 5 : fastest / magnitude > 8 ? 2 : 1);
    this.ceiling = Math.ceil(fastest / step) * step;
  }

  static String of(String title, Race race, List<String> labels) {
    List<String> sizes =
        race.workloads().stream().filter(name -> Character.isDigit(name.charAt(0))).toList();
    List<Series> lines =
        labels.stream()
            .map(
                label ->
                    new Series(
                        label,
                        sizes.stream().map(size -> race.gigabytesPerSecond(label, size)).toList()))
            .toList();
    return of(title, "input size", sizes.stream().map(Table::nameOf).toList(), lines);
  }

  static String of(String title, String axis, List<String> ticks, List<Series> lines) {
    Chart chart = new Chart(axis, ticks, lines);
    chart.add(
        "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 %d %d' font-family='sans-serif' font-size='13'>",
        WIDTH, HEIGHT);
    chart.add("<rect width='%d' height='%d' fill='white'/>", WIDTH, HEIGHT);
    chart.add("<text x='%d' y='26' font-size='17' font-weight='bold'>%s</text>", LEFT, title);
    chart.axes();
    // The first series is drawn last, on top.
    for (int series = lines.size() - 1; series >= 0; series--) {
      chart.line(series, lines.get(series));
    }
    return chart.svg + "</svg>\n";
  }

  private void axes() {
    for (int tick = 0; tick * step <= ceiling * 1.001; tick++) {
      add("<path d='M%d %.1fH%d' stroke='#ddd'/>", LEFT, y(tick * step), RIGHT);
      add(
          "<text x='%d' y='%.1f' text-anchor='end'>%s</text>",
          LEFT - 8, y(tick * step) + 4, Table.number(tick * step, step < 1 ? 1 : 0));
    }
    for (int i = 0; i < ticks.size(); i++) {
      add(
          "<text x='%.1f' y='%d' text-anchor='middle' font-size='11'>%s</text>",
          x(i), BOTTOM + 20, ticks.get(i));
    }
    add(
        "<text x='%d' y='%d' text-anchor='middle'>%s</text>",
        (LEFT + RIGHT) / 2, HEIGHT - 12, axis);
    add(
        "<text transform='translate(16 %d) rotate(-90)' text-anchor='middle'>GB/s</text>",
        (TOP + BOTTOM) / 2);
  }

  private void line(int series, Series line) {
    String style =
        "fill='none' stroke-width='2.2' stroke='%s'%s"
            .formatted(
                COLOURS.get(series % COLOURS.size()),
                DASHES.get(series / COLOURS.size() % DASHES.size()));
    StringBuilder points = new StringBuilder();
    for (int i = 0; i < ticks.size(); i++) {
      points.append(String.format(Locale.ROOT, "%.1f,%.1f ", x(i), y(line.speeds().get(i))));
    }
    add("<polyline points='%s' %s/>", points.toString().strip(), style);
    add("<path d='M%d %dh26' %s/>", RIGHT + 16, TOP + 8 + 22 * series, style);
    add(
        "<text x='%d' y='%d' font-size='12'>%s</text>",
        RIGHT + 48, TOP + 12 + 22 * series, line.label());
  }

  /** Ticks stand at even distances. */
  private double x(int tick) {
    return LEFT + 15 + (RIGHT - LEFT - 30.0) * tick / (ticks.size() - 1);
  }

  private double y(double speed) {
    return BOTTOM - (BOTTOM - TOP) * speed / ceiling;
  }

  @SuppressWarnings("AnnotateFormatMethod") // The annotation would be a dependency for one method.
  private void add(String format, Object... values) {
    svg.append(String.format(Locale.ROOT, format, values)).append('\n');
  }
}
