package org.equipath.analysis.internal.results;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.equipath.analysis.internal.steps.StepDefinition;
import org.equipath.analysis.internal.steps.Structure;
import org.equipath.analysis.internal.steps.TimeVariation;
import org.equipath.element.Field;
import org.equipath.element.internal.NumberedFields;
import org.equipath.model.Dof;
import org.equipath.model.Model;

/** The DOFs that a step moves alike, when that motion is all its load. */
record Drive(String set, List<Dof> dofs) {
  /** A step that moves supports in more ways than this has no one force to speak of. */
  private static final int MOST_MOTIONS = 4;

  private record Motion(Field field, TimeVariation variation) {}

  /** Returns the DOFs with the largest of the motions that a step prescribes. */
  static Optional<Drive> of(StepDefinition step, Structure structure, Model model) {
    Map<Motion, List<Dof>> groups = new LinkedHashMap<>();
    step.supports()
        .forEach(
            (held, variation) -> {
              Dof dof = held.terms().keySet().iterator().next();
              if (held.terms().size() == 1
                  && variation.filter(given -> !given.equals(TimeVariation.to(0))).isPresent()
                  && model.fields(dof.node()).contains(dof.field())) {
                groups
                    .computeIfAbsent(
                        new Motion(dof.field(), variation.get()), unused -> new ArrayList<>())
                    .add(dof);
              }
            });
    if (step.task().isPerturbation()
        || groups.size() > MOST_MOTIONS
        || step.loads().values().stream().anyMatch(variation -> variation.end() != 0)) {
      return Optional.empty();
    }
    return groups.entrySet().stream()
        .max(Comparator.comparingDouble(group -> Math.abs(group.getKey().variation.end())))
        .map(Map.Entry::getValue)
        .map(dofs -> new Drive(name(dofs, step, structure), dofs));
  }

  private static String name(List<Dof> dofs, StepDefinition step, Structure structure) {
    int[] nodes = dofs.stream().mapToInt(Dof::node).sorted().toArray();
    return step.supportedSets().stream()
        .filter(set -> Arrays.equals(Arrays.stream(structure.nodes(set)).sorted().toArray(), nodes))
        .findFirst()
        .orElse("DRIVEN");
  }

  boolean isReadBy(Monitor monitor) {
    return Set.copyOf(monitor.dofs()).equals(Set.copyOf(dofs));
  }

  boolean isMotion() {
    return NumberedFields.MOTION.contains(dofs.get(0).field());
  }
}
