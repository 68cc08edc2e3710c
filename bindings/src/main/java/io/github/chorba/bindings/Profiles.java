package io.github.chorba.bindings;

/** Prepares the JIT to remove the wrapper around an array. */
final class Profiles {
  private static final int CALLS = 10_000;

  private Profiles() {}

  /**
   * C2 inlines the JDK's wrapping code only where a profile calls it hot. While its queue is long,
   * a caller can reach it before that profile exists, and would then allocate for good.
   */
  static void mature(NativeModel model) {
    byte[] array = new byte[1];
    for (int i = 0; i < CALLS; i++) {
      model.advance(0, array, 0, 0);
    }
  }
}
