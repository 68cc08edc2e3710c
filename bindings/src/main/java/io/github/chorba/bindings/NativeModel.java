package io.github.chorba.bindings;

import static io.github.chorba.bindings.Downcalls.needsOrdinaryCall;
import static io.github.chorba.bindings.Downcalls.unchecked;

import io.github.chorba.bindings.Downcalls.AdvanceChunks;
import io.github.chorba.bindings.Downcalls.Heap;
import io.github.chorba.bindings.Downcalls.HeapArray;
import io.github.chorba.bindings.Downcalls.OffHeap;
import io.github.chorba.bindings.Downcalls.OffHeapBuffer;
import io.github.chorba.bindings.Downcalls.Ordinary;
import io.github.chorba.bindings.Downcalls.OrdinaryBuffer;
import io.github.chorba.bindings.generated.Libchorba;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.nio.ByteBuffer;
import java.nio.MappedByteBuffer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * A {@code chorba_model}, whose memory the garbage collector frees.
 *
 * <p>Bounds are checked here, and the JVM checks liveness and confinement because it is handed the
 * segment itself. An array or buffer is wrapped right beside its downcall, where escape analysis
 * removes the wrapper.
 */
public final class NativeModel {
  /** Well under a millisecond on any default kernel. */
  private static final long DEFAULT_SLICE = 512 << 10;

  private final MemorySegment model;
  private long slice = DEFAULT_SLICE;

  NativeModel(int width, long polynomial, boolean reflected) {
    model =
        Arena.ofAuto().allocate(Libchorba.chorba_model_size(), Libchorba.CHORBA_MODEL_ALIGNMENT());
    int flags = reflected ? Libchorba.CHORBA_REFLECT_IN() : 0;
    check(Libchorba.chorba_model_init(model, width, polynomial, 0, 0, flags));
  }

  /** Advances a raw state over part of a segment. */
  public long advance(long state, MemorySegment data, long offset, long length) {
    Objects.checkFromIndexSize(offset, length, data.byteSize());
    try {
      if (needsOrdinaryCall(data, length)) {
        return (long) Ordinary.HANDLE.invokeExact(model, state, data, offset, length);
      }
      if (data.isNative()) {
        return (long) OffHeap.HANDLE.invokeExact(model, state, data, offset, length);
      }
      return length > slice
          ? inSlices(state, data, offset, length)
          : (long) Heap.HANDLE.invokeExact(model, state, data, offset, length);
    } catch (Throwable thrown) {
      throw unchecked(thrown);
    }
  }

  /** Advances a raw state over part of an array. */
  public long advance(long state, byte[] data, long offset, long length) {
    Objects.checkFromIndexSize(offset, length, data.length);
    try {
      return length > slice
          ? inSlices(state, data, offset, length)
          : (long)
              HeapArray.HANDLE.invokeExact(
                  model, state, MemorySegment.ofArray(data), offset, length);
    } catch (Throwable thrown) {
      throw unchecked(thrown);
    }
  }

  /** Advances a raw state over part of a buffer, counted from its position. */
  public long advance(long state, ByteBuffer buffer, long offset, long length) {
    // Every direct buffer has this type. Knowing it, C2 sees only one way to wrap the buffer.
    return buffer instanceof MappedByteBuffer direct
        ? advanceDirect(state, direct, offset, length)
        : advanceOnHeap(state, buffer, offset, length);
  }

  private long advanceDirect(long state, MappedByteBuffer buffer, long offset, long length) {
    MemorySegment data = MemorySegment.ofBuffer(buffer);
    Objects.checkFromIndexSize(offset, length, data.byteSize());
    try {
      return needsOrdinaryCall(data, length)
          ? (long) OrdinaryBuffer.HANDLE.invokeExact(model, state, data, offset, length)
          : (long) OffHeapBuffer.HANDLE.invokeExact(model, state, data, offset, length);
    } catch (Throwable thrown) {
      throw unchecked(thrown);
    }
  }

