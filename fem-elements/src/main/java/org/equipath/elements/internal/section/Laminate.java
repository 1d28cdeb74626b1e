package org.equipath.elements.internal.section;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.equipath.element.internal.Matrices;
import org.equipath.elements.internal.kinematics.SectionLaw;
import org.equipath.elements.internal.kinematics.Thinning;
import org.equipath.elements.internal.law.Laws;
import org.equipath.elements.internal.law.StressState;
import org.equipath.elements.internal.law.Voigt;
import org.equipath.elements.internal.solid.PlaneStress;
import org.equipath.elements.internal.structure.properties.Elasticity;
import org.equipath.elements.internal.structure.properties.LayUp;
import org.equipath.elements.internal.structure.properties.Orientation;
import org.equipath.elements.internal.structure.properties.Ply;
import org.equipath.elements.internal.structure.properties.Strength;
import org.equipath.material.SolidMaterial;
import org.equipath.problem.InvalidModelException;
import org.equipath.problem.internal.Vectors;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.util.MathArrays;
import org.jspecify.annotations.Nullable;

/** A {@link LayUp} in the axes of one element. */
public final class Laminate {
  private static final int[] IN_PLANE = {0, 1, 3};
  private static final int[] TRANSVERSE = {4, 5};

  /** The elastic stiffness against stretch and curvature, and that against transverse shear. */
  public final double[][] stiffness;

  public final double[][] shear;

  /** Null for a general section. */
  public final @Nullable SectionLaw law;

  /** Whether the wall is linear elastic, so that the law is needed for results alone. */
  public final boolean isLinear;

  public final LayUp layUp;

  private final double[] angles;
  private final double[][] stretchCompliance;

  /** The distance of each ply's bottom from the mid-surface, and last that of the top. */
  private final double[] heights;

  /** Returns the wall at a place, in two axes of the surface. */
  public static Laminate at(LayUp layUp, double[][] axes, double[] position) {
    return new Laminate(
        layUp,
        layUp.orientation().angleOn(axes, position),
        layUp.plies().stream()
            .mapToDouble(ply -> ply.orientation().angleOn(axes, position) + ply.angle())
            .toArray());
  }

  /** Returns the wall as if all its orientations had the axes of the element. */
  public static Laminate inOwnAxes(LayUp layUp) {
    return new Laminate(layUp, 0, layUp.plies().stream().mapToDouble(Ply::angle).toArray());
  }

  private Laminate(LayUp layUp, double angle, double[] angles) {
    this.layUp = layUp;
    isLinear = layUp.isLinear();
    this.angles = angles;
    heights = new double[angles.length + 1];
    heights[0] = -layUp.thickness() / 2;
    for (int k = 0; k < angles.length; k++) {
      heights[k + 1] = heights[k] + layUp.plies().get(k).thickness();
    }
    List<RealMatrix> compliances =
        IntStream.range(0, angles.length).mapToObj(k -> compliance(k, angles[k] - angle)).toList();
    List<RealMatrix> moduli =
        compliances.stream()
            .map(c -> Elasticity.inverse(c.getSubMatrix(IN_PLANE, IN_PLANE)))
            .toList();
    RealMatrix own = Objects.requireNonNullElseGet(layUp.stiffness(), () -> summed(moduli));
    RealMatrix turn = Voigt.intoAxes(Orientation.turned(angle));
    RealMatrix both = MatrixUtils.createRealMatrix(6, 6);
    both.setSubMatrix(turn.getSubMatrix(IN_PLANE, IN_PLANE).getData(), 0, 0);
    both.setSubMatrix(turn.getSubMatrix(IN_PLANE, IN_PLANE).getData(), 3, 3);
    RealMatrix turned = both.transposeMultiply(own).multiply(both);
    stiffness = turned.getData();
    stretchCompliance = Elasticity.inverse(turned.getSubMatrix(0, 2, 0, 2)).getData();
    RealMatrix across = turn.getSubMatrix(TRANSVERSE, TRANSVERSE);
    shear =
        across
            .transposeMultiply(
                Objects.requireNonNullElseGet(
                    layUp.shear(), () -> ownShear(own, moduli, compliances)))
            .multiply(across)
            .getData();
    law = angles.length == 0 ? null : layers();
  }

