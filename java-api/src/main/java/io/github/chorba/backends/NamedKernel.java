package io.github.chorba.backends;

import io.github.chorba.Backend;
import io.github.chorba.DestructiveKernel;
import io.github.chorba.Kernel;
import io.github.chorba.model.Model;
import io.github.chorba.twin.Sources;
import java.lang.foreign.MemorySegment;

/** A raw kernel of either backend, with the checks and inversions that the public ones need. */
abstract class NamedKernel {
  interface Step {
    long advance(long state, MemorySegment data);
  }

  private final String name;
  private final Backend backend;
  private final Model model;
  private final boolean guarded;
  private final Step step;

  private NamedKernel(String name, Backend backend, Model model, boolean guarded, Step step) {
    this.name = name;
    this.backend = backend;
    this.model = model;
    this.guarded = guarded;
    this.step = step;
  }

  public final String name() {
    return name;
  }

  public final Backend backend() {
    return backend;
  }

  final long run(long crc, MemorySegment data) {
    if (data.byteSize() == 0) {
      Sources.checkAccess(data);
    }
    long state = model.toState(crc);
    return model.toCrc(
        guarded && data.isNative()
            ? Guard.advance(this::overCopy, state, data, 0, data.byteSize())
            : step.advance(state, data));
  }

  private long overCopy(long state, Object copy, long offset, long length) {
    return step.advance(state, ((MemorySegment) copy).asSlice(offset, length));
  }

  @Override
  public final String toString() {
    return name + (backend == Backend.NATIVE ? " (native)" : " (java)");
  }

  static final class Reading extends NamedKernel implements Kernel {
    Reading(String name, Backend backend, Model model, boolean guarded, Step step) {
      super(name, backend, model, guarded, step);
    }

    @Override
    public long update(long crc, MemorySegment data) {
      return run(crc, data);
    }
  }

  static final class Consuming extends NamedKernel implements DestructiveKernel {
    Consuming(String name, Backend backend, Model model, boolean guarded, Step step) {
      super(name, backend, model, guarded, step);
    }

    @Override
    public long consume(long crc, MemorySegment scratch) {
      if (scratch.isReadOnly()) {
        throw new IllegalArgumentException(
            name() + " overwrites its input, and the segment is read-only");
      }
      return run(crc, scratch);
    }
  }
}
