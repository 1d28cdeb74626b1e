package org.equipath.benchmarks.internal.decks;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.equipath.analysis.AnalysisOptions;
import org.equipath.analysis.AnalysisResult;
import org.equipath.analysis.PathRow;
import org.equipath.benchmarks.internal.compare.Trial;
import org.equipath.benchmarks.internal.compare.Trial.End;
import org.equipath.element.Field;
import org.equipath.element.Shape;
import org.equipath.model.Dof;
import org.equipath.model.Solution;
import org.equipath.problem.internal.Vectors;

/** Rubber in homogeneous stretch, a balloon, and a stiff film that wrinkles on a soft block. */
final class Rubbers {

  private static final String GROUP = "soft";

  /** A law as a deck gives it, and its energy by the three stretches, as the manuals print it. */
  private record Law(String name, String text, ToDoubleFunction<double[]> energy) {}

  private static final List<Law> LAWS =
      List.of(
          new Law(
              "Ogden",
              "*HYPERELASTIC, OGDEN, N=3\n0.4, 1.3, 0.003, 5., 0.01, -2., 0., 0.\n0.",
              s ->
                  0.8 / 1.69 * (sum(s, 1.3) - 3)
                      + 0.006 / 25 * (sum(s, 5) - 3)
                      + 0.005 * (sum(s, -2) - 3)),
          new Law(
              "Yeoh",
              "*HYPERELASTIC, YEOH\n0.2, -0.002, 0.0001",
              s ->
                  0.2 * (sum(s, 2) - 3)
                      - 0.002 * Math.pow(sum(s, 2) - 3, 2)
                      + 0.0001 * Math.pow(sum(s, 2) - 3, 3)),
          new Law(
              "polynomial",
              "*HYPERELASTIC, POLYNOMIAL, N=2\n0.2, 0.05, 0.01, 0.002, 0.003",
              s -> {
                double a = sum(s, 2) - 3;
                double b = sum(s, -2) - 3;
                return 0.2 * a + 0.05 * b + 0.01 * a * a + 0.002 * a * b + 0.003 * b * b;
              }),
          new Law(
              "reduced polynomial",
              "*HYPERELASTIC, REDUCED POLYNOMIAL, N=4\n0.2, 0., 0., 0.001",
              s -> 0.2 * (sum(s, 2) - 3) + 0.001 * Math.pow(sum(s, 2) - 3, 4)),
          new Law(
              "Arruda-Boyce",
              "*HYPERELASTIC, ARRUDA-BOYCE\n0.4, 2.",
              s -> {
                double i = sum(s, 2);
                return 0.4
                    * (i / 2
                        + i * i / 80
                        + 11 * Math.pow(i, 3) / 16_800
                        + 19 * Math.pow(i, 4) / 448_000
                        + 519 * Math.pow(i, 5) / 172_480_000);
              }),
          new Law(
              "Gent",
              "*HYPERELASTIC, GENT\n0.4, 6.",
              s -> -1.2 * Math.log(1 - (sum(s, 2) - 3) / 6)),
          new Law(
              "foam",
              "*HYPERFOAM\n0.4, 3., 0.25",
              s -> 0.8 / 9 * (sum(s, 3) - 3 + 2 * Math.pow(s[0] * s[1] * s[2], -1.5))));

  private Rubbers() {}

  static List<Trial> all() {
    return List.of(
        stretched("C3D8", Shape.HEX8, "SOLID"),
        stretched("CPS4", Shape.QUAD4, "SOLID"),
        stretched("M3D4", Shape.QUAD4, "MEMBRANE"),
        stretched("S4", Shape.QUAD4, "SHELL"),
        balloon("membrane", Rubbers::octant),
        balloon("ring", Rubbers::meridian),
        wrinkles());
  }

  private static double sum(double[] stretches, double exponent) {
    return Arrays.stream(stretches).map(stretch -> Math.pow(stretch, exponent)).sum();
  }

