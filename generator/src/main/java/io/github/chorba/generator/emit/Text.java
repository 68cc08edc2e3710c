package io.github.chorba.generator.emit;

import java.util.List;
import java.util.stream.Collectors;

/** Layout of generated source. */
final class Text {
  private static final int WIDTH = 96;

  private Text() {}

  static String commas(List<?> items) {
    return items.stream().map(Object::toString).collect(Collectors.joining(", "));
  }

  /** Joins items with {@code separator} and a space, or with {@code lineBreak} at the margin. */
  static String wrapped(List<String> items, String separator, String lineBreak) {
    StringBuilder text = new StringBuilder();
    int column = lineBreak.length();
    for (String item : items) {
      if (!text.isEmpty()) {
        boolean fits = column + item.length() < WIDTH;
        text.append(separator).append(fits ? " " : lineBreak);
        column = fits ? column + separator.length() + 1 : lineBreak.length();
      }
      text.append(item);
      column += item.length();
    }
    return text.toString();
  }
}
