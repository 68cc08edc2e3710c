package io.github.chorba.backends;

import io.github.chorba.CrcInfo;
import io.github.chorba.KernelSpeed;
import io.github.chorba.bindings.NativeLibrary;
import java.lang.foreign.MemorySegment;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;

/**
 * Answers while the native library is not loaded yet.
 *
 * <p>Linking a JVM's first downcalls takes longer than most programs spend on CRCs. So, as with a
 * JIT compiler, nothing is loaded until there is enough work, and then on a thread of its own.
 */
final class StartingEngine extends Engine {
  private static final long WORK_BEFORE_LOADING = 1 << 20;
  private static final long WORK_PER_CALL = 1 << 10;

  /** A long input looks again for the library this often. */
  private static final long SLICE = 16 << 20;

  /** A file this large takes about as long as the loading, and would compete with it for CPUs. */
  private static final long WORTH_WAITING = 256 << 20;

  private static final AtomicLong WORK = new AtomicLong();

  private final Engines engines;
  private final Engine meanwhile;

  StartingEngine(Engines engines) {
    super(engines.model());
    this.engines = engines;
    this.meanwhile = new FallbackEngine(engines, Optional.empty());
  }

  @Override
  public long advance(long state, Object source, long offset, long length) {
    noteWork(length);
    for (; !NativeLibrary.wasTried() && length > SLICE; offset += SLICE, length -= SLICE) {
      state = meanwhile.advance(state, source, offset, SLICE);
      Loader.start();
    }
    return current().advance(state, source, offset, length);
  }

  @Override
  public void advanceChunks(
      long state, MemorySegment data, long offset, int chunkLength, long[] states, int count) {
    noteWork((long) chunkLength * count);
    current().advanceChunks(state, data, offset, chunkLength, states, count);
  }

  @Override
  public long advanceZeros(long state, long count) {
    noteWork(0);
    return current().advanceZeros(state, count);
  }

  @Override
  public Engine forJobOf(long bytes) {
    return bytes >= WORTH_WAITING ? engines.settle() : this;
  }

  @Override
  public List<KernelSpeed> tune() {
    return engines.settle().tune();
  }

  @Override
  public CrcInfo info() {
    return engines.settle().info();
  }

  private Engine current() {
    return NativeLibrary.wasTried() ? engines.settle() : meanwhile;
  }

  private void noteWork(long bytes) {
    long work = Math.clamp(bytes, WORK_PER_CALL, WORK_BEFORE_LOADING);
    if (WORK.get() >= WORK_BEFORE_LOADING || WORK.addAndGet(work) >= WORK_BEFORE_LOADING) {
      Loader.start();
    }
  }
}
