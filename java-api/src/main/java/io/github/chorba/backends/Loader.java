package io.github.chorba.backends;

import io.github.chorba.bindings.Background;
import io.github.chorba.bindings.LoadException;
import io.github.chorba.bindings.NativeLibrary;

/** Loads the native library on a thread of its own. */
final class Loader implements Runnable {
  private Loader() {}

  static void start() {
    new Background("chorba-loader", new Loader()).start();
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
