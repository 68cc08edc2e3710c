package io.github.chorba.engine;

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
  private final Step step;

  private NamedKernel(String name, Backend backend, Model model, Step step) {
    this.name = name;
    this.backend = backend;
    this.model = model;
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
    return model.toCrc(step.advance(model.toState(crc), data));
  }

  @Override
  public final String toString() {
    return name + (backend == Backend.NATIVE ? " (native)" : " (java)");
  }

  static final class Reading extends NamedKernel implements Kernel {
    Reading(String name, Backend backend, Model model, Step step) {
      super(name, backend, model, step);
    }

    @Override
    public long update(long crc, MemorySegment data) {
      return run(crc, data);
    }
  }

  static final class Consuming extends NamedKernel implements DestructiveKernel {
    Consuming(String name, Backend backend, Model model, Step step) {
      super(name, backend, model, step);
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
