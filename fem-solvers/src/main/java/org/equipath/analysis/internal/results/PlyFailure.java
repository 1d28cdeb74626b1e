package org.equipath.analysis.internal.results;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.equipath.analysis.AnalysisResult;
import org.equipath.model.PlacedElement;
import org.equipath.model.Solution;
import org.equipath.problem.internal.diagnostics.CheckpointBlock;

/**
 * Finds where each failure criterion first reaches 1, by interpolating between two points of the
 * path.
 */
final class PlyFailure {
  /** The largest value of a criterion at a load factor, and the element that has it. */
  private record Reading(String criterion, int step, double loadFactor, int element, double value)
      implements AnalysisResult.Failure {}

  /** The results that hold a criterion have this in front of its name. */
  private static final String PREFIX = "failure_";

  /** The criteria that are met, in the order in which that happened. */
  private final Map<String, Reading> failed = new LinkedHashMap<>();

  /** The other criteria, at the last point. */
  private final Map<String, Reading> pending = new TreeMap<>();

  List<AnalysisResult.Failure> found() {
    return List.copyOf(failed.values());
  }

  void watch(int step, double loadFactor, Solution solution) {
    if (!failed.isEmpty() && pending.isEmpty()) {
      return;
    }
    List<Map<String, double[][]>> results = solution.elementResults();
    List<PlacedElement> elements = solution.model().elements();
    Map<String, Reading> worst = new TreeMap<>();
    for (int e = 0; e < results.size(); e++) {
      for (Map.Entry<String, double[][]> result : results.get(e).entrySet()) {
        if (result.getKey().startsWith(PREFIX)) {
          String criterion = result.getKey().substring(PREFIX.length());
          Reading here =
              new Reading(
                  criterion, step, loadFactor, elements.get(e).id(), result.getValue()[0][0]);
          worst.merge(criterion, here, (a, b) -> b.value > a.value ? b : a);
        }
      }
    }
    worst.keySet().removeAll(failed.keySet());
    worst.values().forEach(this::add);
  }

  private void add(Reading now) {
    Reading before = pending.put(now.criterion, now);
    if (now.value >= 1) {
      double load =
          before == null || before.step != now.step
              ? now.loadFactor
              : before.loadFactor
                  + (now.loadFactor - before.loadFactor)
                      * (1 - before.value)
                      / (now.value - before.value);
      failed.put(now.criterion, new Reading(now.criterion, now.step, load, now.element, 1));
      pending.remove(now.criterion);
    }
  }

  /** Returns a block for each criterion. Those that are met have the value 1. */
  List<CheckpointBlock> save() {
    return Stream.concat(failed.values().stream(), pending.values().stream())
        .map(
            at ->
                new CheckpointBlock()
                    .put("criterion", at.criterion)
                    .put("step", at.step)
                    .put("loadFactor", at.loadFactor)
                    .put("element", at.element)
                    .put("value", at.value))
        .toList();
  }

  void restore(List<CheckpointBlock> saved) {
    for (CheckpointBlock at : saved) {
      add(
          new Reading(
              at.text("criterion"),
              at.integer("step"),
              at.number("loadFactor"),
              at.integer("element"),
              at.number("value")));
    }
  }
}
