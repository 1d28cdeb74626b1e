package org.equipath.io.internal.deck.properties;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.equipath.elements.internal.kinematics.StructuralElement;
import org.equipath.elements.internal.structure.properties.Plasticity;
import org.equipath.elements.internal.structure.properties.TemperatureTable;
import org.equipath.elements.internal.structure.properties.YieldCurve;
import org.equipath.io.internal.deck.dialect.Reading;
import org.equipath.io.internal.deck.dialect.Rule;
import org.equipath.io.internal.deck.syntax.Block;
import org.equipath.problem.InvalidModelException;
import org.equipath.problem.internal.Vectors;

/** Reads *PLASTIC with its *CYCLIC HARDENING. */
record PlasticityReader(Block plastic, Optional<Block> cyclic, double modulus, Reading reading) {
  private static final int MOST_BACK_STRESSES = 10;

  Plasticity read() {
    String kind = plastic.choice("HARDENING", "ISOTROPIC");
    if (!kind.equals("COMBINED") && (cyclic.isPresent() || plastic.has("DATATYPE"))) {
      throw cyclic
          .orElse(plastic)
          .error("*CYCLIC HARDENING and DATA TYPE belong to HARDENING=COMBINED");
    }
    if (plastic.choice("DATATYPE", "").equals("PARAMETERS")) {
      int count =
          plastic.has("NUMBERBACKSTRESSES")
              ? plastic
                  .value("NUMBERBACKSTRESSES")
                  .integer(0, "NUMBER BACKSTRESSES", 1, MOST_BACK_STRESSES)
              : 1;
      TemperatureTable table =
          MaterialTables.read(
              plastic,
              1 + 2 * count,
              "yield stress, then C and gamma of each back stress",
              row -> {
                if (!(row[0] > 0) || Arrays.stream(row).anyMatch(value -> value < 0)) {
                  throw new InvalidModelException(
                      "the yield stress must be positive, and C and gamma cannot be negative");
                }
              });
      return recalled(table.temperatures(), table.rows());
    }
    YieldCurve curve = MaterialTables.curve(plastic, modulus);
    if (kind.equals("ISOTROPIC")) {
      return new Plasticity.Flow(curve, YieldCurve.ZERO);
    }
    boolean isCalculix = reading.isCalculix(Rule.KINEMATIC_HARDENING, plastic.place);
    if (isCalculix || (kind.equals("KINEMATIC") && curve.strains()[0].length != 2)) {
      return new Plasticity.Flow(size(curve.level()), curve);
    }
    if (plastic.has("NUMBERBACKSTRESSES")
        && !plastic.choice("NUMBERBACKSTRESSES", "1").equals("1")) {
      throw plastic.error("several back stresses need DATA TYPE=PARAMETERS");
    }
    return kind.equals("KINEMATIC") && curve.temperatures().length == 1
        ? linear(curve)
        : recalled(
            curve.temperatures(),
            IntStream.range(0, curve.strains().length)
                .mapToObj(k -> fitted(curve.strains()[k], curve.stresses()[k]))
                .toArray(double[][]::new));
  }

  private static Plasticity linear(YieldCurve curve) {
    double[] y = curve.stresses()[0];
    return new Plasticity.Flow(
        curve.level(),
        new YieldCurve(
            curve.temperatures(),
            curve.strains(),
            curve.stresses(),
            (y[1] - y[0]) / curve.strains()[0][1]));
  }

  /** Takes rows of the yield stress and of each C and γ. */
  private Plasticity recalled(double[] temperatures, double[][] rows) {
    YieldCurve first =
        new YieldCurve(
            temperatures,
            new double[rows.length][1],
            Arrays.stream(rows).map(row -> new double[] {row[0]}).toArray(double[][]::new),
            0);
    return new Plasticity.Flow(
        size(first),
        YieldCurve.ZERO,
        new TemperatureTable(
            temperatures,
            Arrays.stream(rows)
                .map(row -> Arrays.copyOfRange(row, 1, row.length))
                .toArray(double[][]::new)));
  }

  /**
   * Fits σ = σ₀ + (C/γ)(1 − exp(−γ p)) to half a cycle, by least squares. Two points give a line.
   */
  private static double[] fitted(double[] x, double[] y) {
    if (x.length <= 2) {
      return new double[] {y[0], x.length == 1 ? 0 : (y[1] - y[0]) / x[1], 0};
    }
    double[] rise = Arrays.stream(y).map(stress -> stress - y[0]).toArray();
    DoubleFunction<double[]> shape =
        recall -> Arrays.stream(x).map(p -> -Math.expm1(-recall * p) / recall).toArray();
    // The best γ makes the shape most nearly parallel to the rise. Each one tried is 0.2 % above
    // the last.
    double recall =
        DoubleStream.iterate(
                1e-3 / Vectors.last(x), tried -> tried < 10 / x[1], tried -> 1.002 * tried)
            .boxed()
            .max(
                Comparator.comparingDouble(
                    tried -> Vectors.dot(rise, StructuralElement.unit(shape.apply(tried)))))
            .orElseThrow();
    double[] best = shape.apply(recall);
    return new double[] {y[0], Vectors.dot(rise, best) / Vectors.dot(best, best), recall};
  }

  private YieldCurve size(YieldCurve usual) {
    return cyclic
        .map(
            block ->
                block.has("PARAMETERS") ? saturating(block) : MaterialTables.curve(block, modulus))
        .orElse(usual);
  }

  /** Tabulates σ₀ + Q (1 − exp(−b p)) to 0.001 % of Q. */
  private static YieldCurve saturating(Block block) {
    TemperatureTable table =
        MaterialTables.read(
            block,
            3,
            "yield stress, Q, b",
            row ->
                InvalidModelException.requirePositive(
                    "each of the yield stress, its final value and b",
                    Math.min(row[2], Math.min(row[0], row[0] + row[1]))));
    double[] left = IntStream.range(0, 300).mapToDouble(k -> Math.pow(1 - k / 300.0, 2)).toArray();
    return new YieldCurve(
        table.temperatures(),
        Arrays.stream(table.rows())
            .map(row -> Arrays.stream(left).map(share -> Math.log(1 / share) / row[2]).toArray())
            .toArray(double[][]::new),
        Arrays.stream(table.rows())
            .map(row -> Arrays.stream(left).map(share -> row[0] + row[1] * (1 - share)).toArray())
            .toArray(double[][]::new),
        0);
  }
}
