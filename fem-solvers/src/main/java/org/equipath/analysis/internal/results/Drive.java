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
import org.equipath.element.internal.NumberedFields;
import org.equipath.model.Dof;
import org.equipath.model.Model;

/** The DOFs that a step moves alike, when that motion is all its load. */
record Drive(String set, List<Dof> dofs) {
  /** A step that moves supports in more ways than this has no one force to speak of. */
  private static final int MOST_MOTIONS = 4;

  static Optional<Drive> of(StepDefinition step, Structure structure, Model model) {
    Map<List<Object>, List<Dof>> groups = new LinkedHashMap<>();
    step.supports.forEach(
        (held, course) -> {
          Dof dof = held.terms().keySet().iterator().next();
          if (held.terms().size() == 1
              && course.filter(given -> !given.equals(TimeVariation.to(0))).isPresent()
              && model.fields(dof.node()).contains(dof.field())) {
            groups
                .computeIfAbsent(List.of(dof.field(), course.get()), unused -> new ArrayList<>())
                .add(dof);
          }
        });
    if (step.isBuckling()
        || groups.size() > MOST_MOTIONS
        || step.loads.values().stream().anyMatch(course -> course.end() != 0)) {
      return Optional.empty();
    }
    return groups.entrySet().stream()
        .max(
            Comparator.comparingDouble(
                group -> Math.abs(((TimeVariation) group.getKey().get(1)).end())))
        .map(Map.Entry::getValue)
        .map(dofs -> new Drive(name(dofs, step, structure), dofs));
  }

  private static String name(List<Dof> dofs, StepDefinition step, Structure structure) {
    int[] nodes = dofs.stream().mapToInt(Dof::node).sorted().toArray();
    return step.supportedSets.stream()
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
