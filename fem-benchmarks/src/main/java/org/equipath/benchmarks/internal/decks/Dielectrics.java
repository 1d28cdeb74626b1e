package org.equipath.benchmarks.internal.decks;

import static org.equipath.benchmarks.internal.decks.DeckCase.near;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.equipath.analysis.AnalysisOptions;
import org.equipath.analysis.AnalysisResult;
import org.equipath.analysis.Method;
import org.equipath.analysis.PathRow;
import org.equipath.analysis.internal.results.FoldLine;
import org.equipath.benchmarks.Check;
import org.equipath.benchmarks.Check.Origin;
import org.equipath.element.Field;
import org.equipath.element.Shape;
import org.equipath.model.Dof;
import org.equipath.path.CriticalPoint;

/**
 * An incompressible film between electrodes, in a homogeneous state. The load factor is e = (V/H)
 * √(ε/μ), and a dead stress s stretches it along the path s/μ = λ − λ⁻⁵ − e²λ³.
 */
final class Dielectrics {

  private static final String GROUP = "soft";

  /** The thickness, the shear modulus and the permittivity. */
  private record Film(double h, double mu, double epsilon) {

    DeckText deck(String rubber, double stress) {
      return DeckText.cube("C3D8E", Shape.HEX8, h)
          .add(
              """
              *MATERIAL, NAME=M
              *HYPERELASTIC, %s
              *DIELECTRIC
              %s
              *SOLID SECTION, ELSET=BODY, MATERIAL=M
              *BOUNDARY
              X0, 1
              Y0, 2
              Z0, 3
              Z0, 9
              """,
              rubber, epsilon)
          .add(
              stress == 0
                  ? "**"
                  : "*STEP, NLGEOM\n*STATIC\n*CLOAD\nX1, 1, %s\nY1, 2, %1$s\n*END STEP",
              stress * mu * h * h / 4);
    }

    DeckText neoHooke(double stress) {
      return deck("NEO HOOKE\n" + mu / 2, stress);
    }

    DeckText underVoltage(DeckText deck) {
      return deck.add(
          "*STEP, NLGEOM\n*STATIC, RIKS\n*BOUNDARY\nZ1, 9, 9, %s\n*END STEP",
          h * Math.sqrt(mu / epsilon));
    }
  }

  private static final Film UNIT = new Film(1, 1, 1);
  private static final Film SI = new Film(1e-3, 1e5, 4e-11);

  private static final String TO_VOLTAGE =
      "*STEP, NLGEOM\n*STATIC\n*BOUNDARY\nZ1, 9, 9, %s\n*END STEP";

  private Dielectrics() {}

  static List<DeckCase> all() {
    return List.of(
        pullIn("unit", UNIT),
        pullIn("si", SI),
        gent(10, 0.711819, 0.682337, 2.02389),
        gent(20, 0.698149, 0.549223, 3.04763),
        gent(50, 0.691433, 0.377318, 4.93477),
        gent(97.2, 0.689422, 0.278294, 6.92591));
  }

  private static Dof corner(DeckText deck, Film film) {
    return new Dof(deck.node(film.h, film.h, film.h), Field.U1);
  }

  private static DeckCase pullIn(String units, Film film) {
    DeckText deck = film.underVoltage(film.neoHooke(0));
    Dof corner = corner(deck, film);
    double[][] limits = {{0.798122, 0.415355}, {1.96875, 0.195073}, {2.99588, 0.128453}};
    return new DeckCase(
        GROUP,
        "pull-in-" + units,
        deck,
        List.of(corner),
        DeckCase.through(corner, film.h),
        traced -> {
          List<Check> checks = new ArrayList<>();
          checks.add(near("limit", traced.firstCriticalLoad(), 0.687365, Origin.CLOSED_FORM, 1e-4));
          for (double[] limit : limits) {
            checks.add(
                near(
                    "limit at a stress of " + limit[0],
                    DeckCase.firstCriticalLoad(film.underVoltage(film.neoHooke(limit[0]))),
                    limit[1],
                    Origin.CLOSED_FORM,
                    1e-4));
          }
          // The charge Q over H² √(εμ) is e λ⁴, so √63 stretches it to 2.
          DeckText charged = film.neoHooke(0).set("REST", x -> x[2] > 0 && x[0] * x[1] == 0);
          AnalysisResult result =
              charged
                  .add(
"""
*EQUATION
2
REST, 9, 1., %s, 9, -1.
*STEP, NLGEOM
*STATIC
*CECHARGE
%1$s, , %s
*END STEP
""",
                      corner.node(), Math.sqrt(63 * film.epsilon * film.mu) * film.h * film.h)
                  .read()
                  .analysis()
                  .run();
          checks.add(
              near(
                  "stretch under charge",
                  1 + result.solution().value(corner.node(), Field.U1) / film.h,
                  2,
                  Origin.CLOSED_FORM,
                  1e-4));
          checks.add(
              near(
                  "unstable modes on the way",
                  result.path().stream().mapToInt(PathRow::unstableModes).sum(),
                  0,
                  Origin.CLOSED_FORM,
                  0));
          return checks;
        });
  }