  private RealMatrix compliance(int ply, double angle) {
    RealMatrix outOfPly = Voigt.intoAxes(Orientation.turned(-angle));
    Elasticity elasticity = layUp.plies().get(ply).material().elasticity();
    // The temperature −∞ selects the first row of a table by temperature.
    return elasticity.compliance(Double.NEGATIVE_INFINITY, outOfPly);
  }

  /** A, B and D are the integrals of Q, Q z and Q z². */
  private RealMatrix summed(List<RealMatrix> moduli) {
    double[][] sum = new double[6][6];
    for (int k = 0; k < angles.length; k++) {
      for (int i = 0; i < 6; i++) {
        for (int j = 0; j < 6; j++) {
          int power = 1 + i / 3 + j / 3;
          double span = Math.pow(heights[k + 1], power) - Math.pow(heights[k], power);
          sum[i][j] += moduli.get(k).getEntry(i % 3, j % 3) * span / power;
        }
      }
    }
    return MatrixUtils.createRealMatrix(sum);
  }

  /**
   * Returns the transverse shear stiffness that has the energy of the shear stress τ = −(V/D) ∫ Q
   * (z − z₀) dz, which balances bending about each axis alone. One ply gets 5/6 G t. A general
   * section gets Abaqus's default.
   */
  private RealMatrix ownShear(
      RealMatrix own, List<RealMatrix> moduli, List<RealMatrix> compliances) {
    if (angles.length == 0) {
      return MatrixUtils.createRealIdentityMatrix(2)
          .scalarMultiply((own.getEntry(0, 0) + own.getEntry(1, 1)) / 6 + own.getEntry(2, 2) / 3);
    }
    double[][] flexibility = new double[2][2];
    double[] atBottom = new double[2];

    for (int k = 0; k < angles.length; k++) {
      double thickness = heights[k + 1] - heights[k];
      for (double[] point : SectionRule.GAUSS_3) {
        double z = heights[k] + (point[0] + 0.5) * thickness;
        double[] stress = shearStress(own, moduli.get(k), atBottom, heights[k], z);
        for (int i = 0; i < 2; i++) {
          for (int j = 0; j < 2; j++) {
            double compliance = compliances.get(k).getEntry(4 + i, 4 + j);
            flexibility[i][j] += point[1] * thickness * stress[i] * stress[j] * compliance;
          }
        }
      }
      atBottom = shearStress(own, moduli.get(k), atBottom, heights[k], heights[k + 1]);
    }
    return Elasticity.inverse(MatrixUtils.createRealMatrix(flexibility));
  }

  private static double[] shearStress(
      RealMatrix own, RealMatrix moduli, double[] below, double from, double to) {
    double[] stress = below.clone();
    for (int i = 0; i < 2; i++) {
      double neutral = own.getEntry(i, 3 + i) / own.getEntry(i, i);
      double bending = own.getEntry(3 + i, 3 + i) - neutral * own.getEntry(i, 3 + i);
      stress[i] -= moduli.getEntry(i, i) * (to - from) * ((from + to) / 2 - neutral) / bending;
    }
    return stress;
  }

  private SectionLaw layers() {
    boolean yields = layUp.plies().stream().anyMatch(ply -> ply.material().plasticity() != null);
    List<SectionLaw.Fibre> layers = new ArrayList<>();
    for (int k = 0; k < angles.length; k++) {
      Ply ply = layUp.plies().get(k);
      SolidMaterial material =
          ply.rubber().isPresent()
              ? new PlaneStress(ply.rubber().get())
              : Laws.additive(
                  ply.material(),
                  StressState.PLANE,
                  yields,
                  new Orientation(Orientation.NONE.axesAt(), true, 2, angles[k]));
      for (double[] point : SectionRule.through(ply)) {
        double z = heights[k] + (point[0] + 0.5) * ply.thickness();
        layers.add(
            new SectionLaw.Fibre(
                material,
                point[1] * ply.thickness(),
                new double[] {1, 1, 1, z, z, z},
                z - layUp.offset() * layUp.thickness(),
                0));
      }
    }
    if (layUp.plies().stream().allMatch(ply -> ply.rubber().isEmpty())) {
      return new SectionLaw(2, yields, layers, null);
    }
    if (yields) {
      throw new InvalidModelException("a shell cannot have both plastic and hyperelastic plies");
    }
    double poissonsRatio =
        layUp.plies().stream()
                .filter(ply -> ply.rubber().isPresent())
                .mapToDouble(ply -> ply.material().poissonsRatio() * ply.thickness())
                .sum()
            / layUp.thickness();
    return new SectionLaw(2, false, layers, new Thinning(poissonsRatio, layUp.thickness()));
  }

