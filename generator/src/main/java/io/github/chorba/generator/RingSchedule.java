package io.github.chorba.generator;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * A linear machine of 32 registers whose characteristic polynomial is a 32-bit generator.
 *
 * <p>At step t, stage k computes y[k](t) = y[k - 1](t - the length of stage k - 1) ^ its taps.
 * Stage 0 follows the last stage and also takes input vector t. A value overwrites the one it
 * continues, so each stage is one in-place XOR of up to three operands.
 */
public record RingSchedule(List<Stage> stages) {
  public static final int REGISTERS = 32;

  /** The value y[stage](t - delay). */
  public record Tap(int stage, int delay) {}

  /** One operation per step, whose results stay in {@code length} registers. */
  public record Stage(int length, List<Tap> taps) {}

  /** Reads the form of {@link #toString}: stages such as {@code 7:0@10+0@11}, between spaces. */
  public static RingSchedule parse(String text) {
    List<Stage> stages = new ArrayList<>();
    for (String stage : text.strip().split(" +", -1)) {
      if (!stage.matches("\\d+:\\d+@\\d+(\\+\\d+@\\d+)?")) {
        throw new IllegalArgumentException("not LENGTH:STAGE@DELAY[+STAGE@DELAY]: " + stage);
      }
      int[] numbers = Arrays.stream(stage.split("[:@+]", -1)).mapToInt(Integer::parseInt).toArray();
      List<Tap> taps = new ArrayList<>();
      for (int i = 1; i < numbers.length; i += 2) {
        taps.add(new Tap(numbers[i], numbers[i + 1]));
      }
      stages.add(new Stage(numbers[0], List.copyOf(taps)));
    }
    return new RingSchedule(List.copyOf(stages));
  }

  /** Returns the register that stage {@code stage} writes at step {@code t}. */
  public int register(int stage, int t) {
    int lag = stages.subList(0, stage).stream().mapToInt(Stage::length).sum();
    return Math.floorMod(t - lag, REGISTERS);
  }

  /** Returns the registers that stage {@code stage} reads at step {@code t}, besides its own. */
  public List<Integer> sources(int stage, int t) {
    return stages.get(stage).taps().stream()
        .map(tap -> register(tap.stage(), t - tap.delay()))
        .toList();
  }

  /**
   * Returns what each register is worth after a whole turn, as a polynomial in X modulo G(X), where
   * X is the shift by one vector and the last input is worth 1. Empty if the schedule does not
   * compute this generator's remainder.
   */
  public Optional<long[]> weights(Generator generator) {
    if (generator.width() != REGISTERS || !fitsTheRegisters()) {
      return Optional.empty();
    }
    // Bit n of a register says whether the input n steps before the end reached it.
    long[] reached = new long[REGISTERS];
    for (int t = 0; t < 2 * REGISTERS; t++) {
      reached[register(0, t)] ^= 1L << (2 * REGISTERS - 1 - t);
      for (int stage = 0; stage < stages.size(); stage++) {
        for (int source : sources(stage, t)) {
          reached[register(stage, t)] ^= reached[source];
        }
      }
    }
    // 32 impulses fix the weights. A machine of 32 states that agrees on 32 more always agrees.
    return solve(reached).filter(weights -> explainsEveryImpulse(weights, reached, generator));
  }

  private boolean fitsTheRegisters() {
    return stages.stream().mapToInt(Stage::length).sum() == REGISTERS
        && stages.getFirst().taps().size() == 1
        && stages.stream()
            .flatMap(stage -> stage.taps().stream())
            .allMatch(
                tap ->
                    tap.stage() < stages.size()
                        && tap.delay() >= 1
                        && tap.delay() <= stages.get(tap.stage()).length());
  }

  /** Gauss-Jordan elimination; row n holds the registers that impulse n reached, then X^n. */
  private static Optional<long[]> solve(long[] reached) {
    long[] rows = new long[REGISTERS];
    for (int n = 0; n < REGISTERS; n++) {
      rows[n] = 1L << (REGISTERS + n);
      for (int register = 0; register < REGISTERS; register++) {
        rows[n] |= ((reached[register] >>> n) & 1) << register;
      }
    }
    for (int column = 0; column < REGISTERS; column++) {
      int pivot = column;
      while (((rows[pivot] >>> column) & 1) == 0) {
        if (++pivot == REGISTERS) {
          return Optional.empty();
        }
      }
      long pivotRow = rows[pivot];
      rows[pivot] = rows[column];
      for (int n = 0; n < REGISTERS; n++) {
        rows[n] ^= pivotRow & -((rows[n] >>> column) & 1);
      }
      rows[column] = pivotRow;
    }
    return Optional.of(Arrays.stream(rows).map(row -> row >>> REGISTERS).toArray());
  }

  private static boolean explainsEveryImpulse(long[] weights, long[] reached, Generator generator) {
    for (int n = 0; n < 2 * REGISTERS; n++) {
      long worth = 0;
      for (int register = 0; register < REGISTERS; register++) {
        worth ^= weights[register] & -((reached[register] >>> n) & 1);
      }
      if (worth != generator.powerOfX(n)) {
        return false;
      }
    }
    return true;
  }

  @Override
  public String toString() {
    return stages.stream()
        .map(
            stage ->
                stage.taps().stream()
                    .map(tap -> tap.stage() + "@" + tap.delay())
                    .collect(Collectors.joining("+", stage.length() + ":", "")))
        .collect(Collectors.joining(" "));
  }
}
