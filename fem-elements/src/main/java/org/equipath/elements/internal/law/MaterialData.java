package org.equipath.elements.internal.law;

import java.util.List;
import java.util.Optional;
import org.equipath.elements.internal.law.finite.LargeStrain;
import org.equipath.elements.internal.law.finite.Multiplicative;
import org.equipath.material.SolidMaterial;
import org.equipath.material.SplitMaterial;
import org.equipath.problem.InvalidModelException;
import org.jspecify.annotations.Nullable;

/**
 * The properties of an elastic or plastic material, from which each kind of element takes its law.
 *
 * @param initialStresses none, one for all points, or one for each
 */
public record MaterialData(
    Elasticity elasticity,
    @Nullable Plasticity plasticity,
    Expansion expansion,
    List<double[]> initialStresses) {
  private static final double[] NO_STRESS = new double[6];

  public static MaterialData elastic(double youngsModulus, double poissonsRatio) {
    return new MaterialData(
        new Elasticity(
            Elasticity.Kind.ISOTROPIC, TemperatureTable.constant(youngsModulus, poissonsRatio)),
        null,
        Expansion.NONE,
        List.of());
  }

  public MaterialData with(Plasticity other) {
    return new MaterialData(elasticity, other, expansion, initialStresses);
  }

  public MaterialData with(Expansion other) {
    return new MaterialData(elasticity, plasticity, other, initialStresses);
  }

  public MaterialData withInitialStresses(List<double[]> byPoint) {
    return new MaterialData(elasticity, plasticity, expansion, byPoint);
  }

  /** Returns the plasticity if it is a flow theory, which has a yield stress and a history. */
  public Optional<Plasticity.Flow> flow() {
    return plasticity instanceof Plasticity.Flow rule ? Optional.of(rule) : Optional.empty();
  }

  public boolean isIsotropic() {
    return elasticity.kind() == Elasticity.Kind.ISOTROPIC && expansion.isIsotropic();
  }

  /** Returns whether the stress is a fixed matrix times the strain. */
  public boolean isLinear() {
    return plasticity == null && !isThermal() && initialStresses.isEmpty();
  }

  public boolean isThermal() {
    return !expansion.equals(Expansion.NONE) || elasticity.constants().varies();
  }

  /** Returns that of an isotropic material, at the lowest temperature of its table. */
  public double youngsModulus() {
    return elasticity.constants().rows()[0][0];
  }

  public double poissonsRatio() {
    return elasticity.constants().rows()[0][1];
  }

  double[] initialStress(int point) {
    return initialStresses.isEmpty()
        ? NO_STRESS
        : initialStresses.get(initialStresses.size() == 1 ? 0 : point);
  }

  /** Returns the law on Green's strain, for a solid, a membrane or a bar. */
  public SolidMaterial law(StressState state, Orientation orientation) {
    if (state == StressState.SOLID && elasticity.kind() == Elasticity.Kind.LAMINA) {
      throw new InvalidModelException(
          "*ELASTIC, TYPE=LAMINA is for plane stress. A solid needs ENGINEERING CONSTANTS");
    }
    if (plasticity == null) {
      return additive(state, Expansion.Measure.GREEN, orientation);
    }
    SolidMaterial law = additive(state, Expansion.Measure.LOGARITHMIC, orientation);
    return law instanceof SplitMaterial split
        ? new Multiplicative(split)
        : new LargeStrain(law, state.dimension());
  }

  /** Returns the law on a strain whose elastic, plastic and thermal parts add up. */
  public SolidMaterial additive(
      StressState state, Expansion.Measure measure, Orientation orientation) {
    if (isIsotropic()) {
      return state == StressState.SOLID
          ? new Isotropic.Solid(this, measure)
          : new Isotropic(this, state, measure);
    }
    if (plasticity != null || state.dimension() == 1 || !initialStresses.isEmpty()) {
      throw new InvalidModelException(
          "plasticity, a bar, and a stress by section point each need an isotropic material");
    }
    return new Anisotropic(this, state, measure, orientation);
  }
}