  /**
   * Returns the strains 11, 22 and 2·12 under uniaxial tension along a unit vector, scaled to a
   * unit strain along it.
   */
  public double[] underTension(double[] direction) {
    double[] force = dyad(direction);
    double[] strain = Matrices.times(stretchCompliance, force);
    return Vectors.scaled(1 / Vectors.dot(force, strain), strain);
  }

  /** Returns the ratio of the bending to the shear stiffness along a unit vector. */
  public double bendingOverShear(double[] direction) {
    double[] curvature = {
      direction[0] * direction[0], direction[1] * direction[1], 2 * direction[0] * direction[1]
    };
    return IntStream.range(0, 9)
            .mapToDouble(k -> curvature[k / 3] * stiffness[3 + k / 3][3 + k % 3] * curvature[k % 3])
            .sum()
        / Vectors.dot(dyad(direction), new double[] {shear[0][0], shear[1][1], 2 * shear[0][1]});
  }

  private static double[] dyad(double[] n) {
    return new double[] {n[0] * n[0], n[1] * n[1], n[0] * n[1]};
  }

  /**
   * Returns the mean, over all directions in the plane, of the stiffness against stretch if {@code
   * first} is 0, or against curvature if it is 3.
   */
  public double mean(int first) {
    double[][] c = stiffness;
    return (3 * (c[first][first] + c[first + 1][first + 1])
            + 2 * c[first][first + 1]
            + 4 * c[first + 2][first + 2])
        / 8;
  }

  /** Returns the forces, the moments, and the stresses on the top and the bottom. */
  public double[] results(SectionLaw.State point) {
    List<double[]> stresses = Objects.requireNonNull(point.stresses);
    return MathArrays.concatenate(
        point.resultants, inPlane(stresses.get(stresses.size() - 1)), inPlane(stresses.get(0)));
  }

  /**
   * Adds the mean stresses on the faces of each ply, in its axes, and the largest value of each
   * failure criterion.
   */
  public void addPlyStresses(List<SectionLaw.State> points, Map<String, double[][]> results) {
    int first = 0;
    for (int k = 0; k < angles.length; k++) {
      Ply ply = layUp.plies().get(k);
      int[] faces = {first, first + SectionRule.through(ply).length - 1};
      first = faces[1] + 1;
      RealMatrix intoPly = Voigt.intoAxes(Orientation.turned(-angles[k])).transpose();

      double[][] inPly = new double[2][3];
      for (SectionLaw.State point : points) {
        for (int face = 0; face < 2; face++) {
          double[] stress = Objects.requireNonNull(point.stresses).get(faces[face]);
          double[] turned = inPlane(intoPly.operate(stress));

          Vectors.addTo(inPly[face], 1.0 / points.size(), turned);
          ply.strength()
              .ifPresent(
                  strength -> {
                    keepLargest(results, Strength.MAXIMUM_STRESS, strength.maximumStress(turned));
                    keepLargest(results, Strength.TSAI_WU, strength.tsaiWu(turned));
                  });
        }
      }

      if (angles.length > 1 || !ply.material().isIsotropic()) {
        results.put("ply_" + (k + 1) + "_stress_bottom", new double[][] {inPly[0]});
        results.put("ply_" + (k + 1) + "_stress_top", new double[][] {inPly[1]});
      }
    }
  }

  private static double[] inPlane(double[] stress) {
    return new double[] {stress[0], stress[1], stress[3]};
  }

  private static void keepLargest(Map<String, double[][]> results, String name, double value) {
    results.merge(name, new double[][] {{value}}, (a, b) -> a[0][0] > b[0][0] ? a : b);
  }
}
