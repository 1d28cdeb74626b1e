package org.equipath.analysis.internal.results;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.equipath.element.Field;
import org.equipath.model.Dof;
import org.equipath.model.Model;
import org.equipath.model.Solution;

/** A column of path.csv: the value of a DOF, or its reaction. */
public record Monitor(String name, Dof dof, boolean isReaction) {
  /** Returns the columns of DOFs, each followed by its reaction if it is ever held. */
  public static List<Monitor> of(Model model, Collection<Dof> dofs, Predicate<Dof> isHeld) {
    List<Monitor> monitors = new ArrayList<>();
    for (Dof dof : dofs) {
      String place = "@" + model.nodeName(dof.node());
      String field = dof.field().name();
      monitors.add(new Monitor(field + place, dof, false));
      if (isHeld.test(dof)) {
        String reaction =
            Field.STANDARD.contains(dof.field())
                ? field.replace("UR", "RM").replace("U", "RF")
                : "R" + field;
        monitors.add(new Monitor(reaction + place, dof, true));
      }
    }
    return monitors;
  }

  static Map<String, Double> read(List<Monitor> monitors, Solution solution) {
    Map<String, Double> readings = new LinkedHashMap<>();
    for (Monitor monitor : monitors) {
      Dof dof = monitor.dof;
      readings.put(
          monitor.name,
          monitor.isReaction
              ? solution.reaction(dof.node(), dof.field())
              : solution.value(dof.node(), dof.field()));
    }
    return Collections.unmodifiableMap(readings);
  }
}
