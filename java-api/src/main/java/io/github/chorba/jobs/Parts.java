package io.github.chorba.jobs;

import io.github.chorba.model.Model;
import java.io.IOException;
import java.nio.channels.ClosedByInterruptException;
import java.nio.channels.ClosedChannelException;
import java.util.concurrent.Executor;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/**
 * Checksums a range of bytes in parts, and joins them. Helpers and the caller claim parts from one
 * counter, so the caller never waits for a task that has not begun.
 */
abstract class Parts implements Runnable {
  private static final int MAX_PARTS = 256;

  /** A raw state, and how many bytes led to it. */
  record Part(long state, long length) {}

  private final long size;
  private final long partSize;
  private final Part[] results;
  private final AtomicInteger claimed = new AtomicInteger();
  private final Semaphore finished = new Semaphore(0);
  private volatile @Nullable Throwable failure;

  Parts(long size, long minPartSize) {
    this.size = size;
    this.partSize = minPartSize * Math.ceilDiv(size, minPartSize * MAX_PARTS);
    this.results = new Part[(int) Math.ceilDiv(size, partSize)];
  }

  /** Advances the initial state over a part. It may find fewer bytes than it was asked for. */
  abstract Part compute(long offset, long length) throws IOException;

  /** Is called if an interrupt comes while the caller waits for the helpers. */
  void callerInterrupted() {}

  /**
   * Returns the whole, up to the end of the first part that came short. Whatever a part or the
   * executor throws, checked or not, is thrown here as it is, once no helper is at work.
   */
  final Part join(Model model, Executor executor, int threads) {
    try {
      for (int helper = 1; helper < Math.min(threads, results.length); helper++) {
        executor.execute(this);
      }
    } catch (RejectedExecutionException full) {
      // The caller does the rest.
    } catch (Throwable thrown) {
      fail(thrown);
    }
    run();
    awaitHelpers();
    Throwable thrown = failure;
    if (thrown != null) {
      Parts.<RuntimeException>rethrow(thrown);
    }
    long state = model.initialState();
    long length = 0;
    for (Part part : results) {
      state = model.advanceZeros(state ^ model.initialState(), part.length()) ^ part.state();
      length += part.length();
      if (part.length() < partSize) {
        break;
      }
    }
    return new Part(state, length);
  }

  @Override
  public final void run() {
    for (int i; (i = claimed.getAndIncrement()) < results.length; finished.release()) {
      try {
        if (failure == null) {
          results[i] = compute(i * partSize, Math.min(partSize, size - i * partSize));
        }
      } catch (Throwable thrown) {
        fail(thrown);
      }
    }
  }

  final boolean hasFailed() {
    return failure != null;
  }

  /**
   * Keeps the cause. That is the first failure, except that an interrupt closes the file under the
   * other threads, which may notice before the interrupted one does.
   */
  final synchronized void fail(Throwable thrown) {
    if (failure == null
        || (failure instanceof ClosedChannelException
            && thrown instanceof ClosedByInterruptException)) {
      failure = thrown;
    }
  }

  private void awaitHelpers() {
    try {
      finished.acquire(results.length);
    } catch (InterruptedException interrupt) {
      callerInterrupted();
      // Helpers may still be reading the caller's memory, or running its callback.
      finished.acquireUninterruptibly(results.length);
      Thread.currentThread().interrupt();
    }
  }

  /** Kotlin and Scala throw checked exceptions from any callback, and expect to catch them. */
  @SuppressWarnings("unchecked")
  private static <T extends Throwable> void rethrow(Throwable thrown) throws T {
    throw (T) thrown;
  }
}