  private static Trial stretched(String type, Shape shape, String section) {
    BiFunction<Law, Integer, DeckText> pulled =
        (law, axes) ->
            DeckText.cube(type, shape, 1)
                .add(
                    "*MATERIAL, NAME=M\n%s\n*%s SECTION, ELSET=BODY, MATERIAL=M\n1.",
                    law.text, section)
                .add("*BOUNDARY\nX0, 1\nY0, 2\n%s, 3, 6", shape == Shape.HEX8 ? "Z0" : "ALL")
                .add(
                    "*STEP, NLGEOM\n*STATIC\n*BOUNDARY\nX1, 1, 1, 1.\n%s*END STEP",
                    axes == 2 ? "Y1, 2, 2, 1.\n" : "");
    Dof side = new Dof(pulled.apply(LAWS.get(0), 1).node(1, 1), Field.U2);
    return DeckCase.of(
        GROUP,
        "rubber-" + type.toLowerCase(Locale.ROOT),
        pulled.apply(LAWS.get(0), 1),
        List.of(side),
        End.atLoad(1),
        run -> {
          AnalysisOptions options = AnalysisOptions.defaults().withMonitor("X1", Field.U1);
          for (Law law : LAWS) {
            for (int axes = 1; axes <= 2; axes++) {
              List<PathRow> path = pulled.apply(law, axes).run(options).path();
              double pull = path.get(path.size() - 1).monitors().getOrDefault("RF1@X1", Double.NaN);
              String quantity = law.name + (axes == 1 ? ", uniaxial" : ", biaxial");
              run.exact(quantity, pull, force(law, axes), 1e-6);
            }
          }
        });
  }

  /**
   * Returns the slope of the energy at a stretch of 2. The free sides of the foam shrink as J^−β.
   */
  private static double force(Law law, int axes) {
    double across =
        law.name.equals("foam") ? (axes == 1 ? -0.25 : -2.0 / 3) : axes == 1 ? -0.5 : -2;
    DoubleUnaryOperator energy =
        s ->
            law.energy.applyAsDouble(
                new double[] {s, axes == 2 ? s : Math.pow(s, across), Math.pow(s, across)});
    return (energy.applyAsDouble(2 + 1e-5) - energy.applyAsDouble(2 - 1e-5)) / (2e-5 * axes);
  }

  /** Three patches of a cube's corner, blown up to the unit sphere. */
  private static DeckText octant() {
    DeckText deck = new DeckText();
    for (int patch = 0; patch < 3; patch++) {
      int up = patch;
      deck.grid(
          "M3D9",
          Shape.QUAD9,
          "WALL",
          new int[] {3, 3},
          s -> {
            double[] x = new double[3];
            x[up] = 1;
            x[(up + 1) % 3] = Math.tan(Math.PI / 4 * s[0]);
            x[(up + 2) % 3] = Math.tan(Math.PI / 4 * s[1]);
            return Vectors.scaled(1 / Vectors.norm(x), x);
          });
    }
    return deck.set("X0", 0, 0)
        .set("Y0", 1, 0)
        .set("Z0", 2, 0)
        .add(
            """
            *MEMBRANE SECTION, ELSET=WALL, MATERIAL=M
            0.01
            *SURFACE, NAME=INSIDE
            WALL, SNEG
            *BOUNDARY
            X0, 1
            Y0, 2
            Z0, 3\
            """);
  }

  private static DeckText meridian() {
    return new DeckText()
        .grid(
            "CAX8",
            Shape.QUAD8,
            "WALL",
            new int[] {1, 12},
            s ->
                Vectors.scaled(
                    0.995 + 0.01 * s[0],
                    new double[] {
                      Math.sin(Math.PI / 2 * (1 - s[1])), Math.sin(Math.PI / 2 * s[1])
                    }))
        .set("X0", 0, 0)
        .set("Y0", 1, 0)
        .add(
            """
            *SOLID SECTION, ELSET=WALL, MATERIAL=M
            *SURFACE, NAME=INSIDE
            WALL, S4
            *BOUNDARY
            X0, 1
            Y0, 2\
            """);
  }

