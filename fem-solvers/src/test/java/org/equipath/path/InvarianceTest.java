package org.equipath.path;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.equipath.element.Field.U1;
import static org.equipath.element.Field.U2;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.equipath.element.Element;
import org.equipath.elements.PlaneBeam;
import org.equipath.model.Model;
import org.equipath.model.ModelBuilder;

/** Units, position and numbering must not show in the results. */
class InvarianceTest {
  private record View(double length, double force, double reference, double angle, long numbering) {
    static final View PLAIN = new View(1, 1, 1, 0, 0);

    static View random(long seed) {
      Random random = new Random(seed);
      DoubleSupplier scale = () -> Math.pow(10, random.nextDouble(-6, 6));
      return new View(
          scale.getAsDouble(),
          scale.getAsDouble(),
          scale.getAsDouble(),
          random.nextDouble(7),
          seed);
    }

    /** Builds a chain of beams between two pins, with a unit load downward on one node. */
    Model chain(double[][] points, int loaded, double area, double inertia, double modulus) {
      List<Integer> ids = new ArrayList<>(IntStream.rangeClosed(1, points.length).boxed().toList());
      Collections.shuffle(ids, new Random(numbering));
      ModelBuilder model = Model.builder();
      double cos = Math.cos(angle);
      double sin = Math.sin(angle);
      for (int id = 1; id <= points.length; id++) {
        double[] p = points[ids.indexOf(id)];
        model.node(id, length * (cos * p[0] - sin * p[1]), length * (sin * p[0] + cos * p[1]));
      }
      double squared = length * length;
      Element beam =
          PlaneBeam.of(
              area * squared, inertia * squared * squared, modulus * force / squared, 0.3, 1);
      for (int id : ids) {
        if (id > 1) {
          model.element(id, beam, ids.get(id - 2), ids.get(id - 1));
        }
      }
      return model
          .fix(ids.get(0), U1, U2)
          .fix(ids.get(points.length - 1), U1, U2)
          .load(ids.get(loaded), U1, sin * force * reference)
          .load(ids.get(loaded), U2, -cos * force * reference)
          .build();
    }

    Model frame() {
      double[][] points =
          IntStream.rangeClosed(0, 20)
              .mapToObj(i -> new double[] {12 * Math.max(0, i - 10), 12 * Math.min(i, 10)})
              .toArray(double[][]::new);
      return chain(points, 12, 6, 2, 720);
    }

    Model arch() {
      double[][] points =
          IntStream.rangeClosed(-10, 10)
              .mapToObj(
                  i ->
                      new double[] {
                        127 * Math.sin(i * Math.PI / 20), 127 * Math.cos(i * Math.PI / 20)
                      })
              .toArray(double[][]::new);
      return chain(points, 10, 64.52, 41.62, 1378);
    }
  }

  @Property(tries = 25, seed = "1")
  void aFrameThatSnapsBackGivesTheSamePath(@ForAll long seed) {
    assertSamePath(View::frame, View.random(seed), 2);
  }

  @Property(tries = 25, seed = "2")
  void anArchThatBifurcatesGivesTheSamePath(@ForAll long seed) {
    assertSamePath(View::arch, View.random(seed), 6);
  }

  @Property(tries = 10, seed = "3")
  void renumberingLeavesThePapersCountsAlone(@ForAll long numbering) {
    PathResult path =
        PathTracer.kadapa()
            .withFirstIncrement(0.5)
            .withMaxSteps(50)
            .trace(new View(1, 1, 1, 0, numbering).frame());

    assertThat(path.effort().iterations()).isEqualTo(295);
    assertThat(path.last().loadFactor()).isCloseTo(57.9720563363, within(1e-6));
  }

  private static void assertSamePath(Function<View, Model> model, View view, int criticalPoints) {
    PathTracer tracer = PathTracer.auto().untilCriticalPoint(criticalPoints);
    PathResult plain = tracer.trace(model.apply(View.PLAIN));
    PathResult viewed = tracer.trace(model.apply(view));

    assertThat(viewed.criticalPoints()).hasSize(criticalPoints);
    for (int i = 0; i < criticalPoints; i++) {
      CriticalPoint expected = plain.criticalPoints().get(i);
      assertThat(viewed.criticalPoints().get(i).kind()).isEqualTo(expected.kind());
      assertThat(viewed.criticalPoints().get(i).loadFactor() * view.reference())
          .isCloseTo(expected.loadFactor(), withinPercentage(1e-4));
    }
    assertThat(viewed.effort().steps()).isCloseTo(plain.effort().steps(), withinPercentage(10));
  }
}
