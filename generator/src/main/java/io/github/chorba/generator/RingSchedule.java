package io.github.chorba.generator;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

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

  /** Returns the registers in the order in which a turn first reads them. */
  List<Integer> registersByFirstUse() {
    Set<Integer> used = new LinkedHashSet<>();
    for (int t = 0; t < REGISTERS; t++) {
      for (int stage = 0; stage < stages.size(); stage++) {
        used.add(register(stage, t));
        used.addAll(sources(stage, t));
      }
    }
    return List.copyOf(used);
  }

  boolean fitsTheRegisters() {
    return stages.stream().mapToInt(Stage::length).sum() == REGISTERS
        && stages.getFirst().taps().size() == 1
        && stages.stream()
            .flatMap(stage -> stage.taps().stream())
            .allMatch(
                tap ->
                    tap.stage() < stages.size()
                        && tap.delay() >= 1
                        && tap.delay() <= stages.get(tap.stage()).length())
        // An operation that reads its own register twice is not a sum of three values.
        && IntStream.range(0, stages.size())
            .noneMatch(stage -> sources(stage, 0).contains(register(stage, 0)));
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
