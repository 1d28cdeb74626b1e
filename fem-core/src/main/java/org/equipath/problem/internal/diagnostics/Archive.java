package org.equipath.problem.internal.diagnostics;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInput;
import java.io.DataInputStream;
import java.io.DataOutput;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import org.equipath.problem.State;

/** Writes and reads the pieces of a checkpoint, with every bit of each number. */
public final class Archive {
  /** Writes to a stream. */
  public interface Writing {
    void writeTo(DataOutput out) throws IOException;
  }

  /** Reads from a stream. */
  public interface Reading {
    void readFrom(DataInputStream in) throws IOException;
  }

  private Archive() {}

  public static byte[] bytes(Writing content) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try {
      content.writeTo(new DataOutputStream(bytes));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  public static void read(byte[] bytes, Reading content) {
    try {
      content.readFrom(new DataInputStream(new ByteArrayInputStream(bytes)));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static void write(DataOutput out, double... values) throws IOException {
    byte[] bytes = new byte[Double.BYTES * values.length];
    ByteBuffer.wrap(bytes).asDoubleBuffer().put(values);
    out.writeInt(values.length);
    out.write(bytes);
  }

  public static double[] numbers(DataInput in) throws IOException {
    double[] values = new double[in.readInt()];
    byte[] bytes = new byte[Double.BYTES * values.length];
    in.readFully(bytes);
    ByteBuffer.wrap(bytes).asDoubleBuffer().get(values);
    return values;
  }

  public static void write(DataOutput out, SortedMap<Integer, Double> pairs) throws IOException {
    write(
        out,
        pairs.entrySet().stream()
            .flatMapToDouble(pair -> DoubleStream.of(pair.getKey(), pair.getValue()))
            .toArray());
  }

  public static SortedMap<Integer, Double> pairs(DataInput in) throws IOException {
    double[] saved = numbers(in);
    SortedMap<Integer, Double> pairs = new TreeMap<>();
    for (int k = 0; k < saved.length; k += 2) {
      pairs.put((int) saved[k], saved[k + 1]);
    }
    return pairs;
  }

  public static void write(DataOutput out, State state) throws IOException {
    write(out, state.unknowns());
    out.writeDouble(state.loadFactor());
    write(out, state.history());
  }

  public static State state(DataInput in) throws IOException {
    return new State(numbers(in), in.readDouble(), numbers(in));
  }
}
