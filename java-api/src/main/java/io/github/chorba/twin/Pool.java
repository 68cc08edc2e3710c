package io.github.chorba.twin;

import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;

/**
 * Spare buffers, a few for each CPU. A thread holds one only during a call, so the number of
 * threads does not matter; one that finds none free makes its own.
 */
public final class Pool<T> {
  private static final int SLOTS =
      4 * Integer.highestOneBit(Runtime.getRuntime().availableProcessors());
  private static final int PROBES = Math.min(SLOTS, 8);

  /** Keeps each slot on its own cache line. */
  private static final int SPACING = 16;

  private final AtomicReferenceArray<@Nullable T> free =
      new AtomicReferenceArray<>(SLOTS * SPACING);

  /** Returns a buffer of any content, or null if none is free. */
  public @Nullable T poll() {
    for (int probe = 0; probe < PROBES; probe++) {
      int slot = slot(probe);
      T buffer = free.get(slot);
      if (buffer != null && free.compareAndSet(slot, buffer, null)) {
        return buffer;
      }
    }
    return null;
  }

  public void offer(T buffer) {
    for (int probe = 0; probe < PROBES; probe++) {
      int slot = slot(probe);
      if (free.get(slot) == null) {
        free.setRelease(slot, buffer);
        return;
      }
    }
  }

  private static int slot(int probe) {
    return ((3 * (int) Thread.currentThread().threadId() + probe) & (SLOTS - 1)) * SPACING;
  }
}
