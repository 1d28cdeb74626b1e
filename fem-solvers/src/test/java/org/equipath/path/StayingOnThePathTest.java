package org.equipath.path;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.equipath.element.Field.U1;
import static org.equipath.element.Field.U2;
import static org.equipath.element.Field.U3;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.equipath.element.Element;
import org.equipath.element.ElementInput;
import org.equipath.element.ElementOutput;
import org.equipath.element.Field;
import org.equipath.element.Shape;
import org.equipath.elements.Bar;
import org.equipath.elements.PlaneBeam;
import org.equipath.materials.Elastic;
import org.equipath.model.Model;
import org.equipath.model.ModelBuilder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Paths that run close to other branches, and whose critical points are known exactly. */
class StayingOnThePathTest {
  private static final double MODULUS = 1e4;

  /**
   * Half trusses in series, each of span 100, with the given peak loads. The top node is loaded.
   */
  private static Model chain(double[] peaks, double[] rises) {
    ModelBuilder chain = Model.builder().node(0, 0, 0).fix(0, U1, U2);
    double y = 0;
    for (int i = 1; i <= peaks.length; i++) {
      y += rises[i - 1];
      // The peak of a bar of rise h and length L is EA h³ / (3√3 L³).
      double area =
          peaks[i - 1]
              * Math.sqrt(27)
              * Math.pow(Math.hypot(100, rises[i - 1]) / rises[i - 1], 3)
              / MODULUS;
      chain
          .node(i, 100 * (i % 2), y)
          .fix(i, U1)
          .element(i, Bar.plane(area, new Elastic(MODULUS), Bar.Strain.GREEN_LAGRANGE), i - 1, i);
    }
    return chain.load(peaks.length, U2, -1).build();
  }

  /**
   * Each bar is before, between or beyond its two folds. The load runs until the weakest bar that
   * has a fold that way passes it, and then turns back.
   */
  private static double[] folds(double[] peaks) {
    int[] stage = new int[peaks.length];
    DoubleStream.Builder folds = DoubleStream.builder();
    for (int sense = 1; ; sense = -sense) {
      int without = sense > 0 ? 2 : 0;
      Optional<Integer> weakest =
          IntStream.range(0, peaks.length)
              .filter(i -> stage[i] != without)
              .boxed()
              .min(Comparator.comparingDouble(i -> peaks[i]));
      if (weakest.isEmpty()) {
        return folds.build().toArray();
      }
      stage[weakest.get()] = 2 - sense - stage[weakest.get()];
      folds.add(sense * peaks[weakest.get()]);
    }
  }

  private static void assertEveryFoldIsFound(double[] peaks, double[] rises) {
    Model model = chain(peaks, rises);

    PathResult path = PathTracer.auto().untilLoad(2 * peaks[0]).trace(model);

    assertThat(path.criticalPoints()).allMatch(point -> point.kind() == CriticalPoint.Kind.LIMIT);
    assertThat(path.criticalPoints().stream().mapToDouble(CriticalPoint::loadFactor).toArray())
        .containsExactly(folds(peaks), within(1e-6 * peaks[0]));
  }

  @Test
  void threeBarsThatDifferByAFifthOfAPercentHaveTwentySixFolds() {
    double[] peaks = {14.516, 14.545, 14.574};

    assertThat(folds(peaks)).hasSize(26);
    assertEveryFoldIsFound(peaks, new double[] {20, 20, 20});
  }

  @Property(tries = 30, seed = "1")
  void anyChainOfNearlyEqualBarsPassesEachOfItsFolds(@ForAll long seed) {
    Random random = new Random(seed);
    double spread = Math.pow(10, -1 - random.nextInt(4));
    List<Integer> ranks =
        new ArrayList<>(IntStream.range(0, 2 + random.nextInt(2)).boxed().toList());
    Collections.shuffle(ranks, random);
    double[] peaks =
        ranks.stream()
            .mapToDouble(rank -> 1 + spread * (rank + random.nextDouble(-0.3, 0.3)))
            .toArray();

    assertEveryFoldIsFound(peaks, random.doubles(peaks.length, 8, 30).toArray());
  }

