package org.equipath.diagram;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.equipath.element.Field.U1;
import static org.equipath.element.Field.U2;
import static org.equipath.element.Field.U3;
import static org.equipath.element.Field.UR1;
import static org.equipath.element.Field.UR2;
import static org.equipath.element.Field.UR3;
import static org.equipath.specimens.Specimens.column;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.equipath.element.Element;
import org.equipath.element.Field;
import org.equipath.element.Shape;
import org.equipath.element.internal.Rotation;
import org.equipath.elements.Bar;
import org.equipath.elements.BeamSection;
import org.equipath.materials.Elastic;
import org.equipath.model.Model;
import org.equipath.model.ModelBuilder;
import org.equipath.model.Solution;
import org.equipath.path.CriticalPoint;
import org.equipath.path.Outcome;
import org.equipath.path.PathTracer;
import org.equipath.problem.Equations;
import org.equipath.problem.Problem;
import org.equipath.specimens.Specimens;
import org.hipparchus.analysis.differentiation.Gradient;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.util.MathArrays;
import org.junit.jupiter.api.Test;

/** Branch diagrams of rigid bars, of a dome and of a round column. */
class DiagramsTest {

  /** Augusti's bar in space, whose second spring is so many times as stiff as the first. */
  private static Problem augusti(double ratio, double lean) {
    return Equations.of(
        (u, load) -> {
          Gradient height = u[0].sin().square().add(u[1].sin().square()).negate().add(1).sqrt();
          return IntStream.range(0, 2)
              .mapToObj(
                  i ->
                      u[i].subtract(lean)
                          .multiply(i == 0 ? 1 : ratio)
                          .subtract(load.multiply(u[i].sin()).multiply(u[i].cos()).divide(height)))
              .toList();
        },
        0,
        lean,
        lean);
  }

  /** The first two sine terms of a shallow arch, with its rise over the radius of gyration. */
  private static Problem arch(double rise) {
    return Equations.of(
        (u, load) -> {
          Gradient height = u[0].negate().add(rise);
          Gradient thrust =
              height.square().add(u[1].square().multiply(4)).negate().add(rise * rise).divide(4);
          return List.of(
              u[0].add(height.multiply(thrust)).subtract(load),
              u[1].multiply(thrust.multiply(-4).add(16)));
        },
        0,
        0,
        0);
  }

  /**
   * The dome of 24 bars, with the load factor 1e4 P/EA on each ring node and half of it on the
   * crown.
   *
   * @param place takes the coordinates elsewhere, by a linear map
   * @param number renumbers the nodes from 1 to 13, of which 1 is the crown
   */
  private static Model starDome(UnaryOperator<double[]> place, IntUnaryOperator number) {
    ModelBuilder dome = Model.builder();
    IntStream.rangeClosed(1, 13)
        .boxed()
        .sorted(Comparator.comparingInt(number::applyAsInt))
        .forEach(
            node -> {
              double radius = node == 1 ? 0 : node < 8 ? 25 : 50;
              double angle = Math.PI / 3 * (node < 8 ? node - 2 : node - 7.5);
              double[] x =
                  place.apply(
                      new double[] {
                        radius * Math.cos(angle),
                        radius * Math.sin(angle),
                        node == 1 ? 8.216 : node < 8 ? 6.216 : 0
                      });
              dome.node(number.applyAsInt(node), x[0], x[1], x[2]);
            });
    Element bar = Bar.space(1, new Elastic(1e4), Bar.Strain.ENGINEERING);
    double[] down =
        new ArrayRealVector(place.apply(new double[] {0, 0, -1})).unitVector().toArray();
    for (int k = 0; k < 6; k++) {
      int ring = number.applyAsInt(2 + k);
      int[] others = {1, 2 + (k + 1) % 6, 8 + k, 8 + (k + 5) % 6};
      for (int j = 0; j < 4; j++) {
        dome.element(4 * k + j + 1, bar, ring, number.applyAsInt(others[j]));
      }
      dome.fix(number.applyAsInt(8 + k), Field.U1, Field.U2, Field.U3);
    }
    for (int k = 0; k < 21; k++) {
      dome.load(
          number.applyAsInt(1 + k / 3), Field.STANDARD.get(k % 3), (k < 3 ? 0.5 : 1) * down[k % 3]);
    }
    return dome.build();
  }

