package org.equipath.elements.internal.energy;

import java.util.Arrays;
import org.hipparchus.analysis.differentiation.DSFactory;
import org.hipparchus.analysis.differentiation.DerivativeStructure;
import com.carrotsearch.hppc.DoubleArrayList;
import java.util.function.DoubleFunction;
import org.equipath.materials.Hyperelastic;
import org.equipath.problem.InvalidModelException;
import org.equipath.elements.internal.law.finite.PrincipalAxes;
import org.equipath.material.SolidPoint;
import org.equipath.materials.Stretches;
import org.equipath.elements.internal.law.Voigt;

/**
 * An energy W(J, s₁, s₂, …) with s = Σ λ^α. Only W is differentiated automatically. The rest is
 * done in the principal axes, where with c = λ², ∂s/∂E = α c^(α/2 − 1) and ∂J/∂E = J/c.
 */
public final class IsotropicEnergy implements EnergyLaw.Energy {

  private static final int[] ALL = {0, 1, 2, 3, 4, 5};

  private final Hyperelastic.IsotropicDensity density;
  private final DoubleArrayList exponents = new DoubleArrayList();
  private final Differentiator differentiator;

  private record Sums(DerivativeStructure j, DoubleFunction<DerivativeStructure> sums) implements Stretches {
    @Override
    public DerivativeStructure sum(double exponent) {
      return sums.apply(exponent);
    }
  }

  /** Evaluates the density at rest, to learn its exponents. */
  public IsotropicEnergy(Hyperelastic.IsotropicDensity density) {
    this.density = density;
    DSFactory plain = new DSFactory(0, 0);
    density.of(new Sums(plain.constant(1), exponent -> {
      if (!exponents.contains(exponent)) {
        exponents.add(exponent);
      }
      return plain.constant(3);
    }));
    differentiator = new Differentiator(1 + exponents.size());
  }

  private int variableOf(double exponent) {
    if (!exponents.contains(exponent)) {
      throw new InvalidModelException("the energy asks for the exponent " + exponent + ", but did not at rest");
    }
    return 1 + exponents.indexOf(exponent);
  }

  @Override
  public void differentiate(SolidPoint point, double meanStress) {
    PrincipalAxes principal = new PrincipalAxes();
    double[] into = new double[36];
    principal.find(point.strain(), 3, into);
    double[] c = new double[3];
    Arrays.setAll(c, i -> 1 + 2 * principal.value(i));
    double[] x = new double[1 + exponents.size()];
    double[][] slopes = new double[x.length][3];
    x[0] = Math.sqrt(c[0] * c[1] * c[2]);
    for (int i = 0; i < 3; i++) {
      slopes[0][i] = x[0] / c[i];
      for (int k = 1; k < x.length; k++) {
        double power = Math.pow(c[i], exponents.get(k - 1) / 2);
        x[k] += power;
        slopes[k][i] = exponents.get(k - 1) * power / c[i];
      }
    }
    Differentiator.Derivatives w = differentiator.raw(
        all -> {
          DerivativeStructure energy = density.of(new Sums(all[0], exponent -> all[variableOf(exponent)]));
          // A logarithm has finite slopes even where it has no value, as past a locking stretch.
          return Double.isFinite(energy.getValue()) ? energy : energy.multiply(Double.NaN);
        },
        x, point.wantsTangent());
    w.gradient()[0] += meanStress;
    Arrays.fill(point.stress(), 0);
    for (int k = 0; k < 3 * x.length; k++) {
      point.stress()[k % 3] += w.gradient()[k / 3] * slopes[k / 3][k % 3];
    }
    double[] scratch = new double[6];
    Voigt.apply(into, true, ALL, point.stress(), scratch);
    if (point.wantsTangent()) {
      writeTangent(w, c, slopes, point.tangent());
      Voigt.pullBack(into, ALL, point.tangent(), scratch);
    }
  }

  /** A shear modulus is (S_i − S_j)/(c_i − c_j), in a form that holds for equal stretches too. */
  private void writeTangent(Differentiator.Derivatives w, double[] c, double[][] slopes, double[][] tangent) {
    for (int v = 0; v < 6; v++) {
      int i = Voigt.ROW[v];
      int j = Voigt.COLUMN[v];
      double modulus = -w.gradient()[0] * slopes[0][i] / c[j];
      double excess = (c[i] - c[j]) / c[j];
      for (int k = 1; k < slopes.length; k++) {
        double power = exponents.get(k - 1) / 2 - 1;
        modulus += w.gradient()[k] * slopes[k][j] / c[j] * (excess == 0 ? power : Math.expm1(power * Math.log1p(excess)) / excess);
      }
      Arrays.fill(tangent[v], 0);
      tangent[v][v] = v < 3 ? 2 * modulus : modulus;
    }
    for (int entry = 0; entry < 9; entry++) {
      int i = entry / 3;
      int j = entry % 3;
      tangent[i][j] += w.gradient()[0] * slopes[0][i] / c[j];
      for (int k = 0; k < slopes.length; k++) {
        for (int l = 0; l < slopes.length; l++) {
          tangent[i][j] += slopes[k][i] * w.hessian()[k][l] * slopes[l][j];
        }
      }
    }
  }
}