  private long advanceOnHeap(long state, ByteBuffer buffer, long offset, long length) {
    if (length > slice) {
      return inSlices(state, buffer, offset, length);
    }
    // Never true, but the call's type profile does the same for this kind of buffer.
    if (buffer.isDirect()) {
      throw new AssertionError(buffer);
    }
    MemorySegment data = MemorySegment.ofBuffer(buffer);
    Objects.checkFromIndexSize(offset, length, data.byteSize());
    try {
      return (long) HeapArray.HANDLE.invokeExact(model, state, data, offset, length);
    } catch (Throwable thrown) {
      throw unchecked(thrown);
    }
  }

  /** As the other forms, for a source that is one of their three types. */
  public long advanceAny(long state, Object source, long offset, long length) {
    if (source instanceof MemorySegment segment) {
      return advance(state, segment, offset, length);
    }
    return source instanceof byte[] array
        ? advance(state, array, offset, length)
        : advance(state, (ByteBuffer) source, offset, length);
  }

  private long inSlices(long state, Object source, long offset, long length) {
    for (long done = 0; done < length; done += slice) {
      state = advanceAny(state, source, offset + done, Math.min(slice, length - done));
      Downcalls.allowSafepoint();
    }
    return state;
  }

  /** Advances one state over each of {@code count} adjacent chunks, into {@code states}. */
  public void advanceChunks(
      long state, MemorySegment data, long offset, int chunkLength, long[] states, int count) {
    Objects.checkFromIndexSize(0, count, states.length);
    Objects.checkFromIndexSize(offset, (long) chunkLength * count, data.byteSize());
    // The results are on the heap, so a batch is always a critical call.
    if (data.isMapped() || chunkLength > slice / 8) {
      for (int i = 0; i < count; i++) {
        states[i] = advance(state, data, offset + (long) i * chunkLength, chunkLength);
        Downcalls.allowSafepoint();
      }
      return;
    }
    long batch = Math.min(slice / chunkLength, 4096);
    for (long first = 0; first < count; first += batch) {
      advanceBatch(
          state,
          data,
          offset + first * chunkLength,
          chunkLength,
          Math.min(batch, count - first),
          states,
          first);
      Downcalls.allowSafepoint();
    }
  }

  private void advanceBatch(
      long state,
      MemorySegment data,
      long offset,
      long chunkLength,
      long count,
      long[] states,
      long first) {
    try {
      AdvanceChunks.HANDLE.invokeExact(
          model, state, data, offset, chunkLength, count, MemorySegment.ofArray(states), first);
    } catch (Throwable thrown) {
      throw unchecked(thrown);
    }
  }

  /** Returns the kernels that this CPU can run. */
  public List<NativeKernel> kernels() {
    List<NativeKernel> kernels = new ArrayList<>();
    while (true) {
      MemorySegment kernel = Libchorba.chorba_kernel_at(model, kernels.size());
      if (kernel.address() == 0) {
        return kernels;
      }
      kernels.add(new NativeKernel(model, kernel));
    }
  }

  /** Returns each chosen kernel's name by the first length that it serves, ascending. */
  public Map<Long, String> tiers() {
    Map<Long, String> tiers = new LinkedHashMap<>();
    for (int tier = 0; ; tier++) {
      MemorySegment kernel = Libchorba.chorba_tier_kernel(model, tier);
      if (kernel.address() == 0) {
        return tiers;
      }
      tiers.put(Libchorba.chorba_tier_start(model, tier), new NativeKernel(model, kernel).name());
    }
  }

  /** Chooses a kernel for all lengths from {@code start} up. Call it before sharing the model. */
  public void select(NativeKernel kernel, long start) {
    check(Libchorba.chorba_model_select(model, kernel.pointer(), start));
    // A slice must be long enough to reach the tier and its kernel.
    slice = Math.max(Math.max(slice, kernel.slice()), Math.min(start, 8 * DEFAULT_SLICE));
  }

  private static void check(int status) {
    if (status != Libchorba.CHORBA_OK()) {
      throw new IllegalArgumentException(Libchorba.chorba_status_text(status).getString(0));
    }
  }
}
