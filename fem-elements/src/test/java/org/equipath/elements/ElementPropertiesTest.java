package org.equipath.elements;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.equipath.element.Element;
import org.equipath.element.ElementInput;
import org.equipath.element.ElementOutput;
import org.equipath.element.Field;
import org.equipath.element.Shape;
import org.equipath.element.internal.Precomputable;
import org.equipath.element.internal.geometry.Integration;
import org.equipath.element.internal.geometry.ReferenceCell;
import org.equipath.elements.internal.Superposed;
import org.equipath.elements.internal.beam.CubicBeam;
import org.equipath.elements.internal.beam.InPlane;
import org.equipath.elements.internal.beam.SpaceBeam;
import org.equipath.elements.internal.energy.Dielectric;
import org.equipath.elements.internal.load.CavityFace;
import org.equipath.elements.internal.load.Centrifugal;
import org.equipath.elements.internal.load.SideLoad;
import org.equipath.elements.internal.section.BeamProfile;
import org.equipath.elements.internal.section.ShellWall;
import org.equipath.elements.internal.section.ThinWalls;
import org.equipath.elements.internal.shell.Membrane;
import org.equipath.elements.internal.shell.ShellElement;
import org.equipath.elements.internal.solid.DisplacementSolid;
import org.equipath.elements.internal.solid.HybridSolid;
import org.equipath.elements.internal.solid.IncompatibleModes;
import org.equipath.elements.internal.solid.InitialStress;
import org.equipath.elements.internal.solid.PlaneStress;
import org.equipath.elements.internal.structure.properties.LayUp;
import org.equipath.elements.internal.structure.properties.MaterialData;
import org.equipath.elements.internal.structure.properties.Orientation;
import org.equipath.elements.internal.structure.properties.Ply;
import org.equipath.elements.internal.structure.properties.Traction;
import org.equipath.material.SolidMaterial;
import org.equipath.material.SplitMaterial;
import org.equipath.material.UniaxialMaterial;
import org.equipath.materials.Elastic;
import org.equipath.materials.Elastoplastic;
import org.equipath.materials.MooneyRivlin;
import org.equipath.materials.Rubber;
import org.equipath.materials.StVenantKirchhoff;
import org.junit.jupiter.api.Test;

class ElementPropertiesTest {
  private static final SplitMaterial RUBBER = new MooneyRivlin(3, 1.5, 0.02);

