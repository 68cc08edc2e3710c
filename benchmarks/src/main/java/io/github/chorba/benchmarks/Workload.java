package io.github.chorba.benchmarks;

import java.lang.foreign.MemorySegment;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** The inputs that a benchmark goes round: one exact size, or {@code mixed}, or {@code cold}. */
public final class Workload {
  /** Lengths spread evenly in their logarithm from 16 B to 64 KiB, at any alignment. */
  public static final String MIXED = "mixed";

  /** 64 KiB blocks of 512 MiB, shuffled, so that each comes from main memory. */
  public static final String COLD = "cold";

  private static final int COLD_BLOCK = 64 << 10;

  /** The same bytes in each form that a library may take. The array is {@link Corpus#HEAP}. */
  record Slice(MemorySegment segment, ByteBuffer buffer, int offset, int length) {}

  private record Range(int offset, int length) {}

  private Workload() {}

  /** The number of slices is a power of two. */
  static Slice[] slices(String workload, int misalignment) {
    return ranges(workload).stream()
        .map(range -> new Range(range.offset() + misalignment, range.length()))
        .map(
            r ->
                new Slice(
                    Corpus.SEGMENT.asSlice(r.offset(), r.length()),
                    Corpus.BUFFER.slice(r.offset(), r.length()),
                    r.offset(),
                    r.length()))
        .toArray(Slice[]::new);
  }

  public static double meanBytes(String workload) {
    return ranges(workload).stream().mapToInt(Range::length).average().orElseThrow();
  }

  private static List<Range> ranges(String workload) {
    Random random = new Random(1952);
    if (workload.equals(MIXED)) {
      return IntStream.range(0, 8192)
          .mapToObj(
              i -> new Range(random.nextInt(1 << 17), (int) Math.pow(2, random.nextDouble(4, 16))))
          .toList();
    }
    if (workload.equals(COLD)) {
      List<Range> blocks = new ArrayList<>();
      IntStream.range(0, Corpus.SIZE / COLD_BLOCK)
          .forEach(i -> blocks.add(new Range(i * COLD_BLOCK, COLD_BLOCK)));
      Collections.shuffle(blocks, random);
      return blocks;
    }
    return List.of(new Range(0, Integer.parseInt(workload)));
  }
}
