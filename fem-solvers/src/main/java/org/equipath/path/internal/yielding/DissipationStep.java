package org.equipath.path.internal.yielding;

import java.util.Arrays;
import java.util.Optional;
import org.equipath.path.internal.ConvergedPoint;
import org.equipath.path.internal.RecentPoints;
import org.equipath.path.internal.corrector.Plane;
import org.equipath.path.internal.corrector.Sampler;
import org.equipath.problem.internal.Vectors;

/**
 * Takes a path round a corner that arc length cannot, by prescribing the energy that it dissipates.
 *
 * <p>With the load q and its elastic response v, that energy is about λ qᵀ(Δu − v Δλ). Elastic
 * unloading leaves it at zero, so a step that must raise it cannot slide down that line.
 */
record DissipationStep(Sampler sampler, RecentPoints recent) {
  /** The lengths that are tried, in increments that have failed. */
  private static final double[] REACHES = {10, 100, 1};

  private static final double RADIUS = 30;

  /** Returns nothing if no material yields beyond the corner, or no equilibrium is found there. */
  Optional<ConvergedPoint> take() {
    ConvergedPoint head = recent.head();
    double[] ahead = Vectors.plus(head.x(), 3 * recent.length(), recent.tangent(0));
    if (flowAt(ahead) == 0) {
      return Optional.empty();
    }
    Optional<double[]> gradient =
        sampler
            .linearizedAt(recent, Vectors.plus(head.x(), -recent.length(), recent.tangent(0)))
            .map(
                elastic -> {
                  double[] load = sampler.evaluator().referenceLoad();
                  return Vectors.append(load, -Vectors.dot(load, elastic.direction()));
                });
    Optional<double[]> beyond =
        sampler.linearizedAt(recent, ahead).map(point -> sampler.scaling().unit(point.direction()));
    if (gradient.isEmpty() || beyond.isEmpty()) {
      return Optional.empty();
    }
    boolean flowsOn =
        flowAt(Vectors.plus(ahead, recent.length(), beyond.get()))
            > flowAt(Vectors.plus(ahead, -recent.length(), beyond.get()));
    double[] onward = Vectors.scaled(flowsOn ? 1 : -1, beyond.get());
    double[] normal =
        Vectors.scaled(Math.signum(Vectors.dot(gradient.get(), onward)), gradient.get());
    return Arrays.stream(REACHES)
        .map(reach -> reach * recent.length())
        .mapToObj(
            length ->
                sampler.roughlyNear(
                    recent,
                    Vectors.plus(ahead, length, onward),
                    new Plane((step, predicted) -> normal),
                    RADIUS * length))
        .flatMap(Optional::stream)
        .filter(
            point ->
                PlasticFlow.between(sampler.evaluator().problem(), head.state(), point.state())
                    .flows())
        .findFirst()
        .map(
            point ->
                point.heading(
                    Vectors.scaled(
                        Vectors.dot(normal, point.direction()) < 0 ? -1 : 1, point.direction())));
  }

  private double flowAt(double[] x) {
    return PlasticFlow.toward(sampler.evaluator(), recent.head().state(), x)
        .map(PlasticFlow::total)
        .orElse(0.0);
  }
}
