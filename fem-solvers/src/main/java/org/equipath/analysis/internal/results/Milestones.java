package org.equipath.analysis.internal.results;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.equipath.problem.internal.diagnostics.CheckpointBlock;

/** What an engineer looks for on a path, besides its critical points. */
public final class Milestones {
  /** The point at which the force on a driven set is largest. */
  public record PeakForce(int point, double loadFactor, double motion, double force) {}

  /** A load factor of a step. */
  public record StepLoad(int step, double loadFactor) {}

  private final Set<Integer> linearSteps = new TreeSet<>();
  private List<String> driven = List.of();
  private Optional<PeakForce> peak = Optional.empty();
  private Optional<StepLoad> firstYield = Optional.empty();

  /** Returns the names of the monitors of a driven set's motion and force, or none. */
  public List<String> driven() {
    return driven;
  }

  void drive(List<String> monitors) {
    driven = monitors;
  }

  public Optional<PeakForce> peak() {
    return peak;
  }

  public Optional<StepLoad> firstYield() {
    return firstYield;
  }

  public void yieldAt(int step, double loadFactor) {
    firstYield = Optional.of(new StepLoad(step, loadFactor));
  }

  /** Returns the steps for small displacements. */
  public List<Integer> linearSteps() {
    return List.copyOf(linearSteps);
  }

  void watch(RecordedPoint point, boolean isMain) {
    if (point.isLinear()) {
      linearSteps.add(point.step());
    }
    if (isMain && !driven.isEmpty()) {
      double motion = requireNonNull(point.monitors().get(driven.get(0)));
      double force = requireNonNull(point.monitors().get(driven.get(1)));
      if (peak.isEmpty() || Math.abs(force) > Math.abs(peak.get().force)) {
        peak = Optional.of(new PeakForce(point.index(), point.loadFactor(), motion, force));
      }
    }
  }

  CheckpointBlock save() {
    CheckpointBlock saved = new CheckpointBlock();
    peak.ifPresent(at -> saved.put("peakPoint", at.point).put("peakLoad", at.loadFactor));
    peak.ifPresent(at -> saved.put("peakMotion", at.motion).put("peakForce", at.force));
    firstYield.ifPresent(at -> saved.put("yieldStep", at.step).put("yieldLoad", at.loadFactor));
    return saved.put("linearSteps", linearSteps.stream().mapToDouble(step -> step).toArray());
  }

  void restore(CheckpointBlock saved) {
    if (saved.has("peakPoint")) {
      peak =
          Optional.of(
              new PeakForce(
                  saved.integer("peakPoint"),
                  saved.number("peakLoad"),
                  saved.number("peakMotion"),
                  saved.number("peakForce")));
    }
    if (saved.has("yieldStep")) {
      yieldAt(saved.integer("yieldStep"), saved.number("yieldLoad"));
    }
    Arrays.stream(saved.numbers("linearSteps")).forEach(step -> linearSteps.add((int) step));
  }
}
