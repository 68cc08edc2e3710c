package io.github.chorba.generator;

import static io.github.chorba.generator.RingSchedule.REGISTERS;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.IntStream;

/**
 * How a schedule's registers are proved to give a generator's remainder.
 *
 * @param weights what each register is worth after a whole turn, as a polynomial in X modulo G(X),
 *     where X is the shift by one vector and the last input is worth 1
 */
public record RingMachine(Optional<Parity> parity, List<Long> weights) {
  /**
   * With an even number of terms a generator has the factor x + 1, and the input reaches only 31
   * dimensions of a ring whose later stages all have two taps. The one that it misses is the XOR of
   * all inputs, which a vector outside the ring gathers once a turn. It ends up holding some of the
   * final registers too, which the weights cancel.
   *
   * @param sources the registers that are added to it after each turn, with the turn's last input
   * @param spare a register that is the XOR of others, so that the vector can replace it at the end
   */
  public record Parity(List<Integer> sources, int spare) {}

  private static final long ONE_TURN = 0xFFFFFFFFL;

  /** Returns the machine, unless the schedule does not compute this generator's remainder. */
  public static Optional<RingMachine> of(RingSchedule schedule, Generator generator) {
    if (generator.width() != REGISTERS || !schedule.fitsTheRegisters()) {
      return Optional.empty();
    }
    // Bit n of a register says whether the input n steps before the end reached it.
    long[] once = new long[REGISTERS];
    runTurn(schedule, once, REGISTERS);
    long[] twice = once.clone();
    runTurn(schedule, twice, 0);
    Optional<List<Long>> weights = weightsOf(twice, generator);
    if (weights.isPresent()) {
      return Optional.of(new RingMachine(Optional.empty(), weights.get()));
    }

    List<Integer> sources = paritySources(schedule);
    long gathered = 1L | (1L << REGISTERS);
    for (int source : sources) {
      gathered ^= once[source] ^ twice[source];
    }
    // The later the next turn needs the spare register, the longer it can be borrowed.
    for (int spare : schedule.registersByFirstUse().reversed()) {
      long[] replaced = twice.clone();
      replaced[spare] = gathered;
      weights = sources.contains(spare) ? Optional.empty() : weightsOf(replaced, generator);
      if (weights.isPresent()) {
        return Optional.of(new RingMachine(Optional.of(new Parity(sources, spare)), weights.get()));
      }
    }
    return Optional.empty();
  }

  /** The turn's last input sets bit {@code lastBit}, and each earlier one the next bit up. */
  private static void runTurn(RingSchedule schedule, long[] registers, int lastBit) {
    for (int t = 0; t < REGISTERS; t++) {
      registers[schedule.register(0, t)] ^= 1L << (lastBit + REGISTERS - 1 - t);
      for (int stage = 0; stage < schedule.stages().size(); stage++) {
        for (int source : schedule.sources(stage, t)) {
          registers[schedule.register(stage, t)] ^= registers[source];
        }
      }
    }
  }

  /**
   * Some registers add up to a turn's inputs but the last, plus some of what the registers held
   * before. That surplus cancels if those registers were added after the previous turn.
   */
  private static List<Integer> paritySources(RingSchedule schedule) {
    long[] registers = new long[REGISTERS];
    Arrays.setAll(registers, register -> 1L << (REGISTERS + register));
    runTurn(schedule, registers, 0);
    long[] inputs = Arrays.stream(registers).map(register -> register & ONE_TURN).toArray();
    long summed = subsetThatSumsTo(ONE_TURN - 1, inputs).orElse(0);
    long sources = summed;
    for (int register : members(summed)) {
      sources ^= registers[register] >>> REGISTERS;
    }
    return members(sources);
  }

  /** 32 impulses fix the weights. A machine of 32 states that agrees on 32 more always agrees. */
  private static Optional<List<Long>> weightsOf(long[] reached, Generator generator) {
    long[] powers = IntStream.range(0, Long.SIZE).mapToLong(generator::powerOfX).toArray();
    long[] weights = new long[REGISTERS];
    for (int bit = 0; bit < REGISTERS; bit++) {
      long impulses = 0;
      for (int n = 0; n < Long.SIZE; n++) {
        impulses |= ((powers[n] >>> bit) & 1) << n;
      }
      OptionalLong holders = subsetThatSumsTo(impulses, reached);
      if (holders.isEmpty()) {
        return Optional.empty();
      }
      for (int register : members(holders.getAsLong())) {
        weights[register] |= 1L << bit;
      }
    }
    return Optional.of(Arrays.stream(weights).boxed().toList());
  }

  /** Gaussian elimination, with each pivot kept under its lowest bit. */
  private static OptionalLong subsetThatSumsTo(long target, long[] vectors) {
    long[] pivots = new long[Long.SIZE + 1];
    long[] subsets = new long[Long.SIZE + 1];
    for (int i = 0; ; i++) {
      long rest = i < vectors.length ? vectors[i] : target;
      long subset = 0;
      int lowest = Long.numberOfTrailingZeros(rest);
      for (; pivots[lowest] != 0; lowest = Long.numberOfTrailingZeros(rest)) {
        rest ^= pivots[lowest];
        subset ^= subsets[lowest];
      }
      if (i == vectors.length) {
        return rest == 0 ? OptionalLong.of(subset) : OptionalLong.empty();
      }
      pivots[lowest] = rest;
      subsets[lowest] = subset | (1L << i);
    }
  }

  private static List<Integer> members(long subset) {
    return IntStream.range(0, REGISTERS).filter(i -> ((subset >>> i) & 1) != 0).boxed().toList();
  }
}
