package org.equipath.benchmarks.internal.decks;

import java.util.List;
import java.util.stream.IntStream;
import org.equipath.analysis.AnalysisOptions;
import org.equipath.analysis.AnalysisResult;
import org.equipath.analysis.Method;
import org.equipath.analysis.PathRow;
import org.equipath.analysis.internal.results.FoldLine;
import org.equipath.benchmarks.internal.compare.Traced;
import org.equipath.benchmarks.internal.compare.Trial;
import org.equipath.benchmarks.internal.compare.Trial.End;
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

  static List<Trial> all() {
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

  private static Trial pullIn(String units, Film film) {
    DeckText deck = film.underVoltage(film.neoHooke(0));
    Dof corner = corner(deck, film);
    double[][] limits = {{0.798122, 0.415355}, {1.96875, 0.195073}, {2.99588, 0.128453}};
    return DeckCase.of(
        GROUP,
        "pull-in-" + units,
        deck,
        List.of(corner),
        DeckCase.through(corner, film.h),
        run -> {
          run.exact("limit", run.firstCriticalLoad(), 0.687365, 1e-4);
          for (double[] limit : limits) {
            double load = film.underVoltage(film.neoHooke(limit[0])).firstCriticalLoad();
            run.exact("limit at a stress of " + limit[0], load, limit[1], 1e-4);
          }
          compareUnderCharge(run, film, corner.node());
        });
  }

  /** The charge Q over H² √(εμ) is e λ⁴, so √63 stretches the film to 2. */
  private static void compareUnderCharge(Traced run, Film film, int corner) {
    AnalysisResult result =
        film.neoHooke(0)
            .set("REST", x -> x[2] > 0 && x[0] * x[1] == 0)
            .add("*EQUATION\n2\nREST, 9, 1., %s, 9, -1.", corner)
            .add("*STEP, NLGEOM\n*STATIC\n*CECHARGE")
            .add("%s, , %s", corner, Math.sqrt(63 * film.epsilon * film.mu) * film.h * film.h)
            .add("*END STEP")
            .run();
    double stretch = 1 + result.solution().value(corner, Field.U1) / film.h;
    run.exact("stretch under charge", stretch, 2, 1e-4);
    int unstable = result.path().stream().mapToInt(PathRow::unstableModes).sum();
    run.exact("unstable modes on the way", unstable, 0, 0);
  }

  private static DeckText gentFilm(double jm) {
    return UNIT.deck("GENT\n1., <jm>", 0).add("*PARAMETER\njm = %s", jm);
  }

  private static Trial gent(double jm, double peak, double valley, double landing) {
    DeckText deck = UNIT.underVoltage(gentFilm(jm));
    Dof corner = corner(deck, UNIT);
    return DeckCase.of(
        GROUP,
        "gent-film-" + Math.round(jm),
        deck,
        List.of(corner),
        End.atLoad(0.75),
        run -> {
          List<Double> limits =
              run.path().criticalPoints().stream()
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
          AnalysisResult.Jump down = cycle.jumps().get(cycle.jumps().size() - 1);
          double motion = cycle.path().get(up.point()).monitors().values().iterator().next();
          run.exact("peak", limits.get(0), peak, 1e-4);
          run.exact("valley", limits.get(limits.size() - 1), valley, 1e-4);
          run.exact("snap as the voltage rises", up.loadFactor(), peak, 1e-4);
          run.exact("stretch after it", 1 + motion, landing, 1e-4);
          run.exact("snap as it falls", 1 - down.loadFactor(), valley, 1e-4);
          if (jm == 10) {
            run.exact("Jm at which the snap ends", cusp(deck), leastSnappingJm(), 1e-4);
          }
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