  private static DeckText gentFilm(double jm) {
    return UNIT.deck("GENT\n1., <jm>", 0).add("*PARAMETER\njm = %s", jm);
  }

  private static DeckCase gent(double jm, double peak, double valley, double landing) {
    DeckText deck = UNIT.underVoltage(gentFilm(jm));
    Dof corner = corner(deck, UNIT);
    return new DeckCase(
        GROUP,
        "gent-film-" + Math.round(jm),
        deck,
        List.of(corner),
        (tracer, model) -> tracer.untilLoad(0.75),
        traced -> {
          List<Double> limits =
              traced.path().criticalPoints().stream()
                  .filter(point -> point.kind() == CriticalPoint.Kind.LIMIT)
                  .map(CriticalPoint::loadFactor)
                  .toList();
          AnalysisResult cycle =
              gentFilm(jm)
                  .add(TO_VOLTAGE, 1)
                  .add(TO_VOLTAGE, 0)
                  .run(
                      AnalysisOptions.defaults()
                          .withMethod(Method.STABLE)
                          .withMonitor(Integer.toString(corner.node()), Field.U1));
          AnalysisResult.Jump up = cycle.jumps().get(0);
          List<Check> checks =
              new ArrayList<>(
                  List.of(
                      near("peak", limits.get(0), peak, Origin.CLOSED_FORM, 1e-4),
                      near(
                          "valley",
                          limits.get(limits.size() - 1),
                          valley,
                          Origin.CLOSED_FORM,
                          1e-4),
                      near(
                          "snap as the voltage rises",
                          up.loadFactor(),
                          peak,
                          Origin.CLOSED_FORM,
                          1e-4),
                      near(
                          "stretch after it",
                          1 + cycle.path().get(up.point()).monitors().values().iterator().next(),
                          landing,
                          Origin.CLOSED_FORM,
                          1e-4),
                      near(
                          "snap as it falls",
                          1 - cycle.jumps().get(cycle.jumps().size() - 1).loadFactor(),
                          valley,
                          Origin.CLOSED_FORM,
                          1e-4)));
          if (jm == 10) {
            checks.add(
                near(
                    "Jm at which the snap ends",
                    cusp(deck),
                    leastSnappingJm(),
                    Origin.CLOSED_FORM,
                    1e-4));
          }
          return checks;
        });
  }

  private static double cusp(DeckText deck) {
    AnalysisOptions options = AnalysisOptions.defaults().withVaried("jm", 9, 5);
    return deck.run(options.untilCriticalPoint(1)).foldLine().orElseThrow().points().stream()
        .filter(row -> row.kind().equals("cusp"))
        .mapToDouble(FoldLine.Point::value)
        .findFirst()
        .orElse(Double.NaN);
  }

  /** With f = λ⁻² − λ⁻⁸ and I = Ī₁ − 3, the voltage is stationary where Jm = I − f I′/f′. */
  private static double leastSnappingJm() {
    return IntStream.range(13_000, 20_000)
        .mapToDouble(k -> k / 1e4)
        .map(
            s ->
                2 * s * s
                    + Math.pow(s, -4)
                    - 3
                    - (Math.pow(s, -2) - Math.pow(s, -8))
                        * (4 * s - 4 * Math.pow(s, -5))
                        / (8 * Math.pow(s, -9) - 2 * Math.pow(s, -3)))
        .min()
        .orElseThrow();
  }
}
