package io.github.chorba.bindings;

import io.github.chorba.bindings.generated.Libchorba;
import java.lang.foreign.AddressLayout;
import java.lang.foreign.FunctionDescriptor;
import java.lang.foreign.Linker;
import java.lang.foreign.MemoryLayout;
import java.lang.foreign.MemorySegment;
import java.lang.invoke.MethodHandle;

/**
 * Downcalls that may read the heap, and skip the thread's transition. They hold up every safepoint
 * while they run. Each has its own class, so that it is linked only when first needed.
 */
final class CriticalCalls {
  private CriticalCalls() {}

  static final class Advance {
    static final MethodHandle HANDLE =
        link(Libchorba.chorba_advance$address(), Libchorba.chorba_advance$descriptor());

    private Advance() {}
  }

  /**
   * The same function for arrays. The JDK keeps one stub, and so one profile, for each descriptor.
   * Sharing it with every other kind of segment would make C2 allocate the array's wrapper.
   */
  static final class AdvanceArray {
    static final MethodHandle HANDLE =
        link(Libchorba.chorba_advance$address(), distinct(Libchorba.chorba_advance$descriptor()));

    private AdvanceArray() {}

    private static FunctionDescriptor distinct(FunctionDescriptor descriptor) {
      MemoryLayout[] arguments = descriptor.argumentLayouts().toArray(new MemoryLayout[0]);
      arguments[0] = ((AddressLayout) arguments[0]).withoutTargetLayout();
      return FunctionDescriptor.of(descriptor.returnLayout().orElseThrow(), arguments);
    }
  }

  static final class AdvanceChunks {
    static final MethodHandle HANDLE =
        link(
            Libchorba.chorba_advance_chunks$address(),
            Libchorba.chorba_advance_chunks$descriptor());

    private AdvanceChunks() {}
  }

  static final class KernelAdvance {
    static final MethodHandle HANDLE =
        link(
            Libchorba.chorba_kernel_advance$address(),
            Libchorba.chorba_kernel_advance$descriptor());

    private KernelAdvance() {}
  }

  static final class KernelConsume {
    static final MethodHandle HANDLE =
        link(
            Libchorba.chorba_kernel_consume$address(),
            Libchorba.chorba_kernel_consume$descriptor());

    private KernelConsume() {}
  }

  private static MethodHandle link(MemorySegment address, FunctionDescriptor descriptor) {
    return Linker.nativeLinker().downcallHandle(address, descriptor, Linker.Option.critical(true));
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
