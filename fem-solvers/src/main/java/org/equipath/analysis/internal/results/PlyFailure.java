package org.equipath.analysis.internal.results;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.equipath.analysis.AnalysisResult;
import org.equipath.model.Solution;
import org.equipath.problem.internal.diagnostics.Archive;

/**
 * Finds where each failure criterion first reaches 1, by interpolating between two points of the
 * path.
 */
final class PlyFailure {
  private record Failure(String criterion, int step, double loadFactor, int element)
      implements AnalysisResult.Failure {}

  /** The results that hold a criterion have this in front of its name. */
  private static final String PREFIX = "failure_";

  final List<AnalysisResult.Failure> found = new ArrayList<>();

  /**
   * For each criterion that is not met yet: the step, the load factor and its value at the last
   * point.
   */
  private final Map<String, double[]> last = new TreeMap<>();

  void watch(int step, double loadFactor, Solution solution) {
    if (!found.isEmpty() && last.isEmpty()) {
      return;
    }
    List<Map<String, double[][]>> results = solution.elementResults();
    Map<String, Map.Entry<Integer, Double>> worst = new TreeMap<>();
    for (int e = 0; e < results.size(); e++) {
      for (Map.Entry<String, double[][]> result : results.get(e).entrySet()) {
        if (result.getKey().startsWith(PREFIX)) {
          worst.merge(
              result.getKey().substring(PREFIX.length()),
              Map.entry(e, result.getValue()[0][0]),
              (a, b) -> b.getValue() > a.getValue() ? b : a);
        }
      }
    }
    found.forEach(failure -> worst.remove(failure.criterion()));
    worst.forEach(
        (criterion, at) -> {
          double[] before = last.put(criterion, new double[] {step, loadFactor, at.getValue()});
          if (at.getValue() >= 1) {
            double load =
                before == null || before[0] != step
                    ? loadFactor
                    : before[1]
                        + (loadFactor - before[1]) * (1 - before[2]) / (at.getValue() - before[2]);
            found.add(
                new Failure(
                    criterion, step, load, solution.model().elements().get(at.getKey()).id()));
            last.remove(criterion);
          }
        });
  }

  void save(DataOutput out) throws IOException {
    Archive.write(out, found.size(), last.size());
    for (AnalysisResult.Failure failure : found) {
      out.writeUTF(failure.criterion());
      Archive.write(out, failure.step(), failure.loadFactor(), failure.element());
    }
    for (Map.Entry<String, double[]> reading : last.entrySet()) {
      out.writeUTF(reading.getKey());
      Archive.write(out, reading.getValue());
    }
  }

  void restore(DataInput in) throws IOException {
    double[] counts = Archive.numbers(in);
    while (found.size() < counts[0]) {
      String criterion = in.readUTF();
      double[] saved = Archive.numbers(in);
      found.add(new Failure(criterion, (int) saved[0], saved[1], (int) saved[2]));
    }
    while (last.size() < counts[1]) {
      last.put(in.readUTF(), Archive.numbers(in));
    }
  }
}
