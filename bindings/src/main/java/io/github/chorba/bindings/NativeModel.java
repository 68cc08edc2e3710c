package io.github.chorba.bindings;

import static io.github.chorba.bindings.Downcalls.needsOrdinaryCall;
import static io.github.chorba.bindings.Downcalls.unchecked;

import io.github.chorba.bindings.Downcalls.AdvanceChunks;
import io.github.chorba.bindings.Downcalls.Copy;
import io.github.chorba.bindings.Downcalls.Heap;
import io.github.chorba.bindings.Downcalls.HeapArray;
import io.github.chorba.bindings.Downcalls.OffHeap;
import io.github.chorba.bindings.Downcalls.OffHeapBuffer;
import io.github.chorba.bindings.Downcalls.OffHeapZeros;
import io.github.chorba.bindings.Downcalls.Ordinary;
import io.github.chorba.bindings.Downcalls.OrdinaryBuffer;
import io.github.chorba.bindings.generated.Libchorba;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.lang.ref.Reference;
import java.nio.ByteBuffer;
import java.nio.MappedByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/**
 * A {@code chorba_model}, whose memory the garbage collector frees.
 *
 * <p>Bounds are checked here, and the JVM checks liveness and confinement because it is handed the
 * segment itself. An array or buffer is wrapped right beside its downcall, where escape analysis
 * removes the wrapper. Where the model goes as a bare address, a fence keeps its memory alive.
 */
public final class NativeModel {
  /** Well under a millisecond on any default kernel. */
  private static final long DEFAULT_SLICE = 512 << 10;

  private final MemorySegment model;
  private final long address;
  private final Tuner tuner;
  private long slice = DEFAULT_SLICE;

  /** Inputs this long count toward tuning. Racy, since a stale value only counts one more. */
  private long countedFrom = Long.MAX_VALUE;

  NativeModel(int width, long polynomial, boolean reflected) {
    model =
        Arena.ofAuto().allocate(Libchorba.chorba_model_size(), Libchorba.CHORBA_MODEL_ALIGNMENT());
    int flags = reflected ? Libchorba.CHORBA_REFLECT_IN() : 0;
    check(Libchorba.chorba_model_init(model, width, polynomial, 0, 0, flags));
    address = model.address();
    tuner = new Tuner(model);
  }

  /** Lets the model tune itself once it has had enough work. Call it before sharing the model. */
  public void tuneWhenBusy() {
    countedFrom = Tuner.SHORTEST_TUNED;
  }

  /** Returns what measures this model's kernels. */
  public Tuner tuner() {
    return tuner;
  }

  private void noteWork(long length) {
    if (length >= countedFrom && tuner.startsAfter(length)) {
      countedFrom = Long.MAX_VALUE;
    }
  }

  /** Advances a raw state over part of a segment. */
  public long advance(long state, MemorySegment data, long offset, long length) {
    Objects.checkFromIndexSize(offset, length, data.byteSize());
    if (length > slice && !data.isNative()) {
      return inSlices(state, data, offset, length);
    }
    noteWork(length);
    try {
      if (needsOrdinaryCall(data, length)) {
        return (long) Ordinary.HANDLE.invokeExact(address, state, data, offset, length);
      }
      if (data.isNative()) {
        return (long) OffHeap.HANDLE.invokeExact(address, state, data, offset, length);
      }
      return (long) Heap.HANDLE.invokeExact(address, state, data, offset, length);
    } catch (Throwable thrown) {
      throw unchecked(thrown);
    } finally {
      Reference.reachabilityFence(this);
    }
  }

  /** Advances a raw state over part of an array. */
  public long advance(long state, byte[] data, long offset, long length) {
    Objects.checkFromIndexSize(offset, length, data.length);
    if (length > slice) {
      return inSlices(state, data, offset, length);
    }
    noteWork(length);
    try {
      return (long)
          HeapArray.HANDLE.invokeExact(address, state, MemorySegment.ofArray(data), offset, length);
    } catch (Throwable thrown) {
      throw unchecked(thrown);
    } finally {
      Reference.reachabilityFence(this);
    }
  }

