package io.github.chorba.twin;

/** Turns a raw state and some bytes into a raw state. {@link Sources} says what a source is. */
public interface RawKernel {
  long advance(long state, Object source, long offset, long length);
}
