package org.equipath.model.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.equipath.model.Dof;
import org.equipath.model.internal.constraints.Condition;

/** Everything that a builder was told. */
public record Definition(
    Nodes nodes, List<Cell> cells, List<Condition> conditions, Map<Dof, Magnitude> loads) {
  public Definition() {
    this(new Nodes(), new ArrayList<>(), new ArrayList<>(), new LinkedHashMap<>());
  }

  public Definition copy() {
    return new Definition(
        new Nodes(nodes),
        new ArrayList<>(cells),
        new ArrayList<>(conditions),
        new LinkedHashMap<>(loads));
  }
}
