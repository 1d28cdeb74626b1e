package org.equipath.analysis.internal.steps;

import java.util.List;
import java.util.Map;
import org.equipath.element.Element;
import org.equipath.model.Dof;
import org.equipath.model.ModelBuilder;

/**
 * A place and kind of load, without its magnitude. A step replaces the magnitude of an equal one.
 */
public interface StepLoad {
  /** Returns the keyword whose OP=NEW removes it. */
  String keyword();

  /** Adds the load with the magnitude constant + λ·rate. */
  void apply(ModelBuilder builder, double constant, double rate, boolean largeDisplacements);

  /** Returns the concentrated forces of a unit magnitude. */
  default Map<Dof, Double> forces() {
    return Map.of();
  }

  /** A load that a later step changes only by the same name, such as that of its set. */
  record Named(String name, StepLoad load) implements StepLoad {
    @Override
    public String keyword() {
      return load.keyword();
    }

    @Override
    public void apply(
        ModelBuilder builder, double constant, double rate, boolean largeDisplacements) {
      load.apply(builder, constant, rate, largeDisplacements);
    }

    @Override
    public Map<Dof, Double> forces() {
      return load.forces();
    }
  }

  /** A force or moment of fixed direction. */
  record Concentrated(String keyword, LocalDof dof) implements StepLoad {
    @Override
    public Map<Dof, Double> forces() {
      return dof.terms();
    }

    @Override
    public void apply(
        ModelBuilder builder, double constant, double rate, boolean largeDisplacements) {
      dof.terms()
          .forEach(
              (global, share) ->
                  builder
                      .preload(global.node(), global.field(), share * constant)
                      .load(global.node(), global.field(), share * rate));
    }
  }

  /** A load that follows the nodes, given as an element whose forces are the unit load. */
  record Follower(String keyword, Element unitLoad, List<Integer> nodes) implements StepLoad {
    @Override
    public void apply(
        ModelBuilder builder, double constant, double rate, boolean largeDisplacements) {
      builder.followerLoad(
          largeDisplacements ? unitLoad : unitLoad.linearized(),
          constant,
          rate,
          nodes.stream().mapToInt(Integer::intValue).toArray());
    }
  }
}
