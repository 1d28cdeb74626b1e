package org.equipath.analysis.internal.steps;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;

/**
 * Asks for the equilibrium path of a step. Increments are changes of the load factor.
 *
 * @param incrementCount ends a RIKS step that has no other end
 * @param timePoints times from 0 to 1 at which the path is to have a point, in rising order
 */
public record StaticTask(
    Set<Flag> flags,
    OptionalDouble firstIncrement,
    OptionalDouble largestIncrement,
    OptionalInt incrementCount,
    OptionalDouble finalLoad,
    Optional<StepDefinition.DisplacementEnd> finalDisplacement,
    List<Double> timePoints)
    implements Task {

  /** The ways in which one static step differs from another. */
  public enum Flag {
    /** The load factor is an unknown. Otherwise it is the time of the step, from 0 to 1. */
    RIKS,
    LARGE_DISPLACEMENTS,
    /** The step keeps to stable states, unless the options name a method. */
    STABILIZED,
    /** The step is solved even if it changes no load, as an initial stress requires. */
    MAY_REST,
    /** The only loads of the step are the forces in pre-tension sections. */
    ONLY_TIGHTENS
  }

  public StaticTask {
    flags = Set.copyOf(flags);
    timePoints = timePoints.stream().sorted().toList();
  }

  public boolean is(Flag flag) {
    return flags.contains(flag);
  }

  public boolean hasEnd() {
    return finalLoad.isPresent() || finalDisplacement.isPresent();
  }

  @Override
  public <T> T match(Function<StaticTask, T> ifStatic, Function<BucklingTask, T> ifBuckling) {
    return ifStatic.apply(this);
  }

  @Override
  public String description() {
    return (is(Flag.RIKS) ? "RIKS" : "static")
        + (needsLargeDisplacements() ? ", large displacements" : ", linear");
  }

  @Override
  public boolean isPerturbation() {
    return false;
  }

  @Override
  public boolean needsLargeDisplacements() {
    return is(Flag.LARGE_DISPLACEMENTS);
  }
}
