package fpa.storage;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.lang.reflect.Array;
import java.math.BigInteger;
import java.util.List;

/** The values in a checkpoint: a tag, a length, and that many big-endian elements. */
final class CheckpointValues {
  /** A type's tag is its position here, so new ones go at the end. */
  private static final List<Class<?>> TYPES =
      List.of(
          String.class,
          BigInteger.class,
          long[].class,
          int[].class,
          char[].class,
          int[][].class,
          BigInteger[].class,
          BigInteger[][].class);

  private CheckpointValues() {}

  static void write(DataOutputStream out, Object value) throws IOException {
    if (!TYPES.contains(value.getClass())) {
      throw new IllegalStateException("a checkpoint cannot hold " + value.getClass());
    }
    out.writeByte(TYPES.indexOf(value.getClass()));
    Object elements =
        value instanceof String text
            ? text.getBytes(UTF_8)
            : value instanceof BigInteger number ? number.toByteArray() : value;
    out.writeInt(Array.getLength(elements));
    if (elements instanceof byte[] bytes) {
      out.write(bytes);
    } else if (elements instanceof long[] longs) {
      for (long element : longs) {
        out.writeLong(element);
      }
    } else if (elements instanceof int[] ints) {
      for (int element : ints) {
        out.writeInt(element);
      }
    } else if (elements instanceof char[] chars) {
      out.writeChars(new String(chars));
    } else {
      for (Object element : (Object[]) elements) {
        write(out, element);
      }
    }
  }

  static Object read(DataInputStream in) throws IOException {
    Class<?> type = TYPES.get(in.readByte());
    int length = in.readInt();
    if (!type.isArray()) {
      return type == String.class
          ? new String(in.readNBytes(length), UTF_8)
          : new BigInteger(in.readNBytes(length));
    }
    Object array = Array.newInstance(type.getComponentType(), length);
    for (int i = 0; i < length; i++) {
      if (array instanceof long[] longs) {
        longs[i] = in.readLong();
      } else if (array instanceof int[] ints) {
        ints[i] = in.readInt();
      } else if (array instanceof char[] chars) {
        chars[i] = in.readChar();
      } else {
        Array.set(array, i, read(in));
      }
    }
    return array;
  }
}
