package io.github.chorba.bindings;

import io.github.chorba.bindings.generated.Libchorba;
import java.lang.foreign.FunctionDescriptor;
import java.lang.foreign.Linker;
import java.lang.foreign.MemoryLayout;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import java.lang.invoke.MethodHandle;

/**
 * The handles that jextract does not make, each in a class of its own so that it is linked only
 * when first needed. A critical call skips the thread's transition, and holds up every safepoint.
 *
 * <p>The JDK keeps one stub, and so one profile, for each descriptor. Arrays and buffers have their
 * own, because C2 allocates their wrappers in a stub that has seen other kinds of segment.
 */
final class Downcalls {
  /** From here on, the transition of an ordinary call is lost in the work. */
  private static final long MAX_CRITICAL_OFF_HEAP = 64 << 10;

  private static final Linker.Option CRITICAL = Linker.Option.critical(true);

  /** Without heap access, every argument fits in a register. */
  private static final Linker.Option CRITICAL_OFF_HEAP = Linker.Option.critical(false);

  private Downcalls() {}

  static final class OffHeap {
    static final MethodHandle HANDLE = advance(false, CRITICAL_OFF_HEAP);

    private OffHeap() {}
  }

  static final class OffHeapBuffer {
    static final MethodHandle HANDLE = advance(true, CRITICAL_OFF_HEAP);

    private OffHeapBuffer() {}
  }

  static final class Heap {
    static final MethodHandle HANDLE = advance(false, CRITICAL);

    private Heap() {}
  }

  static final class HeapArray {
    static final MethodHandle HANDLE = advance(true, CRITICAL);

    private HeapArray() {}
  }

  static final class Ordinary {
    static final MethodHandle HANDLE = advance(false);

    private Ordinary() {}
  }

  static final class OrdinaryBuffer {
    static final MethodHandle HANDLE = advance(true);

    private OrdinaryBuffer() {}
  }

  static final class AdvanceChunks {
    static final MethodHandle HANDLE =
        link(
            Libchorba.chorba_advance_chunks$address(),
            Libchorba.chorba_advance_chunks$descriptor(),
            CRITICAL);

    private AdvanceChunks() {}
  }

  static final class OffHeapZeros {
    static final MethodHandle HANDLE =
        link(
            Libchorba.chorba_advance_zeros$address(),
            withRawModel(Libchorba.chorba_advance_zeros$descriptor()),
            CRITICAL_OFF_HEAP);

    private OffHeapZeros() {}
  }

  static final class Copy {
    static final MethodHandle HANDLE =
        link(
            Libchorba.chorba_advance_copy$address(),
            Libchorba.chorba_advance_copy$descriptor(),
            CRITICAL);

    private Copy() {}
  }

  static final class KernelAdvance {
    static final MethodHandle HANDLE =
        link(
            Libchorba.chorba_kernel_advance$address(),
            Libchorba.chorba_kernel_advance$descriptor(),
            CRITICAL);

    private KernelAdvance() {}
  }

  static final class KernelConsume {
    static final MethodHandle HANDLE =
        link(
            Libchorba.chorba_kernel_consume$address(),
            Libchorba.chorba_kernel_consume$descriptor(),
            CRITICAL);

    private KernelConsume() {}
  }

  private static MethodHandle advance(boolean ownStub, Linker.Option... options) {
    FunctionDescriptor descriptor = withRawModel(Libchorba.chorba_advance$descriptor());
    return link(
        Libchorba.chorba_advance$address(), ownStub ? distinct(descriptor) : descriptor, options);
  }

  /** The model goes as its address, which saves the nanosecond that checking a segment takes. */
  private static FunctionDescriptor withRawModel(FunctionDescriptor descriptor) {
    return withArgument(descriptor, 0, ValueLayout.JAVA_LONG);
  }

  /** The data's layout, without the target that jextract gives it, makes another descriptor. */
  private static FunctionDescriptor distinct(FunctionDescriptor descriptor) {
    return withArgument(descriptor, 2, ValueLayout.ADDRESS);
  }

  private static FunctionDescriptor withArgument(
      FunctionDescriptor descriptor, int index, MemoryLayout layout) {
    MemoryLayout[] arguments = descriptor.argumentLayouts().toArray(new MemoryLayout[0]);
    arguments[index] = layout;
    return FunctionDescriptor.of(descriptor.returnLayout().orElseThrow(), arguments);
  }

  private static MethodHandle link(
      MemorySegment address, FunctionDescriptor descriptor, Linker.Option... options) {
    return Linker.nativeLinker().downcallHandle(address, descriptor, options);
  }

  /** A page fault in a mapped file can block, which a critical call must not. */
  static boolean needsOrdinaryCall(MemorySegment data, long length) {
    return data.isMapped() || (length > MAX_CRITICAL_OFF_HEAP && data.isNative());
  }

  /**
   * Goes between the slices of a long input. C2 takes any call in a loop for a safepoint poll and
   * drops the loop's own, but a critical call has none. An ordinary call polls as it returns.
   */
  static void allowSafepoint() {
    Libchorba.chorba_abi_version();
  }

  /** A downcall throws nothing checked, though {@code invokeExact} says that it may. */
  static RuntimeException unchecked(Throwable thrown) {
    if (thrown instanceof Error error) {
      throw error;
    }
    return thrown instanceof RuntimeException e ? e : new IllegalStateException(thrown);
  }
}