  static Stream<Element> elements() {
    List<Element> elements = new ArrayList<>();
    for (Bar.Strain strain : Bar.Strain.values()) {
      for (UniaxialMaterial material :
          List.of(
              new Elastic(200),
              Elastoplastic.linear(200, 0.1, 30),
              Elastoplastic.linear(200, 0.5, -5))) {
        elements.add(Bar.plane(2, material, strain));
        elements.add(Bar.space(2, material, strain));
      }
    }
    elements.add(PlaneBeam.of(6, 2, 720, 0.3, 0.8));
    elements.add(
        new EnergyElement(
            Shape.LINE2,
            List.of(Field.U1, Field.U2),
            (x, u) ->
                u[2].subtract(u[0])
                    .add(x[3] - x[0])
                    .hypot(u[3].subtract(u[1]).add(x[4] - x[1]))
                    .subtract(Math.hypot(x[3] - x[0], x[4] - x[1]))
                    .square()));
    for (Shape line : List.of(Shape.LINE2, Shape.LINE3)) {
      SpaceBeam.Stiffness stiffness = new SpaceBeam.Stiffness(720, 300, 20, 30);
      elements.add(BeamSection.rectangle(0.2, 0.5).beam(line, 720, 0.3, 0, 1, 2));
      elements.add(
          new SpaceBeam(
              line, BeamProfile.general(1, 0.3, 0.1, 0.2, 0.1), stiffness, null, 0, 0, 1));
      SpaceBeam offCentre =
          new SpaceBeam(
              line,
              ThinWalls.flanged(
                      new double[] {0.01, 0.05, 0.02, 0.04, 0.01, 0.005, 0.004, 0}, 3, 3, 3)
                  .profile(),
              stiffness,
              null,
              0,
              0,
              -1);
      elements.add(offCentre);
      elements.add(new InPlane(offCentre));
    }
    for (Shape surface : List.of(Shape.TRIANGLE3, Shape.QUAD4, Shape.TRIANGLE6, Shape.QUAD8)) {
      elements.add(Shell.of(surface, 0.3, 720, 0.3));
      elements.add(ShellElement.of(surface, new ShellWall(0.01, 720, 0.3, 0.5)));
    }
    solids(RUBBER).forEach(elements::add);

    elements.add(
        new CubicBeam(
            BeamProfile.general(1, 0.3, 0.1, 0.2, 0.1)
                .withCentres(new double[] {0.01, 0.02}, new double[] {0.01, 0.02}),
            new SpaceBeam.Stiffness(720, 300, 20, 30),
            null,
            0,
            1,
            2));
    elements.add(Membrane.bar(Shape.LINE3, Elastoplastic.linear(200, 0.1, 30), 2));
    for (Shape surface :
        List.of(Shape.TRIANGLE3, Shape.QUAD4, Shape.TRIANGLE6, Shape.QUAD8, Shape.QUAD9)) {
      elements.add(new Membrane(surface, new PlaneStress(RUBBER), 0.1, 3, false));
    }
    for (Shape shape :
        List.of(
            Shape.TRIANGLE3,
            Shape.QUAD4,
            Shape.TRIANGLE6,
            Shape.QUAD8,
            Shape.TETRA4,
            Shape.HEX8,
            Shape.WEDGE6)) {
      elements.add(HybridSolid.of(Integration.full(shape), RUBBER, 1));
    }
    Stream.of(Shape.WEDGE6, Shape.WEDGE15)
        .forEach(shape -> elements.add(new DisplacementSolid(Integration.wedge(shape), RUBBER, 1)));
    elements.add(
        new IncompatibleModes(
            new DisplacementSolid(Integration.full(Shape.QUAD4), new PlaneStress(RUBBER), 2)));
    elements.add(Solid.planeStress(Shape.QUAD4, new MooneyRivlin(3, 1.5, 0), 0.3));
    elements.add(Solid.hybrid(Shape.HEX27, MooneyRivlin.neoHooke(10, 0.3)));
    elements.add(Solid.hybrid(Shape.HEX27, new MooneyRivlin(3, 1.5, 0)));
    elements.add(Solid.hybrid(Shape.HEX27, new StVenantKirchhoff(10, 0.3)));
    return elements.stream();
  }

  /** Returns the reference cell, sheared, scaled and with its nodes shaken. */
  static Stream<Element> solids(SplitMaterial material) {
    return Stream.of(
            Stream.of(Shape.TETRA4, Shape.TETRA10, Shape.HEX8, Shape.HEX20, Shape.HEX27)
                .map(shape -> Solid.of(shape, material)),
            Stream.of(Shape.TETRA10, Shape.HEX20).map(shape -> Solid.hybrid(shape, material)),
            Stream.of(
                Solid.incompatibleModes(material),
                new DisplacementSolid(Integration.of(Shape.HEX20, 2), material, 1),
                new DisplacementSolid(Integration.of(Shape.QUAD8, 2), material, 2)),
            Stream.of(Shape.TRIANGLE3, Shape.TRIANGLE6, Shape.QUAD4, Shape.QUAD8)
                .flatMap(
                    shape ->
                        Stream.of(
                            Solid.planeStrain(shape, material, 2),
                            Solid.planeStress(shape, material, 2))))
        .<Element>flatMap(group -> group);
  }

  static double[] distorted(Element element, long seed) {
    Random random = new Random(seed);
    boolean plane = !element.fields(0).contains(Field.U3);
    double scale = Math.pow(10, random.nextDouble(-2, 2));
    double shear = random.nextDouble(-0.5, 0.5);
    double[][] nodes = ReferenceCell.nodes(element.shape());
    double[] coordinates = new double[3 * nodes.length];
    for (int a = 0; a < nodes.length; a++) {
      for (int i = 0; i < (plane ? 2 : 3); i++) {
        double sheared = nodes[a][i] + (i > 0 ? shear * nodes[a][0] : 0);
        coordinates[3 * a + i] = scale * (5 + sheared + random.nextDouble(-0.02, 0.02));
      }
    }
    return coordinates;
  }

