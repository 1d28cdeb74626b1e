package org.equipath.benchmarks.internal.decks;

import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.equipath.benchmarks.Check.Origin;
import org.equipath.benchmarks.internal.compare.Traced;
import org.equipath.benchmarks.internal.compare.Trial;
import org.equipath.benchmarks.internal.compare.Trial.End;
import org.equipath.element.Field;
import org.equipath.model.Dof;
import org.equipath.path.internal.points.Segment;

/**
 * Lateral and torsional buckling of open sections, against Vlasov's theory. The beams lie along x,
 * with z up.
 */
final class ThinWalledBeams {
  private static final String GROUP = "thin-walled";
  private static final double E = 210000;
  private static final double G = E / 2.6;
  private static final String FORKS = "1, 1, 4\nEND, 2, 4";

  /** Anderson and Trahair (1972): K and ε, then δ = −0.3, 0 and 0.3 for each of the three cases. */
  private static final double[][] TABLE = {
    {0.3, 0.3, 8.78, 10.67, 12.94, 15.83, 19.84, 24.74, 4.09, 2.88, 2.11},
    {0.3, 0, 14.23, 17.78, 21.47, 22.64, 29.63, 37.37, 7.50, 4.96, 3.25},
    {0.3, -0.3, 23.91, 28.62, 32.96, 32.78, 44.09, 54.67, 8.95, 6.04, 3.96},
    {1, 0.3, 14.70, 16.76, 19.19, 25.21, 29.77, 35.30, 5.33, 3.93, 3.04},
    {1, 0, 21.01, 24.22, 27.78, 33.60, 40.22, 47.89, 10.42, 7.64, 5.51},
    {1, -0.3, 30.49, 34.80, 39.25, 45.34, 54.29, 64.02, 12.99, 10.17, 7.82}
  };

  /** An I by its centre lines, with the lower flange at height 0. */
  private record Flanged(double top, double bottom, double flange, double web, double height) {
    double lateral() {
      return flange * (Math.pow(top, 3) + Math.pow(bottom, 3)) / 12;
    }

    double torsion() {
      return ((top + bottom) * Math.pow(flange, 3) + height * Math.pow(web, 3)) / 3;
    }

    double shearCentre() {
      return height * flange * Math.pow(top, 3) / 12 / lateral();
    }

    double warping() {
      return lateral() * shearCentre() * (height - shearCentre());
    }

    /** βx = 2 z₀ − ∫ z (y² + z²) dA / I, about the centroid. */
    double monosymmetry() {
      double low =
          -height * (top * flange + height * web / 2) / ((top + bottom) * flange + height * web);
      double high = low + height;
      double inertia =
          flange * (top * high * high + bottom * low * low)
              + web * (Math.pow(high, 3) - Math.pow(low, 3)) / 3;
      double cubic =
          flange
                  * (high * top * (top * top / 12 + high * high)
                      + low * bottom * (bottom * bottom / 12 + low * low))
              + web * (Math.pow(high, 4) - Math.pow(low, 4)) / 4;
      return 2 * (shearCentre() + low) - cubic / inertia;
    }

    /** Returns the section with the nodes at a height. */
    String section(double origin) {
      return "I\n"
          + DoubleStream.of(origin + flange / 2, height + flange, bottom, top, flange, flange, web)
              .mapToObj(Double::toString)
              .collect(Collectors.joining(", "));
    }
  }

  private ThinWalledBeams() {}

  static List<Trial> all() {
    return List.of(table(), girders("B31OS", 40), girders("B32OS", 8), channel());
  }

  private static DeckText beam(
      String type, int count, double length, String section, String supports, String loads) {
    return new DeckText()
        .line(type, "BEAM", count, s -> new double[] {length * s})
        .set("END", 0, length)
        .set("MIDDLE", 0, length / 2)
        .add(
            """
            *BEAM SECTION, ELSET=BEAM, MATERIAL=M, SECTION=%s
            0., 1., 0.
            *MATERIAL, NAME=M
            *ELASTIC
            %s, 0.3
            *BOUNDARY
            %s
            *STEP
            *BUCKLE
            4
            %s
            *END STEP
            """,
            section, E, supports, loads);
  }

  /** The reversed load buckles a beam too, and is listed as a negative factor. */
  private static double factor(DeckText deck) {
    return deck.run().bucklingFactors().stream()
        .filter(factor -> factor > 0)
        .findFirst()
        .orElse(Double.NaN);
  }

  /** The path is traced a little way, to be shown. The references are for linear buckling. */
  private static Trial of(String name, DeckText shown, Field field, Consumer<Traced> checks) {
    return DeckCase.of(
        GROUP, name, shown, List.of(new Dof(2, field)), End.atCriticalPoint(1), checks);
  }

