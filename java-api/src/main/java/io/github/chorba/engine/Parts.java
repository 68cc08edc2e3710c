package io.github.chorba.engine;

import io.github.chorba.model.Model;
import java.io.IOException;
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

  /** Returns the whole, up to the end of the first part that came short. */
  final Part join(Model model, Executor executor, int threads) throws IOException {
    try {
      for (int helper = 1; helper < Math.min(threads, results.length); helper++) {
        executor.execute(this);
      }
    } catch (RejectedExecutionException full) {
      // The caller does the rest.
    } catch (RuntimeException | Error e) {
      failure = e;
    }
    run();
    // Helpers may still be reading the caller's memory, so an interrupt cannot cut this short.
    finished.acquireUninterruptibly(results.length);
    rethrowFailure();
    long state = model.initialState();
    long length = 0;
    for (Part part : results) {
      state = model.join(state, part.state(), part.length());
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
      } catch (IOException | RuntimeException | Error e) {
        fail(e);
      }
    }
  }

  /** The first failure is the cause: an interrupt, say, closes the file under the other threads. */
  private synchronized void fail(Throwable thrown) {
    if (failure == null) {
      failure = thrown;
    }
  }

  private void rethrowFailure() throws IOException {
    Throwable thrown = failure;
    if (thrown instanceof IOException e) {
      throw e;
    }
    if (thrown instanceof RuntimeException e) {
      throw e;
    }
    if (thrown instanceof Error e) {
      throw e;
    }
  }
}
