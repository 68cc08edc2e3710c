package io.github.chorba.engine;

import io.github.chorba.model.Model;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.foreign.MemorySegment;
import java.util.concurrent.Executor;

/** One segment on several threads. */
public final class Parallel {
  private static final long MIN_PART = 2 << 20;

  private Parallel() {}

  public static long advance(Model model, Engine engine, MemorySegment data, Executor executor) {
    long size = data.byteSize();
    if (size < 2 * MIN_PART || !data.isAccessibleBy(Thread.ofVirtual().unstarted(() -> {}))) {
      return engine.advance(model.initialState(), data, 0, size);
    }
    Parts parts =
        new Parts(size, MIN_PART) {
          @Override
          Part compute(long offset, long length) {
            return new Part(engine.advance(model.initialState(), data, offset, length), length);
          }
        };
    try {
      return parts
          .join(model, executor, Math.max(2, Runtime.getRuntime().availableProcessors()))
          .state();
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
  }
}
