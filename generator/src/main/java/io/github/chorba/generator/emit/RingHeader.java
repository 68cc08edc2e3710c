package io.github.chorba.generator.emit;

import io.github.chorba.generator.Family;
import io.github.chorba.generator.Generator;
import io.github.chorba.generator.RingMachine;
import io.github.chorba.generator.RingSchedule;
import java.util.ArrayList;
import java.util.List;

/** One turn of a ring's loop, and the constants that fold its registers. */
final class RingHeader {
  private static final int LANE_BITS = 128;

  private RingHeader() {}

  static String text(Family family, RingSchedule ring) {
    RingMachine machine =
        RingMachine.of(ring, family.generator())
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
    machine.parity().ifPresent(parity -> text.append(parityText(family, parity)));
    List<String> constants =
        machine.weights().stream()
            .map(w -> "0x%08X".formatted(evaluate(w, LANE_BITS, family.generator())))
            .toList();
    text.append("\n\n/* What each register of 128 bits is multiplied by, modulo G. */\n");
    text.append(
        "#define RING_%s_WEIGHTS \\\n  %s\n"
            .formatted(family, Text.wrapped(constants, ",", " \\\n  ")));
    return text.toString();
  }

  private static String parityText(Family family, RingMachine.Parity parity) {
    List<Integer> sources = parity.sources();
    List<String> sums = new ArrayList<>();
    sums.add("LAST_INPUT(%d, %d)".formatted(parity.spare(), sources.getFirst()));
    for (int i = 1; i < sources.size(); i += 2) {
      List<Integer> pair = sources.subList(i, Math.min(i + 2, sources.size()));
      sums.add("XOR%d(%d, %s)".formatted(pair.size() + 1, parity.spare(), Text.commas(pair)));
    }
    return """


        /* After each turn the parity vector, which borrows the spare register for this, takes these
         * sums. At the end it replaces that register. LAST_INPUT(to, a): to ^= vector 31 ^ register a. */
        #define RING_%s_SPARE %d
        #define RING_%1$s_PARITY(LAST_INPUT, XOR2, XOR3) \\
          %3$s\
        """
        .formatted(family, parity.spare(), String.join(" ", sums));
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
