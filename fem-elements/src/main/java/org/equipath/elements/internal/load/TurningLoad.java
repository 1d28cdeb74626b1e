package org.equipath.elements.internal.load;

import java.util.List;
import java.util.function.Function;
import java.util.function.ObjIntConsumer;
import org.equipath.element.Element;
import org.equipath.element.Field;
import org.equipath.element.Shape;
import org.equipath.elements.internal.energy.NodeValues;
import org.equipath.elements.internal.energy.Vec;

/**
 * A load on one node: a force and a moment that turn with it, or the moment of a fixed force on a
 * lever arm that turns with it.
 */
public record TurningLoad(
    List<Field> fields, double[] force, double[] moment, double[] arm, double[] weight)
    implements FormulaLoad {

  public static Element follower(List<Field> fields, double[] force, double[] moment) {
    return new TurningLoad(fields, force, moment, new double[3], new double[3]);
  }

  /** Returns the moment alone, of a force that keeps its direction. */
  public static Element onArm(List<Field> fields, double[] arm, double[] force) {
    return new TurningLoad(fields, new double[3], new double[3], arm, force);
  }

  @Override
  public Shape shape() {
    return Shape.POINT;
  }

  @Override
  public List<Field> fields(int node) {
    return fields;
  }

  @Override
  public void apply(NodeValues at, ObjIntConsumer<Vec> addForce, ObjIntConsumer<Vec> addMoment) {
    Function<double[], Vec> turn = at.rotation(0).rotation();
    addForce.accept(turn.apply(force), 0);
    addMoment.accept(
        turn.apply(moment).plus(turn.apply(arm).cross(at.rotation(0).constant(weight))), 0);
  }
}
