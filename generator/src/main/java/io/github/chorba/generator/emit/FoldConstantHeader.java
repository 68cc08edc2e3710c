package io.github.chorba.generator.emit;

import io.github.chorba.generator.Family;
import io.github.chorba.generator.Generator;

/** The constants of plain folding, against which CTest holds the library's own derivation. */
final class FoldConstantHeader {
  private static final int[] LANES = {1, 4, 16, 112};

  private FoldConstantHeader() {}

  static String text() {
    StringBuilder text =
        new StringBuilder(
            """

            /* The library derives these for any CRC when a model is set up. Its tests compare.
             * Columns: width, polynomial, n, then x^(128 n) and x^(128 n + 64) modulo P = G x^(64 - width). */
            #define FOLD_CONSTANTS\
            """);
    for (Family family : Family.values()) {
      Generator generator = family.generator();
      Generator scaled = new Generator(64, generator.polynomial() << (64 - generator.width()));
      for (int lanes : LANES) {
        text.append(
            " \\\n  {%d, 0x%X, %d, 0x%016X, 0x%016X},"
                .formatted(
                    generator.width(),
                    generator.polynomial(),
                    lanes,
                    scaled.powerOfX(128L * lanes),
                    scaled.powerOfX(128L * lanes + 64)));
      }
    }
    return text.append('\n').toString();
  }
}
