package io.github.chorba.twin;

import static java.nio.ByteOrder.LITTLE_ENDIAN;

import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteBuffer;

/**
 * Reads little-endian words from a source: a {@code MemorySegment}, a {@code byte[]}, a {@code
 * ByteBuffer} from its position, or a kernel's own {@code long[]} at a multiple of 8.
 *
 * <p>A source is passed as a bare {@code Object}, because a wrapper would be allocated on every
 * call that the JIT does not inline from end to end.
 */
public final class Sources {
  /** A class of its own, so that a program with short arrays does not start the FFM API. */
  static final class Layout {
    static final ValueLayout.OfLong WORD = ValueLayout.JAVA_LONG_UNALIGNED.withOrder(LITTLE_ENDIAN);

    private Layout() {}
  }

  private static final VarHandle ARRAY_WORD =
      MethodHandles.byteArrayViewVarHandle(long[].class, LITTLE_ENDIAN);
  private static final VarHandle BUFFER_WORD =
      MethodHandles.byteBufferViewVarHandle(long[].class, LITTLE_ENDIAN);

  private Sources() {}

  /** Throws what a read would, so that an empty source is refused like any other. */
  public static void checkAccess(Object source) {
    if (source instanceof ByteBuffer buffer && buffer.isDirect()) {
      checkAccess(MemorySegment.ofBuffer(buffer));
    } else if (source instanceof MemorySegment segment) {
      if (!segment.isAccessibleBy(Thread.currentThread())) {
        throw new WrongThreadException("the segment is confined to another thread");
      }
      if (!segment.scope().isAlive()) {
        throw new IllegalStateException("the segment's arena is closed");
      }
    }
  }

  /** The index is apart from the offset, so that C2 can hoist a loop's bounds checks. */
  static long word(Object source, long offset, int index) {
    if (source instanceof byte[] array) {
      return (long) ARRAY_WORD.get(array, (int) offset + index);
    }
    if (source instanceof ByteBuffer buffer) {
      return (long) BUFFER_WORD.get(buffer, buffer.position() + (int) offset + index);
    }
    return ((MemorySegment) source).get(Layout.WORD, offset + index);
  }

  static int unsignedByte(Object source, long offset) {
    if (source instanceof byte[] array) {
      return array[(int) offset] & 0xFF;
    }
    if (source instanceof ByteBuffer buffer) {
      return buffer.get(buffer.position() + (int) offset) & 0xFF;
    }
    if (source instanceof long[] words) {
      return (int) (words[(int) (offset >>> 3)] >>> (offset << 3)) & 0xFF;
    }
    return ((MemorySegment) source).get(ValueLayout.JAVA_BYTE, offset) & 0xFF;
  }

  static void copyWords(Object source, long offset, long[] to, int index, int count) {
    if (source instanceof long[] words) {
      System.arraycopy(words, (int) (offset >>> 3), to, index, count);
    } else if (source instanceof byte[] array) {
      MemorySegment.copy(MemorySegment.ofArray(array), Layout.WORD, offset, to, index, count);
    } else if (source instanceof ByteBuffer buffer && !buffer.isDirect()) {
      // Once a JVM has wrapped both heap and direct buffers, C2 allocates every wrapper.
      for (int i = 0; i < count; i++) {
        to[index + i] = word(buffer, offset, i * Long.BYTES);
      }
    } else if (source instanceof ByteBuffer buffer) {
      MemorySegment.copy(MemorySegment.ofBuffer(buffer), Layout.WORD, offset, to, index, count);
    } else {
      MemorySegment.copy((MemorySegment) source, Layout.WORD, offset, to, index, count);
    }
  }
}
