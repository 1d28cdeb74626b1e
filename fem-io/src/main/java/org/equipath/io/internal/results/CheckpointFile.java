package org.equipath.io.internal.results;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.DataOutput;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.CRC32;
import org.equipath.analysis.internal.results.CheckpointStore;
import org.equipath.io.internal.text.Place;
import org.equipath.problem.State;
import org.equipath.problem.internal.diagnostics.Archive;

/**
 * checkpoint.bin: a signature, the format version, a CRC-32 of the rest, and then the fields.
 *
 * @param extent how far the result files had come
 */
record CheckpointFile(ResultFiles.Extent extent, CheckpointStore.Checkpoint checkpoint) {
  static final String NAME = "checkpoint.bin";

  private static final String SIGNATURE = "Equipath checkpoint";
  private static final int FORMAT_VERSION = 2;

  /** The old checkpoint stays whole until the new one is, and is then replaced in one move. */
  void write(ResultFolder folder) throws IOException {
    byte[] body = Archive.bytes(this::writeFields);
    byte[] head =
        Archive.bytes(
            out -> {
              out.writeUTF(SIGNATURE);
              out.writeInt(FORMAT_VERSION);
              out.writeLong(checksum(body));
            });
    folder
        .draft(NAME)
        .write(file -> Files.write(Files.write(file, head), body, StandardOpenOption.APPEND));
  }

  private void writeFields(DataOutput out) throws IOException {
    out.writeUTF(checkpoint.model());
    byte[] results =
        Archive.bytes(
            part -> {
              part.writeLong(extent.path());
              part.writeInt(checkpoint.points());
              part.write(checkpoint.summary());
            });
    for (byte[] part :
        List.of(
            checkpoint.settings().getBytes(StandardCharsets.UTF_8), results, checkpoint.tracer())) {
      out.writeInt(part.length);
      out.write(part);
    }
    out.writeInt(checkpoint.finished().size());
    for (List<State> states : checkpoint.finished()) {
      out.writeInt(states.size());
      for (State state : states) {
        Archive.write(out, state);
      }
    }
    Archive.write(
        out,
        (double) extent.dat(),
        (double) extent.frd(),
        extent.frdSets(),
        extent.frdBlocks(),
        extent.loadFactor());
  }

  static CheckpointFile read(Path file) {
    Place place = new Place(file, 0);
    try (DataInputStream in =
        new DataInputStream(new BufferedInputStream(Files.newInputStream(file)))) {
      if (!in.readUTF().equals(SIGNATURE)) {
        throw new IOException("no signature");
      }
      int version = in.readInt();
      if (version < 1 || version > FORMAT_VERSION) {
        throw place.error(
            "the checkpoint has format "
                + version
                + ", and this Equipath reads formats 1 to "
                + FORMAT_VERSION);
      }
      long expected = in.readLong();
      byte[] body = in.readAllBytes();
      if (checksum(body) != expected) {
        throw new IOException("wrong checksum");
      }
      return readFields(new DataInputStream(new ByteArrayInputStream(body)));
    } catch (IOException e) {
      throw place.error("the checkpoint is damaged. Run without --resume to start again");
    }
  }

  private static CheckpointFile readFields(DataInputStream in) throws IOException {
    String model = in.readUTF();
    String settings = new String(in.readNBytes(in.readInt()), StandardCharsets.UTF_8);
    int resultBytes = in.readInt();
    long pathBytes = in.readLong();
    int points = in.readInt();
    byte[] summary = in.readNBytes(resultBytes - Long.BYTES - Integer.BYTES);
    byte[] tracer = in.readNBytes(in.readInt());
    List<List<State>> finished = new ArrayList<>();
    for (int steps = in.readInt(); steps > 0; steps--) {
      List<State> states = new ArrayList<>();
      for (int left = in.readInt(); left > 0; left--) {
        states.add(Archive.state(in));
      }
      finished.add(states);
    }
    // Format 1 ends here.
    double[] more = in.available() > 0 ? Archive.numbers(in) : new double[5];
    return new CheckpointFile(
        new ResultFiles.Extent(
            pathBytes, (long) more[0], (long) more[1], (int) more[2], (int) more[3], more[4]),
        new CheckpointStore.Checkpoint(model, settings, points, summary, finished, tracer));
  }

  private static long checksum(byte[] bytes) {
    CRC32 crc = new CRC32();
    crc.update(bytes);
    return crc.getValue();
  }
}