  /**
   * Advances a raw state over part of a direct buffer, counted from its position. Every one has
   * this type, and knowing it, C2 sees only one way to wrap the buffer.
   */
  public long advanceDirect(long state, MappedByteBuffer buffer, long offset, long length) {
    MemorySegment data = MemorySegment.ofBuffer(buffer);
    Objects.checkFromIndexSize(offset, length, data.byteSize());
    noteWork(length);
    try {
      return needsOrdinaryCall(data, length)
          ? (long) OrdinaryBuffer.HANDLE.invokeExact(address, state, data, offset, length)
          : (long) OffHeapBuffer.HANDLE.invokeExact(address, state, data, offset, length);
    } catch (Throwable thrown) {
      throw unchecked(thrown);
    } finally {
      Reference.reachabilityFence(this);
    }
  }

  /** As {@link #advanceDirect}, for any other buffer. */
  public long advanceOnHeap(long state, ByteBuffer buffer, long offset, long length) {
    if (length > slice) {
      return inSlices(state, buffer, offset, length);
    }
    // Never true, but the call's type profile does the same for this kind of buffer.
    if (buffer.isDirect()) {
      throw new AssertionError(buffer);
    }
    MemorySegment data = MemorySegment.ofBuffer(buffer);
    Objects.checkFromIndexSize(offset, length, data.byteSize());
    noteWork(length);
    try {
      return (long) HeapArray.HANDLE.invokeExact(address, state, data, offset, length);
    } catch (Throwable thrown) {
      throw unchecked(thrown);
    } finally {
      Reference.reachabilityFence(this);
    }
  }

  /** As the other forms, for a source that is one of their types. */
  public long advanceAny(long state, Object source, long offset, long length) {
    if (source instanceof MemorySegment segment) {
      return advance(state, segment, offset, length);
    }
    if (source instanceof MappedByteBuffer direct) {
      return advanceDirect(state, direct, offset, length);
    }
    return source instanceof byte[] array
        ? advance(state, array, offset, length)
        : advanceOnHeap(state, (ByteBuffer) source, offset, length);
  }

  /** Each slice counts as work, so the caller must not count the whole. */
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
    if (chunkLength >= Tuner.SHORTEST_TUNED) {
      noteWork((long) chunkLength * count);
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

  /** Advances a raw state over a number of zero bytes, which is unsigned. */
  public long advanceZeros(long state, long count) {
    try {
      return (long) OffHeapZeros.HANDLE.invokeExact(address, state, count);
    } catch (Throwable thrown) {
      throw unchecked(thrown);
    } finally {
      Reference.reachabilityFence(this);
    }
  }

  /** Heap memory needs a critical call, and a mapped file must not be in one. */
  public static boolean canCopy(MemorySegment from, MemorySegment to) {
    return (from.isNative() && to.isNative()) || !(from.isMapped() || to.isMapped());
  }

  /** Copies a segment to the start of another, and advances a raw state over what it wrote. */
  public long copy(long state, MemorySegment from, MemorySegment to) {
    long size = from.byteSize();
    Objects.checkFromIndexSize(0, size, to.byteSize());
    if (to.isReadOnly()) {
      throw new IllegalArgumentException("a copy needs a writable target");
    }
    noteWork(size);
    if (from.isNative() && to.isNative() && (to.isMapped() || needsOrdinaryCall(from, size))) {
      return Libchorba.chorba_advance_copy(model, state, from, to, 0, size);
    }
    try {
      for (long offset = 0; ; offset += DEFAULT_SLICE) {
        long length = Math.min(DEFAULT_SLICE, size - offset);
        state = (long) Copy.HANDLE.invokeExact(model, state, from, to, offset, length);
        if (offset + length == size) {
          return state;
        }
        Downcalls.allowSafepoint();
      }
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
