package org.equipath.io.internal.results;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.equipath.analysis.internal.output.Cadence;
import org.equipath.analysis.internal.output.Request;
import org.equipath.analysis.internal.results.RecordedPoint;
import org.equipath.io.internal.calculix.DatFile;
import org.equipath.io.internal.calculix.FrdFile;
import org.equipath.problem.internal.diagnostics.CheckpointBlock;

/** MODEL.dat and MODEL.frd. Each is made when a request first has something for it. */
final class RequestedFiles {
  private final GrowingFile dat;
  private final GrowingFile frd;
  private final FrdFile frames;

  RequestedFiles(ResultFolder folder, ResultFiles.Start start) throws IOException {
    String job =
        start.run().title().replaceFirst("\\.[^.]*$", "").replaceAll("[\\\\:\\p{Cntrl}]", "_");
    dat = new GrowingFile(folder, job + ".dat", start.count("dat"));
    frd = new GrowingFile(folder, job + ".frd", start.count("frd"));
    frames = new FrdFile(start.count("frdSets"), start.count("frdBlocks"));
  }

  CheckpointBlock save() {
    return frames.save().put("dat", (double) dat.size()).put("frd", (double) frd.size());
  }

  static boolean isOne(String name) {
    return name.endsWith(".dat") || name.endsWith(".frd");
  }

  /** The state in which a static step begins is not written, as in CalculiX. */
  void add(RecordedPoint point, Predicate<Cadence> isDue) throws IOException {
    if (point.increment() == 0 && point.bucklingModes().isEmpty()) {
      return;
    }
    Map<Boolean, List<Request>> byFile =
        point.output().requests().stream()
            .filter(request -> isDue.test(request.cadence()))
            .collect(Collectors.partitioningBy(request -> request.kind().isField()));
    String blocks = DatFile.blocks(point, byFile.getOrDefault(false, List.of()));
    if (!blocks.isEmpty()) {
      dat.add(blocks);
    }
    List<Request> fields = byFile.getOrDefault(true, List.of());
    if (!fields.isEmpty()) {
      if (frd.size() == 0) {
        frd.add(FrdFile.mesh(point.solution().model()));
      }
      frd.add(frames.results(point, fields));
    }
  }

  void finish() throws IOException {
    if (frd.size() > 0) {
      frd.add(FrdFile.END);
    }
  }
}