  /** The pressure 2μ (H/R) (λ⁻¹ − λ⁻⁷) peaks at λ = 7^(1/6). */
  private static Trial balloon(String kind, Supplier<DeckText> wall) {
    Function<String, DeckText> inflated =
        load -> {
          DeckText deck = wall.get();
          return deck.add(
                  """
                  *MATERIAL, NAME=M
                  *HYPERELASTIC, NEO HOOKE
                  25.
                  *FLUID BEHAVIOR, NAME=WATER
                  *FLUID DENSITY
                  1.
                  """)
              .add(
                  load.startsWith("*DSLOAD")
                      ? "**"
                      : "*FLUID CAVITY, NAME=C, BEHAVIOR=WATER, SURFACE=INSIDE, REF NODE=%s",
                  deck.node(0))
              .set("CENTRE", x -> Vectors.norm(x) == 0)
              .add("*STEP, NLGEOM\n*STATIC, RIKS\n%s\n*END STEP", load);
        };
    DeckText deck = inflated.apply("*DSLOAD\nINSIDE, P, 1.");
    int centre = deck.node(0);
    Dof equator = new Dof(deck.node(1), Field.U1);
    double stretch = Math.pow(7, 1.0 / 6);
    double peak = 1 / stretch - Math.pow(stretch, -7);
    String node = Integer.toString(equator.node());
    return DeckCase.of(
        GROUP,
        "balloon-" + kind,
        deck,
        List.of(equator),
        DeckCase.through(equator, 1),
        run -> {
          // The pressure is no load factor here, so its peak is taken from points close together.
          double share = kind.equals("ring") ? 2 * Math.PI / 3 : Math.PI / 6;
          double[] volumes = IntStream.range(150, 180).mapToDouble(k -> k / 100.0).toArray();
          AnalysisOptions options =
              AnalysisOptions.defaults()
                  .withMonitor(Integer.toString(centre), Field.PCAV)
                  .withMonitor(node, Field.U1)
                  .withPointsAtLoads(volumes)
                  .untilLoad(7);
          AnalysisResult filled = inflated.apply("*FLUID FLUX\nCENTRE, " + share).run(options);
          Comparator<PathRow> byPressure =
              Comparator.comparing(
                  row -> row.monitors().getOrDefault("PCAV@" + centre, Double.NaN));
          Map<String, Double> top = Collections.max(filled.path(), byPressure).monitors();
          Solution atPeak = run.model().solution(run.path().criticalPoints().get(0).state());
          run.exact(
              "stretch at the peak", 1 + atPeak.value(equator.node(), Field.U1), stretch, 0.005);
          run.exact("peak pressure", run.firstCriticalLoad(), peak, 0.005);
          double filledStretch = 1 + top.getOrDefault("U1@" + node, Double.NaN);
          run.exact("under volume: stretch at the peak", filledStretch, stretch, 0.005);
          double pressure = filled.solution().value(centre, Field.PCAV);
          run.exact("pressure at 8 times the volume", pressure, 0.5 - Math.pow(2, -7), 0.005);
          run.exact("critical points under volume", filled.criticalPoints().size(), 0, 0);
        });
  }

  /**
   * A film of thickness 1 that is 1000 times as stiff as its block wrinkles at a strain of
   * (3/1000)^(2/3) / 4, in waves of 2π (1000/3)^(1/3). Their amplitude is √(ε/εc − 1).
   */
  private static Trial wrinkles() {
    double strain = Math.pow(0.003, 2.0 / 3) / 4;
    double length = 2 * Math.PI * Math.cbrt(1000.0 / 3);
    DeckText deck =
        new DeckText()
            .grid(
                "CPE8H",
                Shape.QUAD8,
                "BLOCK",
                new int[] {16, 8},
                s -> new double[] {length * s[0], -60 * (1 - s[1]) * (1.25 - s[1]) / 1.25})
            .grid(
                "CPE8H",
                Shape.QUAD8,
                "FILM",
                new int[] {16, 1},
                s -> new double[] {length * s[0], s[1]})
            .set("LEFT", 0, 0)
            .set("RIGHT", 0, length)
            .set("BOTTOM", 1, -60)
            .add(
                """
                *MATERIAL, NAME=SOFT
                *HYPERELASTIC, NEO HOOKE
                0.5
                *MATERIAL, NAME=STIFF
                *HYPERELASTIC, NEO HOOKE
                500.
                *SOLID SECTION, ELSET=BLOCK, MATERIAL=SOFT
                *SOLID SECTION, ELSET=FILM, MATERIAL=STIFF
                *BOUNDARY
                LEFT, 1
                BOTTOM, 2
                *STEP, NLGEOM
                *STATIC, RIKS
                *BOUNDARY
                RIGHT, 1, 1, %s
                *END STEP
                """,
                -strain * length);
    Dof crest = new Dof(deck.node(0, 1), Field.U2);
    int trough = deck.node(length / 2, 1);
    return DeckCase.of(
        GROUP,
        "wrinkles",
        deck,
        List.of(crest),
        End.atLoad(4).onBranch(),
        run -> {
          run.exact("critical strain over the classical one", run.firstCriticalLoad(), 1, 0.05);
          double height = run.last(crest.node(), Field.U2) - run.last(trough, Field.U2);
          run.exact("amplitude at 4 times that", Math.abs(height) / 2, Math.sqrt(3), 0.05);
        });
  }
}