  /**
   * One increment could hold a limit point and two eigenvalues that swap their signs, and so reach
   * a sister branch. The loads are from a separate tracer with 2,552 steps.
   */
  @Test
  void aLimitPointDoesNotHideTheDoubleBifurcationOfAnImperfectDome() {
    ModelBuilder dome =
        Model.builder()
            .node(0, 7.588148425e-4, 3.979161078e-4, 13.62753825444)
            .node(1, 15.27521314732, -4.389991912e-4, 9.46699931976)
            .node(2, -7.63898862346, 13.23028673149, 9.46659631805)
            .node(3, -7.63736448973, -13.22864199336, 9.46736758994)
            .load(0, U3, -1);

    for (int i = 1; i <= 3; i++) {
      double angle = Math.PI / 3 * (2 * i - 1);
      dome.node(3 + i, 50 * Math.cos(angle), 50 * Math.sin(angle), 0)
          .fix(3 + i, U1, U2, U3)
          .load(i, U3, -0.5501668815);
    }
    for (int i = 1; i <= 3; i++) {
      dome.element(i, bar(0.5441757591), 0, i)
          .element(3 + i, bar(0.5689763511), i, i % 3 + 1)
          .element(6 + i, bar(0.6709528495), i, 3 + i)
          .element(9 + i, bar(0.6709528495), i % 3 + 1, 3 + i);
    }

    PathResult path = PathTracer.auto().untilCriticalPoint(10).trace(dome.build());

    assertThat(path.criticalPoints().stream().mapToDouble(CriticalPoint::loadFactor).toArray())
        .containsExactly(
            new double[] {
              24.4957, -12.3072, 19.9783, -17.1671, 25.0863, -12.3064, 19.9773, -18.7468, 14.7352,
              -24.7126
            },
            within(1e-4));
  }

  /**
   * A double eigenvalue dips below zero behind a single one that has just left it. Rounding decides
   * the increments, so the dome is traced in many units. The loads are from a separate tracer with
   * 866 steps.
   */
  @Test
  void aRecedingEigenvalueDoesNotHideTheOneBehindIt() {
    for (int power = -12; power <= 12; power++) {
      Elastic steel = new Elastic(MODULUS * Math.pow(10, power));
      Element[] bars =
          DoubleStream.of(0.7451070989117871, 0.9044827793722264, 0.5221861838453091)
              .mapToObj(area -> Bar.space(area, steel, Bar.Strain.ENGINEERING))
              .toArray(Element[]::new);
      ModelBuilder dome =
          Model.builder().node(0, 0, 0, 8.799847183559656).load(0, U3, -Math.pow(10, power));
      for (int i = 1; i <= 8; i++) {
        double angle = Math.PI / 4 * i;
        double radius = 19.77884702409395;
        dome.node(i, radius * Math.cos(angle), radius * Math.sin(angle), 5.356651994371548)
            .node(8 + i, 50 * Math.cos(angle + Math.PI / 8), 50 * Math.sin(angle + Math.PI / 8), 0)
            .fix(8 + i, U1, U2, U3);
      }
      for (int i = 1; i <= 8; i++) {
        dome.element(i, bars[0], 0, i)
            .element(8 + i, bars[1], i, i % 8 + 1)
            .element(16 + i, bars[2], i, 8 + i)
            .element(24 + i, bars[2], i % 8 + 1, 8 + i);
      }

      PathResult path = PathTracer.auto().untilCriticalPoint(7).trace(dome.build());

      assertThat(path.criticalPoints().stream().mapToDouble(CriticalPoint::loadFactor).toArray())
          .as("in units of 1e%d", power)
          .containsExactly(
              new double[] {4.60773, 7.14842, 14.3837, 29.6860, 31.7337, 33.4689, 39.5893},
              within(1e-4));
    }
  }

  private static Element bar(double area) {
    return Bar.space(area, new Elastic(MODULUS), Bar.Strain.GREEN_LAGRANGE);
  }

  /** A pinned arch of span 100 under a load at its crown. Its nodes are off by up to the noise. */
  private static Model arch(double rise, double noise, long seed) {
    Random random = new Random(seed);
    ModelBuilder arch = Model.builder();
    for (int i = 0; i <= 12; i++) {
      arch.node(
          i,
          100.0 * i / 12,
          rise * Math.sin(Math.PI * Math.min(i, 12 - i) / 12) + noise * random.nextDouble(-1, 1));
      if (i > 0) {
        arch.element(i, new PlaneBeam(1e4, 3e3, 1e3), i - 1, i);
      }
    }
    return arch.fix(0, U1, U2).fix(12, U1, U2).load(6, U2, -1).build();
  }

