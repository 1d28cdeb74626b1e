package org.equipath.io.internal.run;

import org.equipath.path.internal.checkpoint.Archive;
import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutput;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.zip.CRC32;
import org.equipath.io.internal.results.ResultFolder;
import org.equipath.io.internal.text.Place;
import org.equipath.io.internal.text.TextFile;
import org.equipath.problem.State;

/**
 * All that a run needs to go on. The file is: a signature, the format version, a CRC-32 of the
 * rest, and then the fields in their order.
 *
 * @param model a digest of the input files
 * @param settings the options that shape the path or its columns
 * @param results how far the result files had got
 * @param finished for each finished step: its last state, or its modes as the unknowns of states
 * @param tracer the state of the tracer in the step after those
 */
record Checkpoint(
    String model, String settings, byte[] results, List<List<State>> finished, byte[] tracer) {
  static final String FILE = "checkpoint.bin";
  static final String DRAFT = "checkpoint.tmp";

  private static final String SIGNATURE = "Equipath checkpoint";
  private static final int FORMAT_VERSION = 1;

  /** Writes to a stream. */
  interface Content {
    void writeTo(DataOutput out) throws IOException;
  }

  static byte[] bytes(Content content) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    content.writeTo(new DataOutputStream(bytes));
    return bytes.toByteArray();
  }

  static DataInputStream reader(byte[] bytes) {
    return new DataInputStream(new ByteArrayInputStream(bytes));
  }

  /** Digests the lines, so that a change of encoding or line ends is no change of the model. */
  static String digest(List<Path> files) {
    try {
      MessageDigest digest = MessageDigest.getInstance("SHA-256");
      for (Path file : files) {
        TextFile.decode(TextFile.bytes(file))
            .lines()
            .forEach(line -> digest.update((line.strip() + "\n").getBytes(StandardCharsets.UTF_8)));
      }
      return HexFormat.of().formatHex(digest.digest());
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java has SHA-256", e);
    }
  }

  /** The old checkpoint stays whole until the new one is, and is then replaced in one move. */
  void write(ResultFolder folder) throws IOException {
    byte[] body = bytes(this::writeFields);
    byte[] head =
        bytes(
            out -> {
              out.writeUTF(SIGNATURE);
              out.writeInt(FORMAT_VERSION);
              out.writeLong(checksum(body));
            });
    Path draft = Files.write(folder.claim(DRAFT), head);
    Files.write(draft, body, StandardOpenOption.APPEND);
    Files.move(
        draft,
        folder.claim(FILE),
        StandardCopyOption.ATOMIC_MOVE,
        StandardCopyOption.REPLACE_EXISTING);
  }

  private void writeFields(DataOutput out) throws IOException {
    out.writeUTF(model);
    for (byte[] part : List.of(settings.getBytes(StandardCharsets.UTF_8), results, tracer)) {
      out.writeInt(part.length);
      out.write(part);
    }
    out.writeInt(finished.size());
    for (List<State> states : finished) {
      out.writeInt(states.size());
      for (State state : states) {
        Archive.write(out, state);
      }
    }
  }

  static Checkpoint read(Path file) {
    Place place = new Place(file, 0);
    try (DataInputStream in =
        new DataInputStream(new BufferedInputStream(Files.newInputStream(file)))) {
      if (!in.readUTF().equals(SIGNATURE)) {
        throw new IOException("no signature");
      }
      int version = in.readInt();
      if (version != FORMAT_VERSION) {
        throw place.error(
            "the checkpoint has format "
                + version
                + ", and this Equipath reads format "
                + FORMAT_VERSION);
      }
      long expected = in.readLong();
      byte[] body = in.readAllBytes();
      if (checksum(body) != expected) {
        throw new IOException("wrong checksum");
      }
      return readFields(reader(body));
    } catch (IOException e) {
      throw place.error("the checkpoint is damaged. Run without --resume to start again");
    }
  }

  private static Checkpoint readFields(DataInputStream in) throws IOException {
    String model = in.readUTF();
    String settings = new String(in.readNBytes(in.readInt()), StandardCharsets.UTF_8);
    byte[] results = in.readNBytes(in.readInt());
    byte[] tracer = in.readNBytes(in.readInt());
    List<List<State>> finished = new ArrayList<>();
    for (int steps = in.readInt(); steps > 0; steps--) {
      List<State> states = new ArrayList<>();
      for (int left = in.readInt(); left > 0; left--) {
        states.add(Archive.state(in));
      }
      finished.add(states);
    }
    return new Checkpoint(model, settings, results, finished, tracer);
  }

  private static long checksum(byte[] bytes) {
    CRC32 crc = new CRC32();
    crc.update(bytes);
    return crc.getValue();
  }
}
