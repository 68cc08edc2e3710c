package io.github.chorba.generator.search;

import java.util.Arrays;
import java.util.function.Consumer;

/** A multimap from a sum to the equal-sized subsets that give it, in flat arrays. */
final class SubsetTable {
  private static final int MOST_ENTRIES = 1 << 25;

  private final int subsetSize;
  private int[] buckets = new int[16];
  private int[] next = new int[16];
  private long[] sums = new long[16];
  private int[] members;
  // Entry 0 ends a chain.
  private int entries = 1;

  SubsetTable(int subsetSize) {
    this.subsetSize = subsetSize;
    this.members = new int[16 * subsetSize];
  }

  void add(int[] subset, long sum) {
    if (entries == sums.length) {
      grow();
    }
    sums[entries] = sum;
    System.arraycopy(subset, 0, members, entries * subsetSize, subsetSize);
    link(entries++);
  }

  void forEachWithSum(long sum, Consumer<int[]> action) {
    for (int entry = buckets[bucket(sum)]; entry != 0; entry = next[entry]) {
      if (sums[entry] == sum) {
        action.accept(Arrays.copyOfRange(members, entry * subsetSize, (entry + 1) * subsetSize));
      }
    }
  }

  private void grow() {
    if (entries >= MOST_ENTRIES) {
      throw new IllegalArgumentException(
          "an exhaustive search outgrows memory here; the sparse command samples instead");
    }
    sums = Arrays.copyOf(sums, 2 * entries);
    members = Arrays.copyOf(members, Math.multiplyExact(2 * entries, subsetSize));
    next = new int[2 * entries];
    buckets = new int[2 * entries];
    for (int entry = 1; entry < entries; entry++) {
      link(entry);
    }
  }

  private void link(int entry) {
    int bucket = bucket(sums[entry]);
    next[entry] = buckets[bucket];
    buckets[bucket] = entry;
  }

  private int bucket(long sum) {
    return (int) ((sum * 0x9E3779B97F4A7C15L) >>> 32) & (buckets.length - 1);
  }
}
