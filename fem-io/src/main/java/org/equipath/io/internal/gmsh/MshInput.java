package org.equipath.io.internal.gmsh;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.equipath.io.InputException;
import org.equipath.io.internal.text.Limits;
import org.equipath.io.internal.text.Numbers;
import org.equipath.io.internal.text.Place;
import org.equipath.io.internal.text.Spelling;
import org.equipath.io.internal.text.TextFile;
import org.equipath.problem.internal.NumberText;

/** Reads the words and numbers of a .msh file, as text or in binary. */
final class MshInput {
  private static final int LONGEST_WORD = 1000;

  private final Path file;
  private final ByteBuffer bytes;
  private boolean binary;
  private int sizeBytes = Long.BYTES;

  MshInput(Path file, byte[] raw) {
    this.file = file;

    boolean plain = raw.length > 1 && raw[0] == '$' && raw[1] != 0;
    bytes = ByteBuffer.wrap(plain ? raw : TextFile.decode(raw).getBytes(StandardCharsets.UTF_8));
  }

  /** Reads the integer 1 by which a binary file shows its byte order. */
  void beginBinary(int bytesOfSize) {
    binary = true;
    sizeBytes = bytesOfSize;
    endLine();
    int one = integer();
    bytes.order(one == 1 ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
    if (one != 1 && Integer.reverseBytes(one) != 1) {
      throw error("the binary header is damaged. Were its line ends converted?");
    }
  }

  boolean isBinary() {
    return binary;
  }

  boolean hasWord() {
    while (bytes.hasRemaining() && isBlank(bytes.get(bytes.position()))) {
      bytes.get();
    }
    return bytes.hasRemaining();
  }

  private static boolean isBlank(byte character) {
    return (character >= 0 && character <= ' ');
  }

  String word() {
    if (!hasWord()) {
      throw error("the file ends too early");
    }
    int start = bytes.position();
    while (bytes.hasRemaining() && !isBlank(bytes.get(bytes.position()))) {
      bytes.get();
    }
    return new String(
        bytes.array(),
        start,
        Math.min(LONGEST_WORD, bytes.position() - start),
        StandardCharsets.ISO_8859_1);
  }

  /** Returns the rest of the line, and moves to the next. */
  String endLine() {
    int start = bytes.position();
    while (bytes.hasRemaining()) {
      byte next = bytes.get();
      if (next == '\n' || (next == '\r' && !binary)) {
        break;
      }
    }
    return TextFile.decode(Arrays.copyOfRange(bytes.array(), start, bytes.position())).strip();
  }

  void expect(String expected) {
    String found = word();
    if (!found.equalsIgnoreCase(expected)) {
      throw error("expected " + expected + ", but found " + Spelling.quoted(found));
    }
  }

  int textInteger() {
    double value = textReal();
    if (!Numbers.isInteger(value)) {
      throw error(
          "expected a whole number within the limit of 9 digits, but found "
              + NumberText.brief(value));
    }
    return (int) value;
  }

  private double textReal() {
    String word = word();
    double value = Numbers.parse(word);
    if (Double.isNaN(value)) {
      throw error("expected a number, but found " + Spelling.quoted(word));
    }
    return value;
  }

  int integer() {
    return binary ? need(Integer.BYTES).getInt() : textInteger();
  }

  /** Reads what the format calls a size_t. */
  int size() {
    long value = binary && sizeBytes == Long.BYTES ? need(Long.BYTES).getLong() : integer();
    if (value < 0 || value > Integer.MAX_VALUE) {
      throw error("the count or number " + value + " is negative or beyond the limit of 9 digits");
    }
    return (int) value;
  }

  double real() {
    double value = binary ? need(Double.BYTES).getDouble() : textReal();
    if (!Double.isFinite(value)) {
      throw error("a coordinate is not finite");
    }
    return value;
  }

  /** Refuses a count that the rest of the file cannot hold, at two bytes or more for each. */
  int plausible(int count, String things) {
    if (count < 0 || count > Limits.ITEMS || count > bytes.remaining() / 2) {
      throw error(
          "the header claims "
              + count
              + " "
              + things
              + ", which is more than the file holds or the limit of "
              + Limits.ITEMS);
    }
    return count;
  }

  private ByteBuffer need(int count) {
    if (bytes.remaining() < count) {
      throw error("the file ends too early");
    }
    return bytes;
  }

  InputException error(String cause) {
    if (binary) {
      return new Place(file, 0).error("at byte " + bytes.position() + ": " + cause);
    }
    long breaks = IntStream.range(0, bytes.position()).filter(i -> bytes.get(i) == '\n').count();
    return new Place(file, (int) breaks + 1).error(cause);
  }
}
