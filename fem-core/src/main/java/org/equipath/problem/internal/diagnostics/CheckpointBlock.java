package org.equipath.problem.internal.diagnostics;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInput;
import java.io.DataInputStream;
import java.io.DataOutput;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import org.equipath.problem.State;

/**
 * What one part of a run saves: values under names, with every bit of each number. A block may hold
 * the blocks of smaller parts.
 *
 * <p>A part that gains a value needs no new format: it asks with {@link #has} whether an older
 * checkpoint has that value. Arrays are not copied, so write a block before they change.
 */
public final class CheckpointBlock {
  private final Map<String, double[]> numbers = new LinkedHashMap<>();
  private final Map<String, byte[]> bytes = new LinkedHashMap<>();
  private final Map<String, List<CheckpointBlock>> blocks = new LinkedHashMap<>();

  public CheckpointBlock put(String name, double... values) {
    numbers.put(name, values);
    return this;
  }

  public CheckpointBlock put(String name, boolean flag) {
    return put(name, flag ? 1 : 0);
  }

  public CheckpointBlock put(String name, byte[] content) {
    bytes.put(name, content);
    return this;
  }

  public CheckpointBlock put(String name, String text) {
    return put(name, text.getBytes(StandardCharsets.UTF_8));
  }

  public CheckpointBlock put(String name, List<CheckpointBlock> parts) {
    blocks.put(name, parts);
    return this;
  }

  public CheckpointBlock put(String name, CheckpointBlock part) {
    return put(name, List.of(part));
  }

  /** Puts numbers by their index, as a list in which each index is followed by its number. */
  public CheckpointBlock put(String name, SortedMap<Integer, Double> pairs) {
    return put(
        name,
        pairs.entrySet().stream()
            .flatMapToDouble(pair -> DoubleStream.of(pair.getKey(), pair.getValue()))
            .toArray());
  }

  public SortedMap<Integer, Double> pairs(String name) {
    double[] list = numbers(name);
    SortedMap<Integer, Double> pairs = new TreeMap<>();
    for (int k = 0; k < list.length; k += 2) {
      pairs.put((int) list[k], list[k + 1]);
    }
    return pairs;
  }

  /** Returns the block that holds some arrays, which {@link #rows} gives back. */
  public static CheckpointBlock ofRows(List<double[]> rows) {
    return new CheckpointBlock()
        .put("rows", rows.stream().map(row -> new CheckpointBlock().put("row", row)).toList());
  }

  public List<double[]> rows() {
    return blocks("rows").stream().map(row -> row.numbers("row")).toList();
  }

  /** Returns the block that holds a state. */
  public static CheckpointBlock of(State state) {
    return new CheckpointBlock()
        .put("unknowns", state.unknowns())
        .put("loadFactor", state.loadFactor())
        .put("history", state.history());
  }

  /** Returns the state that {@link #of} put into this block. */
  public State state() {
    return new State(numbers("unknowns"), number("loadFactor"), numbers("history"));
  }

  public boolean has(String name) {
    return numbers.containsKey(name) || bytes.containsKey(name) || blocks.containsKey(name);
  }

  public double[] numbers(String name) {
    return required(numbers, name);
  }

  public double number(String name) {
    return numbers(name)[0];
  }

  public int integer(String name) {
    return (int) number(name);
  }

  public boolean flag(String name) {
    return number(name) != 0;
  }

  public byte[] bytes(String name) {
    return required(bytes, name);
  }

  public String text(String name) {
    return new String(bytes(name), StandardCharsets.UTF_8);
  }

  public List<CheckpointBlock> blocks(String name) {
    return required(blocks, name);
  }

  public CheckpointBlock block(String name) {
    return blocks(name).get(0);
  }

  private static <T> T required(Map<String, T> values, String name) {
    T value = values.get(name);
    if (value == null) {
      throw new IllegalStateException("the checkpoint has no value '" + name + "'");
    }
    return value;
  }

  public byte[] toBytes() throws IOException {
    ByteArrayOutputStream content = new ByteArrayOutputStream();
    writeTo(new DataOutputStream(content));
    return content.toByteArray();
  }

  /** Reads what {@link #toBytes} returned. */
  public static CheckpointBlock fromBytes(byte[] content) throws IOException {
    return readFrom(new DataInputStream(new ByteArrayInputStream(content)));
  }

  /** Reads a count, and then so many numbers. */
  public static double[] readNumbers(DataInput in) throws IOException {
    double[] values = new double[in.readInt()];
    byte[] content = new byte[Double.BYTES * values.length];
    in.readFully(content);
    ByteBuffer.wrap(content).asDoubleBuffer().get(values);
    return values;
  }

  /** Writes the numbers, the bytes and the blocks: each as a count, then names with contents. */
  private void writeTo(DataOutput out) throws IOException {
    out.writeInt(numbers.size());
    for (Map.Entry<String, double[]> entry : numbers.entrySet()) {
      out.writeUTF(entry.getKey());
      byte[] content = new byte[Double.BYTES * entry.getValue().length];
      ByteBuffer.wrap(content).asDoubleBuffer().put(entry.getValue());
      out.writeInt(entry.getValue().length);
      out.write(content);
    }
    out.writeInt(bytes.size());
    for (Map.Entry<String, byte[]> entry : bytes.entrySet()) {
      out.writeUTF(entry.getKey());
      out.writeInt(entry.getValue().length);
      out.write(entry.getValue());
    }
    out.writeInt(blocks.size());
    for (Map.Entry<String, List<CheckpointBlock>> entry : blocks.entrySet()) {
      out.writeUTF(entry.getKey());
      out.writeInt(entry.getValue().size());
      for (CheckpointBlock part : entry.getValue()) {
        part.writeTo(out);
      }
    }
  }

  private static CheckpointBlock readFrom(DataInput in) throws IOException {
    CheckpointBlock block = new CheckpointBlock();
    for (int left = in.readInt(); left > 0; left--) {
      block.put(in.readUTF(), readNumbers(in));
    }
    for (int left = in.readInt(); left > 0; left--) {
      String name = in.readUTF();
      byte[] content = new byte[in.readInt()];
      in.readFully(content);
      block.put(name, content);
    }
    for (int left = in.readInt(); left > 0; left--) {
      String name = in.readUTF();
      List<CheckpointBlock> parts = new ArrayList<>();
      for (int count = in.readInt(); count > 0; count--) {
        parts.add(readFrom(in));
      }
      block.put(name, parts);
    }
    return block;
  }
}
