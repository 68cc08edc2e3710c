package io.github.chorba.bindings;

import io.github.chorba.bindings.Downcalls.KernelAdvance;
import io.github.chorba.bindings.Downcalls.KernelConsume;
import io.github.chorba.bindings.generated.Libchorba;
import java.lang.foreign.MemorySegment;

/** One native kernel, bound to a model. */
public final class NativeKernel {
  /** Under a millisecond even for the bitwise kernel. */
  private static final long MIN_SLICE = 64 << 10;

  private final MemorySegment model;
  private final MemorySegment kernel;
  private final String name;
  private final long slice;

  NativeKernel(MemorySegment model, MemorySegment kernel) {
    this.model = model;
    this.kernel = kernel;
    this.name = nameOf(kernel);
    // A shorter slice would spend itself on the window, or never reach the algorithm.
    this.slice = Math.max(MIN_SLICE, 16 * Libchorba.chorba_kernel_min_length(kernel));
  }

  static String nameOf(MemorySegment kernel) {
    return Libchorba.chorba_kernel_name(kernel).getString(0);
  }

  /** Returns the kernel's public name. */
  public String name() {
    return name;
  }

  /** Whether {@link #consume} overwrites its input. */
  public boolean canConsume() {
    return Libchorba.chorba_kernel_can_consume(kernel) != 0;
  }

  MemorySegment pointer() {
    return kernel;
  }

  long slice() {
    return slice;
  }

  /** Advances a raw state over a segment. */
  public long advance(long state, MemorySegment data) {
    return run(state, data, false);
  }

  /** Advances a raw state over a segment, and leaves garbage in it. */
  public long consume(long state, MemorySegment scratch) {
    if (scratch.isReadOnly()) {
      throw new IllegalArgumentException("a destructive kernel needs a writable segment");
    }
    return run(state, scratch, true);
  }

  private long run(long state, MemorySegment data, boolean consuming) {
    long size = data.byteSize();
    if (Downcalls.needsOrdinaryCall(data, size)) {
      return consuming
          ? Libchorba.chorba_kernel_consume(kernel, model, state, data, 0, size)
          : Libchorba.chorba_kernel_advance(kernel, model, state, data, 0, size);
    }
    try {
      for (long offset = 0; ; offset += slice) {
        long length = Math.min(slice, size - offset);
        state =
            consuming
                ? (long)
                    KernelConsume.HANDLE.invokeExact(kernel, model, state, data, offset, length)
                : (long)
                    KernelAdvance.HANDLE.invokeExact(kernel, model, state, data, offset, length);
        if (offset + length == size) {
          return state;
        }
        Downcalls.allowSafepoint();
      }
    } catch (Throwable thrown) {
      throw Downcalls.unchecked(thrown);
    }
  }
}
