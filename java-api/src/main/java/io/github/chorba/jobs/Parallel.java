package io.github.chorba.jobs;

import io.github.chorba.backends.Engine;
import io.github.chorba.model.Model;
import java.lang.foreign.MemorySegment;
import java.util.concurrent.Executor;

/** One segment on several threads. */
public final class Parallel {
  private static final long MIN_PART = 2 << 20;

  private Parallel() {}

  public static long advance(Engine engine, MemorySegment data, Executor executor) {
    Model model = engine.model();
    long size = data.byteSize();
    if (size < 2 * MIN_PART || !data.isAccessibleBy(Thread.ofVirtual().unstarted(() -> {}))) {
      return engine.advance(model.initialState(), data, 0, size);
    }
    Parts parts =
        new Parts(size, MIN_PART) {
          @Override
          Part compute(long offset, long length) {
            long state = engine.advance(model.initialState(), data, offset, length);
            // A late error would go to the executor, and leave the caller with a wrong CRC.
            Engine.throwPendingFault();
            return new Part(state, length);
          }
        };
    int threads = Math.max(2, Runtime.getRuntime().availableProcessors());
    return parts.join(model, executor, threads).state();
  }
}
