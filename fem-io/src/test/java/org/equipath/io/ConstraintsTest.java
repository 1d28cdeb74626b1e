package org.equipath.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.equipath.io.Grid.is;
import static org.equipath.io.Runs.cantilever;
import static org.equipath.io.Runs.large;
import static org.equipath.io.Runs.step;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.BiFunction;
import org.equipath.model.Model;
import org.equipath.problem.Evaluation;
import org.equipath.problem.internal.Vectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ConstraintsTest {
  private static final String ARM =
      "*NODE\n"
          + "20, 10., 3., 1.\n"
          + "21, 12., 3., 0.\n"
          + "22, 5., 4., 2.\n"
          + "30, 0., 0., 1.\n"
          + "*NSET, NSET=TIP\n"
          + "11\n"
          + "*NSET, NSET=FEW\n"
          + "7, 9, 11\n"
          + "*SURFACE, NAME=CLOUD, TYPE=NODE\n"
          + "FEW\n";
  private static final String FRAME =
      cantilever("B31")
          + ARM
          + "*ELEMENT, TYPE=B31, ELSET=BEAM\n"
          + "20, 20, 21\n"
          + "21, 21, 22\n"
          + "*SURFACE, NAME=WIDE, TYPE=NODE\n"
          + "FEW\n"
          + "22\n";

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "*RIGID BODY, REF NODE=900, TIE NSET=END",
        "*KINEMATIC COUPLING, REF NODE=900\nEND",
        "*COUPLING, CONSTRAINT NAME=C, REF NODE=900, SURFACE=EDGE\n*KINEMATIC",
        "*MPC\nBEAM, END, 900",
        "*COUPLING, CONSTRAINT NAME=C, REF NODE=900, SURFACE=EDGE\n*DISTRIBUTING"
      })
  void aStripWithARigidEndRollsUpIntoAFullCircle(String constraint) throws IOException {
    Grid grid = new Grid("S4", x -> x, 16, 1, 1);
    String deck =
        grid.thin(x -> new double[] {12 * x[0], x[1], 0}, "*ELASTIC\n1.2e6, 0.", 0.1)
            + grid.set("ROOT", x -> is(x[0], 0))
            + grid.set("END", x -> is(x[0], 1))
            + "*NODE\n900, 13., 0.5, 0.\n*SURFACE, NAME=EDGE\n16, E2\n"
            + constraint
            + "\n*BOUNDARY\nROOT, ENCASTRE\n"
            + large("*CLOAD\n900, 5, " + -2 * Math.PI * 100 / 12);

    Runs run = new Runs(folder, deck);

    assertThat(run.node(900, "UR2")).isCloseTo(-2 * Math.PI, within(0.02));
    assertThat(run.moved(900)).containsExactly(new double[] {-12, 0, 0}, within(0.05));
    assertThat(run.moved(grid.node(1, 1))).containsExactly(new double[] {-12, 0, 0}, within(0.05));
  }

  /** An exact tangent is what keeps Newton's method quadratic. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "*RIGID BODY, REF NODE=20, TIE NSET=TIP",
        "*RIGID BODY, REF NODE=20, ROT NODE=30, NSET=FEW",
        "*RIGID BODY, REF NODE=20, PIN NSET=FEW\n"
            + "*MPC\n"
            + "BEAM, 20, 22\n"
            + "*EQUATION\n"
            + "2\n"
            + "5, 2, 1., 11, 3, -2.",
        "*MPC\nBEAM, 20, 1\nLINK, 11, 21\nPIN, 22, 5\nTIE, 21, 7",
        "*MPC\nPLANE, 20, 21, 22, 11, 5\nSTRAIGHT, 3, 9, 6",
        "*MPC\nMEANROT, 20, 20, 20, 22, 22, 22,\n11, 11, 11, 30",
        "*MPC\nDIST, 1, 1, 1, 22, 22, 22, 30",
        "*KINEMATIC COUPLING, REF NODE=20\n11, 2, 4\n9, 5, 6",
        "*COUPLING, CONSTRAINT NAME=C, REF NODE=20, SURFACE=WIDE\n*DISTRIBUTING\n1, 4",
        "*COUPLING, CONSTRAINT NAME=C, REF NODE=20, SURFACE=CLOUD\n*DISTRIBUTING",
        "*RELEASE\n5, S2, M1\n8, S1, M2-T",
        "*PRE-TENSION SECTION, NODE=30, ELEMENT=4"
      })
  void theTangentAndTheReferenceLoadAreExact(String constraint) throws IOException {
    String deck =
        FRAME
            + constraint
            + "\n*BOUNDARY\n22, 4\n"
            + large("*CLOAD\n11, 2, 30.\n20, 4, 20.\n*BOUNDARY\n1, 5, 5, 0.7");
    Model model = Deck.read(Files.writeString(folder.resolve("deck.inp"), deck)).model();
    int size = model.sparsity().size();
    double[] turned = Vectors.scaled(0.1, Vectors.random(size, 1));
    double[] step = Vectors.scaled(1e-6, Vectors.random(size, 2));
    Evaluation[] at = new Evaluation[3];
    for (int side = -1; side <= 1; side++) {
      at[side + 1] = new Evaluation(model);
      at[side + 1].reset(true);
      model.evaluate(
          model.start(), Vectors.plus(turned, side, step), 0.5 + side * 1e-6, at[side + 1]);
    }

    double[] expected = Vectors.plus(at[1].tangent().times(step), -1e-6, at[1].referenceLoad());
    assertThat(Vectors.scaled(0.5, Vectors.minus(at[2].residual(), at[0].residual())))
        .containsExactly(expected, within(1e-8 * Vectors.norm(expected)));
  }

  @Test
  void aRigidArmOnASpringBucklesAtItsClassicalLoadAndHasItsReactions() throws IOException {
    String pendulum =
        "*NODE\n"
            + "1, 0., 0., 0.\n"
            + "2, 0., 4., 0.\n"
            + "*ELEMENT, TYPE=SPRING1, ELSET=S\n"
            + "1, 1\n"
            + "*SPRING, ELSET=S\n"
            + "6\n"
            + "20.\n"
            + "*MPC\n"
            + "BEAM, 2, 1\n"
            + "*PREPRINT\n"
            + "*BOUNDARY\n"
            + "1, 1, 5\n";

    assertThat(
            new Runs(folder, pendulum + "*STEP\n*BUCKLE\n1\n*CLOAD\n2, 2, -1.\n*END STEP\n")
                .result
                .bucklingFactors()
                .get(0))
        .isCloseTo(5, within(1e-9));
    // k θ = F L cos θ at 60°
    Runs pushed = new Runs(folder, pendulum + large("*CLOAD\n2, 1, " + 10 * Math.PI / 3));
    assertThat(pushed.moved(2))
        .containsExactly(new double[] {2 * Math.sqrt(3), -2, 0}, within(1e-6));
    assertThat(pushed.node(1, "RF1")).isCloseTo(-10 * Math.PI / 3, within(1e-6));
  }

  @Test
  void aLinkSwingsPastARightAngleAndKeepsItsLength() throws IOException {
    String deck =
        "*NODE\n"
            + "1, 0., 0., 0.\n"
            + "2, 1., 0., 0.\n"
            + "*ELEMENT, TYPE=SPRING1, ELSET=S\n"
            + "1, 2\n"
            + "*SPRING, ELSET=S\n"
            + "2\n"
            + "1.\n"
            + "*MPC\n"
            + "LINK, 2, 1\n"
            + "*BOUNDARY\n"
            + "1, 1, 3\n"
            + "2, 3\n"
            + large("*CLOAD\n2, 2, 0.5")
            + large("*BOUNDARY\n2, 1, 1, -1.6");

    Runs run = new Runs(folder, deck);

    assertThat(run.moved(2)).containsExactly(new double[] {-1.6, 0.8, 0}, within(1e-7));
    assertThat(run.path("unstable_modes")).containsOnly(0);
  }

  @ParameterizedTest
  @CsvSource({"C3D8, C3D8", "C3D20R, C3D8", "C3D10, C3D20", "C3D4, C3D15", "CPS8, CPS4"})
  void aTieOfUnlikeMeshesPassesThePatchTest(String slaveType, String masterType)
      throws IOException {
    Grid slave = new Grid(slaveType, x -> x, 1, 3, 2);
    Grid master = new Grid(masterType, x -> x, 1, 2, 3);
    String material = "*MATERIAL, NAME=M\n*ELASTIC\n100., 0.25\n";
    BiFunction<Grid, String, String> part =
        (grid, name) ->
            "*PART, NAME="
                + name
                + "\n"
                + grid.deck(x -> x, "").replace("*MATERIAL, NAME=M\n", "")
                + grid.surface("NEAR", x -> is(x[0], 0))
                + grid.surface("FAR", x -> is(x[0], 1))
                + grid.set("X", x -> is(x[0], 0))
                + grid.set("Y", x -> is(x[1], 0) && is(x[0], 0))
                + grid.set("Z", x -> is(x[2], 0) && is(x[0], 0))
                + "*END PART\n";
    String deck =
        part.apply(slave, "S")
            + part.apply(master, "M")
            + "*ASSEMBLY\n"
            + "*INSTANCE, NAME=A, PART=M\n"
            + "*END INSTANCE\n"
            + "*INSTANCE, NAME=B, PART=S\n"
            + "1., 0., 0.\n"
            + "*END INSTANCE\n"
            + "*TIE, NAME=T\n"
            + "B.NEAR, A.FAR\n"
            + "*END ASSEMBLY\n"
            + material
            + "*BOUNDARY\nA.X, 1\nA.Y, 2\nA.Z, 3\n"
            + step("*DSLOAD\nB.FAR, P, -2.");

    Runs run = new Runs(folder, deck);

    for (int node = 1; node <= slave.places.size(); node++) {
      double[] x = slave.places.get(node - 1);
      assertThat(run.moved("B." + node))
          .containsExactly(
              new double[] {0.02 * (1 + x[0]), -0.005 * x[1], -0.005 * x[2]}, within(1e-9));
    }
  }

  @Test
  void aLapJointOfShellsTurnsAsOneBody() throws IOException {
    Grid lower = new Grid("S8R", x -> x, 2, 2, 1);
    Grid upper = new Grid("S4", x -> x, 3, 3, 1);
    BiFunction<Grid, String, String> part =
        (grid, name) ->
            "*PART, NAME="
                + name
                + "\n"
                + grid.thin(x -> x, "", 0.1).replace("*MATERIAL, NAME=M\n", "")
                + "*SURFACE, NAME=SIDE\nSOLID, SPOS\n"
                + grid.set("EDGE", x -> is(x[0], 0))
                + "*END PART\n*INSTANCE, NAME="
                + name
                + ", PART="
                + name
                + "\n0., 0., "
                + (grid.equals(lower) ? 0 : 0.1)
                + "\n*END INSTANCE\n";
    String deck =
        part.apply(lower, "A")
            + part.apply(upper, "B")
            + "*TIE, NAME=T\nB.SIDE, A.SIDE\n*MATERIAL, NAME=M\n*ELASTIC\n100., 0.25\n"
            + large("*BOUNDARY\nA.EDGE, 1, 6\nA.EDGE, 5, 5, " + Math.PI / 2);

    assertThat(new Runs(folder, deck).moved("B." + upper.node(1, 1)))
        .containsExactly(new double[] {-0.9, 0, -1.1}, within(1e-6));
  }

  @ParameterizedTest
  @ValueSource(strings = {"B23", "B33"})
  void aReleaseIsAHinge(String type) throws IOException {
    Runs run =
        new Runs(
            folder,
            cantilever(type) + "11, 1, 6\n*RELEASE\n5, S2, M1\n" + step("*CLOAD\n6, 2, 48."));

    // Two cantilevers of length 5 share the load.
    assertThat(run.node(6, "U2")).isCloseTo(1, within(1e-9));
    assertThat(run.table("nodes.csv")).hasSize(11);
  }

  @Test
  void aTightenedBoltKeepsItsLengthOnceItIsFixed() throws IOException {
    String deck =
        cantilever("B31")
            + "11, 1, 6\n*NODE\n99, 0., 0., 0.\n*PRE-TENSION SECTION, NODE=99, ELEMENT=3\n"
            + step("*CLOAD\n99, 1, 12.")
            + step("*BOUNDARY, FIXED\n99, 1\n*CLOAD\n6, 1, 4.");

    Runs run = new Runs(folder, deck);

    assertThat(run.node(99, "U1")).isCloseTo(0.01, within(1e-12));
    assertThat(run.node(11, "RF1")).isCloseTo(12 - 2, within(1e-9));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "*RIGID BODY, REF NODE=20, TIE NSET=TIP;*BOUNDARY;11, 2 | the support at node 11 conflicts"
            + " with the *RIGID BODY at",
        "*MPC;BEAM, 11, 20;BEAM, 11, 21 | both move node 11",
        "*MPC;BEAM, 11, 20;BEAM, 20, 11 | closes on itself"
      })
  void aConflictIsNamed(String constraint, String message) {
    assertThatThrownBy(
            () ->
                new Runs(
                    folder,
                    FRAME + constraint.replace(';', '\n') + "\n" + large("*CLOAD\n5, 2, 1.")))
        .hasMessageContainingAll("deck.inp:", message);
  }

  /** The arm of 2 turns the force of 1 into a moment, so the tip moves by FL³/3EI + 2FL²/2EI. */
  @Test
  void aPlaneOfSymmetryMayCutARigidBody() throws IOException {
    Runs run =
        new Runs(
            folder,
            Runs.cantilever("B33")
                + "*NODE, NSET=ALL\n"
                + "20, 12., 0., 0.\n"
                + "*NSET, NSET=END\n"
                + "11\n"
                + "*RIGID BODY, REF NODE=20, TIE NSET=END\n"
                + "*BOUNDARY\n"
                + "ALL, ZSYMM\n"
                + large("*CLOAD\n20, 2, 0.001"));
    assertThat(run.node(11, "U2")).isCloseTo(0.001 * (1.0 / 3 + 0.1), within(1e-9));
  }
}
