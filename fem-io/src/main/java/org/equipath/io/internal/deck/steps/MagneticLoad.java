package org.equipath.io.internal.deck.steps;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.equipath.analysis.internal.steps.Load;
import org.equipath.element.Field;
import org.equipath.element.internal.geometry.Geometry;
import org.equipath.element.internal.geometry.Integration;
import org.equipath.element.internal.geometry.ReferenceCell;
import org.equipath.elements.internal.load.TurningLoad;
import org.equipath.io.internal.deck.mesh.DeckMesh;
import org.equipath.io.internal.deck.properties.DeckSection;
import org.equipath.model.ModelBuilder;
import org.equipath.problem.internal.Vectors;

/**
 * A uniform field B of unit size on a hard-magnetic element, with the energy −(F M)·B per volume.
 *
 * <p>The part of M that lies in the element stretches with it, which gives the dead forces B ∫
 * M·∇N_a. The part across a beam or a shell turns with the nodes, and gives a moment.
 */
record MagneticLoad(DeckMesh mesh, DeckMesh.Member member, List<Double> direction) implements Load {

  @Override
  public String keyword() {
    return "DLOAD";
  }

  @Override
  public void apply(
      ModelBuilder builder, double constant, double rate, boolean largeDisplacements) {
    double[] field = BodyLoads.numbers(direction);
    double[][] moments = moments();
    for (int a = 0; a < moments.length; a++) {
      for (int i = 0; i < 3; i++) {
        builder
            .preload(member.nodes[a], Field.STANDARD.get(i), constant * moments[a][3] * field[i])
            .load(member.nodes[a], Field.STANDARD.get(i), rate * moments[a][3] * field[i]);
      }
      double[] across = Arrays.copyOf(moments[a], 3);
      if (Vectors.norm(across) > 0 && member.motion().contains(Field.UR3)) {
        new Load.Follower(
                keyword(),
                TurningLoad.onArm(member.motion(), across, field),
                List.of(member.nodes[a]))
            .apply(builder, constant, rate, largeDisplacements);
      }
    }
  }

  /** Returns whether a bar or a membrane is magnetized across itself, which it cannot carry. */
  boolean lacksRotations() {
    return (member.isShell() || member.shape().dimension() == 1)
        && !member.motion().contains(Field.UR3)
        && Arrays.stream(moments()).anyMatch(moment -> Vectors.norm(Arrays.copyOf(moment, 3)) > 0);
  }

  /** Returns for each node the vector ∫ N_a M across the element, and then ∫ M·∇N_a. */
  private double[][] moments() {
    DeckSection section = requireNonNull(member.section);
    UnaryOperator<double[]> magnetization = section.magnetization().orElseThrow();
    Integration rule = member.rule();
    double[] x = mesh.coordinates(member.nodes);
    double width = section.volumeFactor(member);
    double[][] moments = new double[member.nodes.length][4];
    double[] inverse = new double[9];
    for (int g = 0; g < rule.points.length; g++) {
      double[] m =
          Vectors.scaled(
              width * rule.measure(g, x),
              magnetization.apply(ReferenceCell.map(member.shape(), x, rule.points[g])));
      double[] axes = rule.completedJacobian(g, x);
      Geometry.invert(axes, inverse);
      for (int k = 0; k < 3; k++) {
        double along = Vectors.dot(m, Arrays.copyOfRange(inverse, 3 * k, 3 * k + 3));
        for (int a = 0; a < moments.length; a++) {
          if (k < member.shape().dimension()) {
            moments[a][3] += along * rule.derivatives[g][k][a];
          } else if (Math.abs(along) > 1e-9 * Vectors.norm(m)) {
            Vectors.addTo(
                moments[a],
                along * rule.values[g][a],
                new double[] {axes[k], axes[3 + k], axes[6 + k], 0});
          }
        }
      }
    }
    return moments;
  }
}
