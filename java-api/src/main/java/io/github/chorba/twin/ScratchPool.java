package io.github.chorba.twin;

import java.util.concurrent.atomic.AtomicReferenceArray;

/**
 * Scratch arrays, a few for each CPU. A thread holds one only during a call, so the number of
 * threads does not matter; one that finds none free makes its own.
 */
public final class ScratchPool {
  /** 32 KiB, which stays in the first-level cache. */
  public static final int WORDS = 4096;

  private static final int SLOTS =
      4 * Integer.highestOneBit(Runtime.getRuntime().availableProcessors());
  private static final int PROBES = Math.min(SLOTS, 8);

  /** Keeps each slot on its own cache line. */
  private static final int SPACING = 16;

  private static final AtomicReferenceArray<long[]> FREE =
      new AtomicReferenceArray<>(SLOTS * SPACING);

  private ScratchPool() {}

  /** Returns {@link #WORDS} words of any content. */
  public static long[] take() {
    for (int probe = 0; probe < PROBES; probe++) {
      int slot = slot(probe);
      long[] scratch = FREE.get(slot);
      if (scratch != null && FREE.compareAndSet(slot, scratch, null)) {
        return scratch;
      }
    }
    return new long[WORDS];
  }

  public static void give(long[] scratch) {
    for (int probe = 0; probe < PROBES; probe++) {
      int slot = slot(probe);
      if (FREE.get(slot) == null) {
        FREE.setRelease(slot, scratch);
        return;
      }
    }
  }

  private static int slot(int probe) {
    return ((3 * (int) Thread.currentThread().threadId() + probe) & (SLOTS - 1)) * SPACING;
  }
}
