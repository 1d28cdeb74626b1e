package org.equipath.path.internal.events;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.equipath.path.Outcome;
import org.equipath.path.PathPoint;
import org.equipath.path.internal.ConvergedPoint;
import org.equipath.path.internal.LocatedPoint;
import org.equipath.path.internal.PathScaling;
import org.equipath.path.internal.RecentPoints;
import org.equipath.path.internal.Settings;
import org.equipath.path.internal.Target;
import org.equipath.problem.Gauge;
import org.equipath.problem.Problem;
import org.equipath.problem.Quantity;
import org.equipath.problem.State;
import org.equipath.problem.internal.NumberText;

/** Counts what the path has passed, and says when it is over. */
public final class Ends implements EventDetector {
  private static final int STEPS_WITHOUT_END = 1000;
  private static final int STEPS_WITH_END = 100_000;
  private static final double UNBOUNDED_MOTION = 1e6;
  private static final double UNBOUNDED_LOAD = 1e100;

  private final Settings settings;
  private final Problem problem;
  private final PathScaling scaling;
  private final Map<String, Integer> crossings = new TreeMap<>();
  private int criticalPoints;

  public Ends(Settings settings, Problem problem, PathScaling scaling) {
    this.settings = settings;
    this.problem = problem;
    this.scaling = scaling;
  }

  /** Returns the targets that end the path when they are next crossed. */
  public List<Target> imminent() {
    return settings.targets.stream()
        .filter(target -> target.endingCrossing() == crossings.getOrDefault(key(target), 0) + 1)
        .toList();
  }

  /** Names a target in checkpoints. Different gauges of one name are told apart by their order. */
  private String key(Target target) {
    Gauge gauge = target.gauge();
    int rank =
        settings.targets.stream()
            .map(Target::gauge)
            .filter(other -> other.name().equals(gauge.name()))
            .distinct()
            .toList()
            .indexOf(gauge);
    return gauge.name() + "=" + target.value() + (rank == 0 ? "" : "#" + rank);
  }

  @Override
  public Optional<Action> reached(LocatedPoint located, PathPoint published, RecentPoints recent) {
    located.targets().stream()
        .map(this::key)
        .distinct()
        .forEach(key -> crossings.merge(key, 1, Integer::sum));
    criticalPoints += located.critical().isPresent() ? 1 : 0;
    if (published.index() >= settings.incrementsToCollapse
        && Math.abs(published.loadFactor()) < scaling.loadUpTo(located.point().x()) / 2
        && Arrays.stream(problem.plasticStrains(published.state()))
            .anyMatch(strain -> strain > 0)) {
      return Optional.of(
          new Action.Stop(
              Outcome.DEFAULT_END,
              "the increments of INC are used up, and the load has fallen to half its peak"));
    }
    return alreadyAt(located.point())
        .or(
            () ->
                settings.stopRules.stream().anyMatch(rule -> rule.test(published))
                    ? done("the stop rule was met")
                    : Optional.empty())
        .map(Action.class::cast);
  }

  /** Returns the end that the path has come to, with this point as its last. */
  public Optional<Action.Stop> alreadyAt(ConvergedPoint last) {
    for (Target target : settings.targets) {
      if (target.endingCrossing() != Target.NEVER_ENDS
          && crossings.getOrDefault(key(target), 0) >= target.endingCrossing()) {
        boolean isOn = Math.abs(target.excess(last.x())) <= 1e-9 * (1 + Math.abs(target.value()));
        String value = NumberText.brief(target.value());
        return done(
            target.gauge().name()
                + (isOn ? " reached " + value : " passed " + value + " in a jump"));
      }
    }
    if (settings.lastCriticalPoint > 0 && criticalPoints >= settings.lastCriticalPoint) {
      return done("critical point " + settings.lastCriticalPoint + " was reached");
    }
    if (!settings.hasEnd() && settings.maxSteps.isEmpty() && hasMovedItsSize(last.state())) {
      return Optional.of(
          new Action.Stop(
              Outcome.DEFAULT_END,
              "no end was given, and a displacement reached the size of the model, the default"
                  + " end"));
    }
    if (scaling.largestMotion(last.x()) > UNBOUNDED_MOTION
        || Math.abs(last.loadFactor()) > UNBOUNDED_LOAD) {
      return Optional.of(
          new Action.Stop(Outcome.UNBOUNDED, "the displacements or the load grew without bound"));
    }
    return Optional.empty();
  }

  public Optional<Action.Stop> after(int steps) {
    int cap = settings.maxSteps.orElse(settings.hasEnd() ? STEPS_WITH_END : STEPS_WITHOUT_END);
    String which = settings.maxSteps.isPresent() ? "the cap of " : "the default cap of ";
    return steps < cap
        ? Optional.empty()
        : Optional.of(new Action.Stop(Outcome.STEP_LIMIT, which + cap + " increments was reached"));
  }

  private boolean hasMovedItsSize(State state) {
    State start = problem.start();
    return IntStream.range(0, problem.sparsity().size())
        .anyMatch(
            i ->
                Math.abs(state.unknown(i) - start.unknown(i)) >= problem.lengthScale()
                    && problem.quantity(i) == Quantity.LENGTH);
  }

  private static Optional<Action.Stop> done(String explanation) {
    return Optional.of(new Action.Stop(Outcome.END_REACHED, explanation));
  }

  public void save(DataOutput out) throws IOException {
    out.writeInt(criticalPoints);
    out.writeInt(crossings.size());
    for (Map.Entry<String, Integer> count : crossings.entrySet()) {
      out.writeUTF(count.getKey());
      out.writeInt(count.getValue());
    }
  }

  public void restore(DataInput in) throws IOException {
    criticalPoints = in.readInt();
    for (int left = in.readInt(); left > 0; left--) {
      crossings.put(in.readUTF(), in.readInt());
    }
  }
}
