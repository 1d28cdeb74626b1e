package org.equipath.analysis.internal.steps;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Supplier;
import org.equipath.model.Dof;
import org.equipath.problem.InvalidModelException;

/** One step: how it is solved, and what it changes about the loads and supports. */
public final class StepDefinition {
  /** What a step asks for. */
  public enum Kind {
    /** The state under the full load. */
    STATIC,
    /** The path, with the load as an unknown. */
    RIKS,
    /** Buckling factors and their modes. */
    BUCKLE
  }

  /** A buckling mode of an earlier step, both counted from 1, by which the nodes are moved. */
  public record Imperfection(String place, int step, int mode, double amplitude) {}

  /** A displacement at which a step ends. */
  public record DisplacementEnd(Dof dof, double value) {}

  /** Where the step is defined, for messages. */
  public final String place;

  public Kind kind = Kind.STATIC;
  public boolean largeDisplacements;

  /** Whether the step keeps to stable states, unless the options name a method. */
  public boolean isStabilized;

  public OptionalDouble firstIncrement = OptionalDouble.empty();
  public OptionalDouble largestIncrement = OptionalDouble.empty();
  public OptionalDouble finalLoad = OptionalDouble.empty();
  public Optional<DisplacementEnd> finalDisplacement = Optional.empty();

  /** Ends a RIKS step that has no other end. */
  public OptionalInt incrementCount = OptionalInt.empty();

  public int bucklingModes;

  /** The magnitudes at load factor 1. */
  public final Map<Load, Double> loads = new LinkedHashMap<>();

  /** The values at load factor 1; empty for a DOF that is held where it is. */
  public final Map<LocalDof, OptionalDouble> supports = new LinkedHashMap<>();

  /** The keywords that have OP=NEW. */
  public final Set<String> renewed = new HashSet<>();

  /** The imperfections that begin with this step. They stay in the later ones. */
  public final List<Imperfection> imperfections = new ArrayList<>();

  public StepDefinition(String place) {
    this.place = place;
  }

  public boolean isBuckling() {
    return kind == Kind.BUCKLE;
  }

  public boolean hasEnd() {
    return finalLoad.isPresent() || finalDisplacement.isPresent();
  }

  /** Runs an action, and puts a place before the message of any fault that it finds. */
  public static <T> T at(String place, Supplier<T> action) {
    try {
      return action.get();
    } catch (InvalidModelException e) {
      throw new InvalidModelException(place + ": " + e.getMessage());
    }
  }
}
