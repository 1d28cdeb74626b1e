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

/** MODEL.dat and MODEL.frd. Each is made when a request first has something for it. */
final class RequestedFiles {
  final GrowingFile dat;
  final GrowingFile frd;
  final FrdFile frames = new FrdFile();

  RequestedFiles(ResultFolder folder, String title, ResultFiles.Extent extent) throws IOException {
    String job = title.replaceFirst("\\.[^.]*$", "").replaceAll("[\\\\:\\p{Cntrl}]", "_");
    dat = new GrowingFile(folder, job + ".dat", extent.dat());
    frd = new GrowingFile(folder, job + ".frd", extent.frd());
    frames.sets = extent.frdSets();
    frames.blocks = extent.frdBlocks();
  }

  static boolean isOne(String name) {
    return name.endsWith(".dat") || name.endsWith(".frd");
  }

  /** The state in which a static step begins is not written, as in CalculiX. */
  void add(RecordedPoint point, Predicate<Cadence> isDue) throws IOException {
    if (point.filing().increment() == 0 && point.bucklingModes().isEmpty()) {
      return;
    }
    Map<Boolean, List<Request>> byFile =
        point.filing().output().requests().stream()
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