  /** Returns the load at which each branch leaves, and that of its first critical point. */
  private static double[] outline(Model dome) {
    return Branch.diagram(dome, PathTracer.auto().untilCriticalPoint(4), 1).children().stream()
        .mapToDouble(
            branch ->
                100 * branch.points().get(0).loadFactor()
                    + branch.criticalPoints().stream()
                        .mapToDouble(CriticalPoint::loadFactor)
                        .findFirst()
                        .orElse(0))
        .sorted()
        .toArray();
  }

  @Property(tries = 4, seed = "1")
  void aDiagramDoesNotChangeWithUnitsRotationOrNumbering(@ForAll long seed) {
    Random random = new Random(seed);
    Rotation turn =
        new Rotation(random.nextDouble(-1, 1), random.nextDouble(-1, 1), random.nextDouble(-1, 1));
    double unit = Math.pow(10, random.nextDouble(-3, 3));
    List<Integer> numbers = new ArrayList<>(IntStream.rangeClosed(1, 13).boxed().toList());
    Collections.shuffle(numbers, random);
    assertThat(
            outline(
                starDome(
                    x -> MathArrays.scale(unit, MathArrays.ebeAdd(x, turn.change(x))),
                    node -> numbers.get(node - 1))))
        .hasSize(20)
        .containsExactly(outline(starDome(x -> x, node -> node)), within(0.01));
  }

  @Test
  void aBranchThatRejoinsThePathIsTracedOnce() {
    Branch path = Branch.diagram(arch(6), PathTracer.auto().untilLoad(30), 3);
    assertThat(path.stream()).hasSize(3);
    assertThat(path.children())
        .allSatisfy(
            branch -> {
              assertThat(branch.outcome()).isEqualTo(Outcome.CLOSED_LOOP);
              assertThat(branch.criticalPoints().get(0).loadFactor())
                  .isCloseTo(6 - 3 * Math.sqrt(20), within(1e-5));
            });
  }

  @Test
  void aTraceRestartsFromAnyCriticalPoint() {
    Problem arch = arch(6);
    PathTracer tracer = PathTracer.auto().untilLoad(30).untilLoad(0);
    List<CriticalPoint> points = tracer.trace(arch).criticalPoints();
    assertThat(Branch.from(arch, points.get(0), tracer))
        .hasSize(4)
        .allMatch(branch -> branch.outcome() == Outcome.END_REACHED);
    assertThat(Branch.from(arch, points.get(1), tracer))
        .hasSize(2)
        .allMatch(branch -> branch.outcome() == Outcome.END_REACHED);
  }

  @Test
  void theCapSaysWhatItLeavesOut() {
    Branch path = Branch.diagram(augusti(1, 0), PathTracer.auto().untilLoad(1.3), 1, 3);
    assertThat(path.children()).hasSize(3);
    assertThat(path.warnings()).singleElement().asString().contains("cap of 3", "leaves out 5");
  }

  /** The elastica has P/Pe = 1.15172 where its tip has turned by 60°. */
  @Test
  void aRoundColumnHasOneFamilyOfBranches() {
    Element beam = BeamSection.circle(0.5).beam(Shape.LINE3, 1e5, 0.25, 0, 0, -1);
    double euler = Math.pow(Math.PI, 3) * 1e5 / 64 / 4e4;
    Model column =
        Specimens.rod(beam, 8, 100, 0, 0)
            .fix(1, U1, U2, U3, UR1, UR2, UR3)
            .load(17, U1, -euler)
            .build();
    Branch family =
        Branch.diagram(column, PathTracer.auto().untilLoad(1.15172), 2).children().get(0);
    Solution end = column.solution(family.points().get(family.points().size() - 1).state());
    assertThat(family.isFamily()).isTrue();
    assertThat(family.stream()).hasSize(1);
    assertThat(Math.hypot(end.value(17, Field.UR2), end.value(17, Field.UR3)))
        .isCloseTo(Math.PI / 3, withinPercentage(0.5));
  }
}