  @Property(tries = 15, seed = "1")
  void tangentIsTheDerivativeAndRigidMotionGivesNoForce(@ForAll long seed) {
    elements()
        .forEach(
            element ->
                assertThat(new ElementCheck(element, distorted(element, seed)).faults(seed))
                    .as("%s on %s", element.getClass().getSimpleName(), element.shape())
                    .isEmpty());
  }

  @Property(tries = 3, seed = "2")
  void linearizedElementsHaveConsistentTangents(@ForAll long seed) {
    elements()
        .map(Element::linearized)
        .forEach(
            element ->
                assertThat(new ElementCheck(element, distorted(element, seed)).tangentFaults(seed))
                    .isEmpty());
  }

  @Property(tries = 3, seed = "3")
  void aPrecomputedElementGivesTheSameBits(@ForAll long seed) {
    List<Element> precomputable = elements().filter(Precomputable.class::isInstance).toList();
    assertThat(precomputable).isNotEmpty();
    for (Element element : precomputable) {
      double[] coordinates = distorted(element, seed);
      double[] values = new Random(seed).doubles(element.dofCount(), -1e-3, 1e-3).toArray();
      ElementInput in = new ElementInput(coordinates, values, new double[0]);
      ElementOutput expected = new ElementOutput(element);
      element.evaluate(in, expected);
      // Buffers that another cell has used must hold no trace of it.
      ElementOutput reused = new ElementOutput(element);
      element.evaluate(
          new ElementInput(distorted(element, seed + 1), values, in.history()), reused);
      reused.reset(true);

      ((Precomputable) element).at(coordinates).evaluate(in, reused);

      assertThat(reused.forces()).isEqualTo(expected.forces());
      assertThat(reused.tangent()).isDeepEqualTo(expected.tangent());
    }
  }

  private static final Dielectric PIEZO =
      new Dielectric(
          2,
          new double[][] {{1, 0.2, 0}, {0.2, 0.5, 0}, {0, 0, 0}},
          new double[][] {
            {0.3, 0.1, 0.5, 0.4, 0, 0}, {0.2, 0.6, -0.4, 0.1, 0, 0}, {0.1, 0, 0, 0, 0.2, 0.3}
          });

  /** A spring along x alone, with a wrong coupling term. */
  private static final class FaultySpring implements Element {
    @Override
    public Shape shape() {
      return Shape.LINE2;
    }

    @Override
    public List<Field> fields(int node) {
      return List.of(Field.U1);
    }

    @Override
    public void evaluate(ElementInput in, ElementOutput out) {
      out.forces()[0] = in.values()[0] - in.values()[1];
      out.forces()[1] = -out.forces()[0];
      out.tangent()[0][0] = 1;
      out.tangent()[1][1] = 1;
      out.tangent()[1][0] = 1;
    }
  }

  @Test
  void checkNamesTheWrongEntryAndTheForceUnderRotation() {
    assertThat(new ElementCheck(new FaultySpring(), 0, 0, 0, 1, 0, 0).faults(1))
        .anyMatch(
            fault -> fault.startsWith("tangent[1][0] (force at U1 of node 1, by U1 of node 0)"))
        .anyMatch(fault -> fault.startsWith("rigid motion"))
        .noneMatch(fault -> fault.startsWith("tangent[0][0]"));
  }

  @Test
  void mirroredBrickAndZeroLengthBarAreRefused() {
    Element brick = Solid.hybrid(Shape.HEX27, RUBBER);
    double[] mirrored = distorted(brick, 1);
    for (int i = 0; i < mirrored.length; i += 3) {
      mirrored[i] *= -1;
    }
    assertThatThrownBy(() -> brick.checkGeometry(mirrored)).hasMessageContaining("inverted");
    Element bar = Bar.space(1, new Elastic(1), Bar.Strain.ENGINEERING);
    assertThatThrownBy(() -> bar.checkGeometry(new double[] {1, 2, 3, 1, 2, 3}))
        .hasMessageContaining("zero length");
  }

