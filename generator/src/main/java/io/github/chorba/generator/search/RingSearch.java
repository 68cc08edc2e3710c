package io.github.chorba.generator.search;

import static io.github.chorba.generator.RingSchedule.REGISTERS;

import io.github.chorba.generator.Generator;
import io.github.chorba.generator.RingMachine;
import io.github.chorba.generator.RingSchedule;
import io.github.chorba.generator.RingSchedule.Stage;
import io.github.chorba.generator.RingSchedule.Tap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;

/**
 * Finds ring schedules at random.
 *
 * <p>With the stages as a matrix M(z) of delays, det(I + M(z)) must equal the reversed generator.
 * The determinant is linear in the last row, so the other rows are drawn and the last stage's two
 * taps are looked up among the shifted cofactors.
 */
public final class RingSearch {
  private final Generator generator;
  private final long reversedGenerator;
  private final int stageCount;
  private final int minDelay;
  private final SplittableRandom random;
  private final int[] lengths;
  private final Tap[][] taps;
  private final long[] minors;
  private final Tap[] choices = new Tap[REGISTERS];
  private final long[] effects = new long[REGISTERS];
  private int choiceCount;

  /** Longer delays leave the CPU more independent work, and make schedules rarer. */
  public RingSearch(Generator generator, int stageCount, int minDelay, long seed) {
    if (generator.width() != REGISTERS) {
      throw new IllegalArgumentException("a ring of 32 registers needs a generator of width 32");
    }
    if (stageCount < 3 || stageCount > 8 || minDelay < 1 || stageCount * minDelay >= REGISTERS) {
      throw new IllegalArgumentException("3 to 8 stages of the least delay must fit 31 registers");
    }
    this.generator = generator;
    this.reversedGenerator = (Long.reverse(generator.polynomial()) >>> 31) | 1;
    this.stageCount = stageCount;
    this.minDelay = minDelay;
    this.random = new SplittableRandom(seed);
    this.lengths = new int[stageCount];
    this.taps = new Tap[stageCount][];
    this.minors = new long[1 << stageCount];
    for (int stage = 0; stage < stageCount; stage++) {
      taps[stage] = new Tap[stage == 0 ? 1 : 2];
    }
  }

  /** Returns the next verified schedule, if one turns up within {@code draws} tries. */
  public Optional<RingSchedule> next(long draws) {
    for (long draw = 0; draw < draws; draw++) {
      if (draw % 256 == 0) {
        drawLengths();
      }
      drawLeadingRows();
      if (solveLastRow() && RingMachine.of(schedule(), generator).isPresent()) {
        return Optional.of(schedule());
      }
    }
    return Optional.empty();
  }

  private void drawLengths() {
    Arrays.fill(lengths, minDelay);
    int spare = REGISTERS - stageCount * minDelay;
    int[] cuts = random.ints(stageCount - 1L, 0, spare + 1).sorted().toArray();
    choiceCount = 0;
    for (int stage = 0; stage < stageCount; stage++) {
      lengths[stage] +=
          (stage < cuts.length ? cuts[stage] : spare) - (stage > 0 ? cuts[stage - 1] : 0);
      for (int delay = minDelay; delay <= lengths[stage]; delay++) {
        choices[choiceCount++] = new Tap(stage, delay);
      }
    }
  }

  /** Leaves in {@code minors[columns]} the determinant of the leading rows on those columns. */
  private void drawLeadingRows() {
    for (int stage = 0; stage < stageCount - 1; stage++) {
      Arrays.setAll(taps[stage], i -> choices[random.nextInt(choiceCount)]);
    }
    minors[0] = 1;
    for (int columns = 1; columns < minors.length - 1; columns++) {
      int row = Integer.bitCount(columns) - 1;
      long minor = untappedExpansion(columns, row);
      for (Tap tap : taps[row]) {
        minor ^= cofactor(columns, tap.stage()) << tap.delay();
      }
      minors[columns] = minor;
    }
  }

  private long untappedExpansion(int columns, int row) {
    int previous = row == 0 ? stageCount - 1 : row - 1;
    return cofactor(columns, row) ^ (cofactor(columns, previous) << lengths[previous]);
  }

  private long cofactor(int columns, int column) {
    return ((columns >>> column) & 1) == 0 ? 0 : minors[columns ^ (1 << column)];
  }

  private boolean solveLastRow() {
    int all = minors.length - 1;
    long missing = reversedGenerator ^ untappedExpansion(all, stageCount - 1);
    for (int i = 0; i < choiceCount; i++) {
      effects[i] = cofactor(all, choices[i].stage()) << choices[i].delay();
      for (int j = 0; j < i; j++) {
        if ((effects[i] ^ effects[j]) == missing) {
          taps[stageCount - 1] = new Tap[] {choices[j], choices[i]};
          return true;
        }
      }
    }
    return false;
  }

  private RingSchedule schedule() {
    List<Stage> stages = new ArrayList<>();
    for (int stage = 0; stage < stageCount; stage++) {
      stages.add(new Stage(lengths[stage], List.of(taps[stage])));
    }
    return new RingSchedule(List.copyOf(stages));
  }
}
