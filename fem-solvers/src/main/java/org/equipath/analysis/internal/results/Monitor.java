package org.equipath.analysis.internal.results;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import org.equipath.element.Field;
import org.equipath.model.Dof;
import org.equipath.model.Model;
import org.equipath.model.Solution;

/** A column of path.csv: the mean value of some DOFs, or their total reaction. */
public record Monitor(String name, List<Dof> dofs, boolean isReaction) {
  /**
   * Returns the column of the DOFs of one field, and that of their reaction if any is ever held.
   */
  public static List<Monitor> of(Model model, String set, List<Dof> dofs, Predicate<Dof> isHeld) {
    Dof first = dofs.get(0);
    String place =
        "@" + (dofs.size() == 1 ? model.nodeName(first.node()) : set.toUpperCase(Locale.ROOT));
    Monitor motion = new Monitor(first.field().name() + place, dofs, false);
    return dofs.stream().anyMatch(isHeld)
        ? List.of(motion, new Monitor(reactionName(first.field()) + place, dofs, true))
        : List.of(motion);
  }

  public static String reactionName(Field field) {
    if (Field.STANDARD.contains(field)) {
      return field.name().replace("UR", "RM").replace("U", "RF");
    }
    return field.equals(Field.EPOT)
        ? "RCHG"
        : field.equals(Field.PCAV) ? "RVOL" : "R" + field.name();
  }

  /** A held potential gives the charge that it draws, and a held pressure the volume of fluid. */
  public static double reaction(Solution solution, int node, Field field) {
    return (field.equals(Field.EPOT) || field.equals(Field.PCAV) ? -1 : 1)
        * solution.reaction(node, field);
  }

  static Map<String, Double> read(List<Monitor> monitors, Solution solution) {
    Map<String, Double> readings = new LinkedHashMap<>();
    monitors.forEach(monitor -> readings.put(monitor.name, monitor.read(solution)));
    return Collections.unmodifiableMap(readings);
  }

  private double read(Solution solution) {
    double sum =
        dofs.stream()
            .mapToDouble(
                dof ->
                    isReaction
                        ? reaction(solution, dof.node(), dof.field())
                        : solution.value(dof.node(), dof.field()))
            .sum();
    return isReaction ? sum : sum / dofs.size();
  }
}
