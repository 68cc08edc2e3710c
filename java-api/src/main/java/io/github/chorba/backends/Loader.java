package io.github.chorba.backends;

import io.github.chorba.bindings.LoadException;
import io.github.chorba.bindings.NativeLibrary;

/** Loads the native library on a thread of its own. */
final class Loader implements Runnable {
  private Loader() {}

  static void start() {
    Loader loader = new Loader();
    try {
      Thread.ofPlatform()
          .name("chorba-loader")
          .daemon()
          .inheritInheritableThreadLocals(false)
          .start(loader);
    } catch (OutOfMemoryError noThreadToBeHad) {
      loader.run();
    }
  }

  @Override
  public void run() {
    try {
      NativeLibrary.load();
    } catch (LoadException kept) {
      // The library keeps the reason, and gives it to whoever settles on an engine.
    }
  }
}
