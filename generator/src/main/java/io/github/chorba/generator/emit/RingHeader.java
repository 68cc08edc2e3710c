package io.github.chorba.generator.emit;

import io.github.chorba.generator.Family;
import io.github.chorba.generator.Generator;
import io.github.chorba.generator.RingSchedule;
import java.util.Arrays;
import java.util.List;

/** One turn of a ring's loop, and the constants that fold its registers. */
final class RingHeader {
  private RingHeader() {}

  static String text(Family family, RingSchedule ring) {
    long[] weights =
        ring.weights(family.generator())
            .orElseThrow(() -> new IllegalStateException(ring + " does not compute " + family));
    StringBuilder text = new StringBuilder();
    text.append(
        """

        /* Schedule %s
         * FEED(t, a): register t ^= vector t ^ register a. XOR2 and XOR3 add registers to the first. */
        #define RING_%s_STEPS(FEED, XOR2, XOR3)\
        """
            .formatted(ring, family));
    for (int t = 0; t < RingSchedule.REGISTERS; t++) {
      text.append(" \\\n ");
      for (int stage = 0; stage < ring.stages().size(); stage++) {
        List<Integer> sources = ring.sources(stage, t);
        String operation = stage == 0 ? "FEED" : "XOR" + (sources.size() + 1);
        text.append(
            " %s(%d, %s)".formatted(operation, ring.register(stage, t), Text.commas(sources)));
      }
    }
    text.append(
        "\n\n/* What each register is multiplied by, modulo G, for two sizes of vector. */\n");
    for (int vectorBits : new int[] {128, 512}) {
      List<String> constants =
          Arrays.stream(weights)
              .mapToObj(w -> "0x%08X".formatted(evaluate(w, vectorBits, family.generator())))
              .toList();
      text.append(
          "#define RING_%s_WEIGHTS_%d \\\n  %s\n"
              .formatted(family, vectorBits, Text.wrapped(constants, ",", " \\\n  ")));
    }
    return text.toString();
  }

  /** Returns weight(x^vectorBits) mod G. */
  private static long evaluate(long weight, long vectorBits, Generator generator) {
    long sum = 0;
    for (long rest = weight; rest != 0; rest &= rest - 1) {
      sum ^= generator.powerOfX(vectorBits * Long.numberOfTrailingZeros(rest));
    }
    return sum;
  }
}