  @Property(tries = 5, seed = "3")
  void loadsOnBeamsHaveConsistentTangents(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 2) int axis) {
    elements()
        .filter(SpaceBeam.class::isInstance)
        .map(beam -> ((SpaceBeam) beam).lineLoad(axis))
        .forEach(
            load ->
                assertThat(new ElementCheck(load, distorted(load, seed)).tangentFaults(seed))
                    .isEmpty());
  }

  /** None of these is free of force under every rigid motion. */
  @Property(tries = 3, seed = "4")
  void ringsTractionsAndInitialStressesHaveConsistentTangents(@ForAll long seed) {
    List<Element> elements = new ArrayList<>();
    for (Shape shape : List.of(Shape.TRIANGLE3, Shape.QUAD4, Shape.TRIANGLE6, Shape.QUAD8)) {
      elements.add(
          new DisplacementSolid(
              Integration.full(shape).revolved(), new StVenantKirchhoff(10, 0.3), 1));
      elements.add(
          HybridSolid.of(Integration.full(shape).revolved(), new StVenantKirchhoff(10, 0.3), 1));
    }
    elements.add(
        Continuum.coupled(
            HybridSolid.of(Integration.full(Shape.QUAD8).revolved(), RUBBER, 1),
            Field.EPOT,
            PIEZO));
    for (Shape face : List.of(Shape.LINE2, Shape.LINE3, Shape.TRIANGLE3, Shape.QUAD8)) {
      elements.add(
          new CavityFace(face, 2, face == Shape.LINE3, new double[] {1, 2, 3}, Field.PCAV, 0.1));
    }
    for (Traction.Kind kind : Traction.Kind.values()) {
      Traction traction = new Traction(kind, List.of(1e4, 2.0, 3e3), true, true);
      elements.add(new SideLoad(Shape.QUAD8, 0, 3, 1, false, traction));
      elements.add(new SideLoad(Shape.TRIANGLE3, 2, 3, 1, false, traction));
    }
    elements.add(
        new Centrifugal(
            Integration.full(Shape.HEX8), 3, 1, new double[3], new double[] {0.6, 0, 0.8}));
    elements.add(
        new Superposed(
            Shell.of(Shape.QUAD4, 0.3, 720, 0.3),
            new Membrane(
                Shape.QUAD4,
                new InitialStress(List.<double[]>of(new double[] {5, 3, 0, 2, 0, 0})),
                0.3,
                3,
                false)));

    for (Element element : elements) {
      ElementCheck check = new ElementCheck(element, distorted(element, seed));
      assertThat(check.tangentFaults(seed))
          .as("%s on %s", element.getClass().getSimpleName(), element.shape())
          .isEmpty();
    }
  }

  @Property(tries = 2, seed = "5")
  void rubberShellsAndDielectricsPassTheCheck(@ForAll long seed) {
    List<Element> elements = new ArrayList<>();
    SplitMaterial ogden = Rubber.ogden(new double[] {5, 1}, new double[] {1.3, -3}, 0.1, 0.5);
    for (SolidMaterial law :
        List.of(
            ogden,
            Rubber.gent(3, 5, 0),
            Rubber.foam(new double[] {5}, new double[] {3}, new double[] {0.2}))) {
      elements.add(Continuum.coupled(Solid.planeStress(Shape.QUAD4, law, 2), Field.EPOT, PIEZO));
      Ply ply =
          new Ply(
              0.3,
              MaterialData.elastic(12, 0.4),
              3,
              false,
              Orientation.NONE,
              0,
              Optional.empty(),
              Optional.of(law));
      elements.add(
          ShellElement.of(Shape.QUAD4, new LayUp(List.of(ply), Orientation.NONE, 0, null, null)));
    }
    elements.add(Continuum.coupled(Solid.hybrid(Shape.HEX8, ogden), Field.EPOT, PIEZO));
    elements.add(
        Continuum.coupled(Solid.planeStrain(Shape.TRIANGLE6, ogden, 2), Field.EPOT, PIEZO));
    for (Element element : elements) {
      assertThat(new ElementCheck(element, distorted(element, seed)).faults(seed)).isEmpty();
      assertThat(
              new ElementCheck(element.linearized(), distorted(element, seed)).tangentFaults(seed))
          .isEmpty();
    }
  }
}
