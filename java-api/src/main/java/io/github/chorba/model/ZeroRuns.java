package io.github.chorba.model;

/** The one operation that all of {@link Algebra} rests on. A backend may have a faster one. */
public interface ZeroRuns {
  /** Returns a raw state after {@code count} zero bytes. The count is not negative. */
  long advanceZeros(long state, long count);
}
