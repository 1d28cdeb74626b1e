package org.equipath.analysis.internal.steps;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import org.equipath.model.ModeShape;
import org.equipath.model.Model;
import org.equipath.model.ModelBuilder;
import org.equipath.model.Solution;
import org.equipath.problem.InvalidModelException;
import org.jspecify.annotations.Nullable;

/**
 * Carries loads, supports and the solution from step to step, and builds the model of each.
 *
 * <p>A load goes from its old to its new magnitude as λ goes from 0 to 1. The loads and supports of
 * a buckling step come on top of the old ones, and are gone after it.
 */
public final class Loading {
  /**
   * The keyword of the load that stands in for a removed support, and falls to zero in the step.
   */
  private static final String RELEASED = "released support";

  private record Ramp(double constant, double rate) {}

  private record Offset(ModeShape mode, StepDefinition.Imperfection imperfection) {}

  private final Structure structure;
  private final List<Offset> offsets = new ArrayList<>();
  private final List<List<ModeShape>> modesOfStep = new ArrayList<>();
  private final Map<Load, Double> loads = new LinkedHashMap<>();
  private final Set<LocalDof> held = new LinkedHashSet<>();
  private Map<Load, Ramp> ramps = Map.of();
  private Set<LocalDof> nowHeld = Set.of();
  private boolean changes;
  private boolean nowLarge;
  private boolean solvedLarge;
  private @Nullable Solution solution;

  public Loading(Structure structure) {
    this.structure = structure;
  }

  /** Returns the model of the next step. */
  public Model begin(StepDefinition step) {
    boolean perturbs = step.isBuckling();
    // Buckling needs the stress stiffness of a preload, which linearized elements lack.
    boolean large = step.largeDisplacements || perturbs;
    ModelBuilder builder = structure.builder(large);
    if (solution != null) {
      builder.startFrom(solution);
    }
    changes = solution != null && large != solvedLarge;
    nowLarge = large;
    addSupports(step, perturbs, builder);
    ramps = ramps(step, perturbs);
    ramps.forEach((load, ramp) -> load.apply(builder, ramp.constant(), ramp.rate(), large));
    changes |= ramps.values().stream().anyMatch(ramp -> ramp.rate() != 0);
    step.imperfections.forEach(
        imperfection -> offsets.add(new Offset(mode(imperfection), imperfection)));
    Model model = StepDefinition.at(step.place, builder::build);
    for (Offset offset : offsets) {
      Model before = model;
      model =
          StepDefinition.at(
              offset.imperfection().place(),
              () -> before.withImperfection(offset.mode(), offset.imperfection().amplitude()));
    }
    return model;
  }

  /** Returns whether the step that was begun last changes a load, a support or the kinematics. */
  public boolean changesAnything() {
    return changes;
  }

  public void finishStatic(Solution reached) {
    solution = reached;
    solvedLarge = nowLarge;
    loads.clear();
    ramps.forEach(
        (load, ramp) ->
            loads.put(load, ramp.constant() + reached.state().loadFactor() * ramp.rate()));
    loads.values().removeIf(magnitude -> magnitude == 0);
    held.clear();
    held.addAll(nowHeld);
    modesOfStep.add(List.of());
  }

  public void finishBuckling(List<ModeShape> modes) {
    modesOfStep.add(modes);
  }

  private void addSupports(StepDefinition step, boolean perturbs, ModelBuilder builder) {
    nowHeld = new LinkedHashSet<>(step.renewed.contains("BOUNDARY") ? Set.of() : held);
    nowHeld.addAll(step.supports.keySet());
    for (LocalDof dof : nowHeld) {
      OptionalDouble value = step.supports.getOrDefault(dof, OptionalDouble.empty());
      double now =
          dof.sum(global -> solution == null ? 0 : solution.value(global.node(), global.field()));
      double target = value.orElse(perturbs ? 0 : now) + (perturbs ? now : 0);
      if (Math.abs(target - now) <= 1e-12 * Math.abs(target)) {
        builder.fix(dof.terms());
      } else {
        builder.prescribe(dof.terms(), target);
        changes = true;
      }
    }
  }

  private Map<Load, Ramp> ramps(StepDefinition step, boolean perturbs) {
    Map<Load, Double> old = new LinkedHashMap<>(loads);
    Solution last = solution;
    for (LocalDof dof : held) {
      if (last != null && !nowHeld.contains(dof)) {
        old.merge(
            new Load.Concentrated(RELEASED, dof),
            dof.sum(global -> last.reaction(global.node(), global.field())),
            Double::sum);
      }
    }
    Map<Load, Ramp> all = new LinkedHashMap<>();
    old.forEach(
        (load, magnitude) -> {
          boolean fades =
              !perturbs
                  && (load.keyword().equals(RELEASED) || step.renewed.contains(load.keyword()));
          all.put(load, new Ramp(magnitude, fades ? -magnitude : 0));
        });
    step.loads.forEach(
        (load, magnitude) -> {
          double before = old.getOrDefault(load, 0.0);
          double change = perturbs ? magnitude : magnitude - before;
          all.put(
              load, new Ramp(before, Math.abs(change) <= 1e-14 * Math.abs(magnitude) ? 0 : change));
        });
    return all;
  }

  private ModeShape mode(StepDefinition.Imperfection imperfection) {
    List<ModeShape> modes = modesOfStep.get(imperfection.step() - 1);
    if (imperfection.mode() > modes.size()) {
      throw new InvalidModelException(
          imperfection.place()
              + ": step "
              + imperfection.step()
              + " found only "
              + modes.size()
              + " buckling modes");
    }
    return modes.get(imperfection.mode() - 1);
  }
}