  /**
   * An imperfection leaves no bifurcation, and the path turns where the perfect one had its first.
   */
  @Property(tries = 12, seed = "1")
  void aSlightlyImperfectArchTurnsAtTheBifurcationOfThePerfectOne(@ForAll long seed) {
    double rise = new Random(seed).nextDouble(8, 25);
    CriticalPoint perfect =
        PathTracer.auto().untilCriticalPoint(1).trace(arch(rise, 0, seed)).criticalPoints().get(0);
    Model model = arch(rise, 1e-5, seed);

    PathResult path = PathTracer.auto().until(model.gauge(6, U2), -2.2 * rise).trace(model);

    assertThat(perfect.kind()).isEqualTo(CriticalPoint.Kind.BIFURCATION);
    assertThat(path.outcome()).isEqualTo(Outcome.END_REACHED);
    assertThat(path.criticalPoints()).allMatch(point -> point.kind() == CriticalPoint.Kind.LIMIT);
    assertThat(path.criticalPoints().get(0).loadFactor())
        .isCloseTo(perfect.loadFactor(), withinPercentage(2));
  }

  @ParameterizedTest
  @CsvSource({"1, 100", "1e-3, 100", "1e-3, 3000"})
  void aSmallArchIsSeenToSnapBesideALargeBar(double scale, double load) {
    Element bar = Bar.plane(1, new Elastic(1000), Bar.Strain.GREEN_LAGRANGE);
    Model model =
        Model.builder()
            .node(1, -4 * scale, 0)
            .node(2, 0, 3 * scale)
            .node(3, 4 * scale, 0)
            .node(4, 0, -1)
            .node(5, 1000, -1)
            .element(1, bar, 1, 2)
            .element(2, bar, 2, 3)
            .element(3, Bar.plane(1e7, new Elastic(1000), Bar.Strain.GREEN_LAGRANGE), 4, 5)
            .fix(1, U1, U2)
            .fix(3, U1, U2)
            .fix(4, U1, U2)
            .fix(5, U2)
            .load(2, U2, -load)
            .load(5, U1, 1e8)
            .build();

    double peak = 2 * 1000 * 27 / (Math.sqrt(27) * 125) / load;
    assertThat(
            PathTracer.auto().untilLoad(1).trace(model).criticalPoints().stream()
                .mapToDouble(CriticalPoint::loadFactor)
                .toArray())
        .containsExactly(new double[] {peak, -peak}, within(1e-6 * peak));
  }

  /** A stop that does not say that it has a corner. */
  private record Stop(double gap, double stiffness) implements Element {
    @Override
    public Shape shape() {
      return Shape.POINT;
    }

    @Override
    public List<Field> fields(int node) {
      return List.of(U1);
    }

    @Override
    public void evaluate(ElementInput in, ElementOutput out) {
      out.tangent()[0][0] = in.values()[0] > gap ? stiffness : 0;
      out.forces()[0] = out.tangent()[0][0] * (in.values()[0] - gap);
    }
  }

  @ParameterizedTest
  @CsvSource({"0.1, 0.05", "0.1, 100", "0.1, 1e6", "0, 100", "0, 1e6"})
  void aStopOfTheUsersIsACorner(double gap, double stiffness) {
    Model model =
        Model.builder()
            .node(1, 0, 0)
            .node(2, 1, 0)
            .element(1, Bar.plane(1, new Elastic(1), Bar.Strain.ENGINEERING), 1, 2)
            .element(2, new Stop(gap, stiffness), 2)
            .fix(1, U1, U2)
            .fix(2, U2)
            .load(2, U1, 1)
            .build();

    PathResult path = PathTracer.auto().untilLoad(1).trace(model);

    assertThat(path.last().loadFactor()).isOne();
    assertThat(path.last().state().unknown(0))
        .isCloseTo((1 + stiffness * gap) / (1 + stiffness), withinPercentage(1e-4));
    assertThat(path.criticalPoints()).isEmpty();
  }
}