  private static Trial table() {
    List<String> cases = List.of("central force", "uniform load", "cantilever");
    return of(
        "anderson-trahair",
        tabled(TABLE[0], 0),
        Field.U3,
        run -> {
          for (int column = 0; column < 9; column++) {
            double worst = 0;
            for (double[] row : TABLE) {
              worst = Math.max(worst, Math.abs(factor(tabled(row, column)) / row[2 + column] - 1));
            }
            String delta = ", worst of 6 at δ = " + 0.3 * (column % 3 - 1);
            run.error(cases.get(column / 3) + delta, worst, Origin.PUBLISHED, 0.01);
          }
        });
  }

  /** Finds the flanges and the length that have the K and the δ of a column of the table. */
  private static DeckText tabled(double[] row, int column) {
    double delta = 0.3 * (column % 3 - 1);
    DoubleFunction<Flanged> shape =
        share -> new Flanged(200 * Math.cbrt(share), 200 * Math.cbrt(1 - share), 4, 3, 600);
    ToDoubleFunction<Flanged> asymmetry =
        one -> row[0] / Math.PI * one.monosymmetry() * Math.sqrt(one.lateral() / one.warping());
    DoubleUnaryOperator miss = share -> asymmetry.applyAsDouble(shape.apply(share)) - delta;
    Flanged section = shape.apply(Segment.root(miss, 1e-3, 1 - 1e-3));
    double length = Math.PI / row[0] * Math.sqrt(E * section.warping() / (G * section.torsion()));
    double above = row[1] * length / Math.sqrt(E * section.lateral() / (G * section.torsion()));
    double unit = -Math.sqrt(E * section.lateral() * G * section.torsion()) / (length * length);
    String load =
        column < 3
            ? "*CLOAD\nMIDDLE, 3, " + unit
            : column < 6 ? "*DLOAD\nBEAM, PZ, " + unit / length : "*CLOAD\nEND, 3, " + unit;
    return beam(
        "B32OS",
        16,
        length,
        section.section(section.shearCentre() + above),
        column < 6 ? FORKS : "1, 1, 7",
        load);
  }

  private static Trial girders(String type, int count) {
    double[][] rows = {
      {200, 236.987, 140.80, 215.34, 327.31}, {100, 215.731, 125.91, 139.57, 269.49}
    };
    BiFunction<String, String, DeckText> girder =
        (section, load) -> beam(type, count, 6000, section, FORKS, "*CLOAD\n" + load);
    String force = "MIDDLE, 3, -1000.";
    return of(
        "girder-" + type.toLowerCase(Locale.ROOT),
        girder.apply(new Flanged(200, 200, 12, 8, 400).section(400), force),
        Field.U3,
        run -> {
          for (double[] row : rows) {
            Flanged section = new Flanged(200, row[0], 12, 8, 400);
            DoubleUnaryOperator at = height -> factor(girder.apply(section.section(height), force));
            double centre = section.shearCentre();
            DeckText bent = girder.apply(section.section(centre), "1, 5, 1e6\nEND, 5, -1e6");
            run.exact("moment, lower flange " + row[0], factor(bent), row[1], 0.01);
            run.independent("force on top", at.applyAsDouble(400), row[2], 0.01);
            run.independent("force at the shear centre", at.applyAsDouble(centre), row[3], 0.01);
            run.independent("force at the bottom", at.applyAsDouble(0), row[4], 0.01);
          }
        });
  }

  /** Both descriptions have their origin at the centroid, 22.5 from the middle of the web. */
  private static Trial channel() {
    String drawn = "ARBITRARY\n3, 52.5, -50., -22.5, -50., 4.\n-22.5, 50., 4.\n52.5, 50., 4.";
    BiFunction<String, Double, DeckText> column =
        (section, length) -> beam("B32OS", 8, length, section, FORKS, "*CLOAD\nEND, 1, -1000.");
    return of(
        "channel-column",
        column.apply(drawn, 3000.0),
        Field.U1,
        run -> {
          double ofDrawn = factor(column.apply(drawn, 3000.0));
          run.exact("flexural-torsional, ARBITRARY", ofDrawn, 108.758, 0.005);
          DeckText named = column.apply("CHANNEL\n52., 104., 77., 77., 4., 4., 4., 24.5", 3000.0);
          run.exact("flexural-torsional, CHANNEL", factor(named), 108.758, 0.005);
          run.exact("flexural", factor(column.apply(drawn, 6000.0)), 35.623, 0.005);
        });
  }
}
