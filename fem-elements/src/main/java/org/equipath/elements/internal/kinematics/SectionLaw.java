package org.equipath.elements.internal.kinematics;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.equipath.element.ElementInput;
import org.equipath.element.internal.Matrices;
import org.equipath.element.internal.geometry.Geometry;
import org.equipath.elements.internal.energy.Differentiator;
import org.equipath.elements.internal.law.LogStrain;
import org.equipath.material.Material;
import org.equipath.material.SolidMaterial;
import org.equipath.material.SolidPoint;
import org.jspecify.annotations.Nullable;

/**
 * Maps the six strains of a shell or beam point to their resultants, by summing over layers or
 * fibres. Each of the six adds to one strain component of a fibre.
 *
 * <p>A section that can yield first replaces its stretch by the logarithmic strain, since its yield
 * curve is true stress over logarithmic strain.
 */
public final class SectionLaw {
  /**
   * A layer or a fibre.
   *
   * @param weight its thickness or its area
   * @param shares what each strain of the section adds to its own
   * @param along2 its distance from the nodes along a shell's normal or a beam's axis 2
   */
  public record Fibre(
      SolidMaterial law, double weight, double[] shares, double along2, double along1) {}

  private final List<Fibre> fibres;
  private final int[] components;
  private final int dimension;
  private final boolean yields;
  private final @Nullable Thinning thinning;

  /** The law with the longest history. Each fibre gets room for that. */
  private final SolidMaterial longest;

  /**
   * Creates the law of a shell or a beam.
   *
   * @param dimension 2 for a shell, whose strains are ε₁₁, ε₂₂, 2ε₁₂ and the like three of κ; or 1
   *     for a beam, whose first five strains stretch a fibre and whose last, the twist, shears it
   * @param thinning how a shell of rubber thins; null for any other section
   */
  public SectionLaw(
      int dimension, boolean yields, List<Fibre> fibres, @Nullable Thinning thinning) {
    this.thinning = thinning;
    this.yields = yields;
    this.dimension = dimension;
    this.fibres = fibres;
    components = dimension == 2 ? new int[] {0, 1, 3, 0, 1, 3} : new int[] {0, 0, 0, 0, 0, 3};
    longest =
        fibres.stream()
            .map(Fibre::law)
            .max(Comparator.comparingInt(Material::historySize))
            .orElseThrow();
  }

  public SolidMaterial material() {
    return longest;
  }

  public boolean isRubber() {
    return thinning != null;
  }

  public int historySize() {
    return fibres.size() * longest.historySize();
  }

  /** The buffers of one point. One thread uses them. */
  public static final class State {
    public final double[] strains = new double[6];
    public final double[] resultants = new double[6];
    final double[][] tangent = new double[6][6];
    final SolidPoint point;

    /** Receives the stress of each fibre, when results are wanted; otherwise null. */
    public final @Nullable List<double[]> stresses;

    private final LogStrain log = new LogStrain();

    State(SolidMaterial material, boolean isSmall, @Nullable List<double[]> stresses) {
      point = new SolidPoint(material, isSmall);
      this.stresses = stresses;
    }
  }

  /**
   * Computes the resultants and their tangent from the strains of a state.
   *
   * @param functions the shape functions at the point, which interpolate the temperature
   * @param first where the point's history begins in that of the element
   */
  void respond(State state, double[] functions, ElementInput in, int first, double[] trialHistory) {
    SolidPoint point = state.point;

    boolean isLogarithmic = yields && !point.isStrainLinear();
    if (isLogarithmic) {
      swapShear(state.strains);
      state.log.forward(state.strains, dimension);
      swapShear(state.strains);
    }
    Differentiator.Derivatives[] map =
        thinning == null ? null : thinning.forward(state.strains, point.wantsTangent());
    Arrays.fill(state.resultants, 0);
    if (point.wantsTangent()) {
      Matrices.clear(state.tangent);
    }

    int size = longest.historySize();
    for (int f = 0; f < fibres.size(); f++) {
      Fibre fibre = fibres.get(f);
      point.moveTo(
          f,
          temperature(fibre, functions, in.temperatures()),
          temperature(fibre, functions, in.initialTemperatures()));
      System.arraycopy(in.history(), first + f * size, point.history(), 0, size);
      System.arraycopy(point.history(), 0, point.trialHistory(), 0, size);
      add(fibre, state);
      System.arraycopy(point.trialHistory(), 0, trialHistory, first + f * size, size);
    }
    if (point.wantsTangent()) {
      Matrices.mirror(state.tangent);
    }
    if (map != null) {
      Thinning.backward(map, state.resultants, state.tangent);
      if (state.stresses != null) {
        Thinning.toTrue(state.strains, state.resultants);
      }
    }
    if (isLogarithmic) {
      swapShear(state);
      state.log.backward(state.resultants, point.wantsTangent() ? state.tangent : null);
      swapShear(state);
    }
  }

  private static double temperature(Fibre fibre, double[] functions, double[] nodal) {
    return nodal.length == 0
        ? 0
        : Geometry.interpolate(functions, nodal, 0)
            + fibre.along2 * Geometry.interpolate(functions, nodal, 1)
            + fibre.along1 * Geometry.interpolate(functions, nodal, 2);
  }

  /**
   * Adds one fibre to the resultants, and the symmetric part of its moduli to the lower triangle of
   * the tangent.
   */
  private void add(Fibre fibre, State state) {
    SolidPoint point = state.point;
    double[] shares = fibre.shares;
    Arrays.fill(point.strain(), 0);
    for (int i = 0; i < 6; i++) {
      point.strain()[components[i]] += shares[i] * state.strains[i];
    }
    fibre.law.respond(point);
    double[][] moduli = point.tangent();
    for (int i = 0; i < 6; i++) {
      int v = components[i];
      double weight = fibre.weight * shares[i];
      state.resultants[i] += weight * point.stress()[v];
      for (int j = 0; point.wantsTangent() && j <= i; j++) {
        state.tangent[i][j] +=
            weight * shares[j] * (moduli[v][components[j]] + moduli[components[j]][v]) / 2;
      }
    }
    if (state.stresses != null) {
      state.stresses.add(thinning == null ? point.stress().clone() : Thinning.trueStress(point));
    }
  }

  /**
   * Swaps the entries 2 and 3, since a shell has its shear strain at index 2 and {@link LogStrain}
   * at index 3.
   */
  private static void swapShear(double[] vector) {
    double third = vector[2];
    vector[2] = vector[3];
    vector[3] = third;
  }

  private static void swapShear(State state) {
    swapShear(state.resultants);
    for (double[] row : state.tangent) {
      swapShear(row);
    }
    double[] third = state.tangent[2];
    state.tangent[2] = state.tangent[3];
    state.tangent[3] = third;
  }
}
