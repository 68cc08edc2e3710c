package io.github.chorba.twin;

import static java.nio.ByteOrder.LITTLE_ENDIAN;

import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteBuffer;

/**
 * Tells the kinds of input apart, and reads from them. A source is a {@code MemorySegment}, a
 * {@code byte[]}, a {@code ByteBuffer} from its position, or a kernel's own {@code long[]} at a
 * multiple of 8.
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

  public static boolean isOffHeap(Object source) {
    return source instanceof MemorySegment segment
        ? segment.isNative()
        : source instanceof ByteBuffer buffer && buffer.isDirect();
  }

  /** Whether the JVM knows that a file lies behind a source. It cannot, given only an address. */
  public static boolean isMapped(Object source) {
    return source instanceof MemorySegment segment
        ? segment.isMapped()
        : isOffHeap(source) && MemorySegment.ofBuffer((ByteBuffer) source).isMapped();
  }

  /** Whether a source is an array, or has a {@link #bufferView} that the JDK reads in place. */
  public static boolean hasBufferView(Object source) {
    if (source instanceof MemorySegment segment) {
      return segment.isNative() || segment.heapBase().orElse(null) instanceof byte[];
    }
    return !(source instanceof ByteBuffer buffer) || buffer.isDirect();
  }

  /** Returns a new buffer over part of a segment or a buffer. */
  public static ByteBuffer bufferView(Object source, long offset, int length) {
    return source instanceof ByteBuffer buffer
        ? buffer.slice(buffer.position() + (int) offset, length)
        : ((MemorySegment) source).asSlice(offset, length).asByteBuffer();
  }

  /** Copies part of a segment or a buffer to the start of some memory, which is given both ways. */
  public static void copyBytes(
      Object source, long offset, MemorySegment to, ByteBuffer viewOfTo, int count) {
    if (source instanceof ByteBuffer buffer) {
      viewOfTo.put(0, buffer, buffer.position() + (int) offset, count);
    } else {
      MemorySegment.copy((MemorySegment) source, offset, to, 0, count);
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
