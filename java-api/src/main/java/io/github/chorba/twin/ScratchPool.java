package io.github.chorba.twin;

/** The arrays of words that kernels and jobs borrow. */
public final class ScratchPool {
  /** 32 KiB, which stays in the first-level cache. */
  public static final int WORDS = 4096;

  private static final Pool<long[]> FREE = new Pool<>();

  private ScratchPool() {}

  /** Returns {@link #WORDS} words of any content. */
  public static long[] take() {
    long[] scratch = FREE.poll();
    return scratch != null ? scratch : new long[WORDS];
  }

  public static void give(long[] scratch) {
    FREE.offer(scratch);
  }
}
