package org.equipath.elements.internal.energy;

import com.carrotsearch.hppc.DoubleArrayList;
import java.util.Arrays;
import java.util.function.DoubleFunction;
import org.equipath.element.internal.Matrices;
import org.equipath.elements.internal.law.PrincipalAxes;
import org.equipath.elements.internal.law.Voigt;
import org.equipath.material.SolidPoint;
import org.equipath.materials.Hyperelastic;
import org.equipath.materials.Stretches;
import org.equipath.problem.InvalidModelException;
import org.hipparchus.analysis.differentiation.DSFactory;
import org.hipparchus.analysis.differentiation.DerivativeStructure;

/**
 * An energy W(J, s₁, s₂, …) with s = Σ λ̄^α − 3. Only W is differentiated automatically. The rest
 * is done in the principal axes, where with c = λ², ∂s/∂E = α (λ̄^α − Σ λ̄^α/3)/c and ∂J/∂E = J/c.
 */
public final class IsotropicEnergy implements EnergyLaw.Energy {

  private final Hyperelastic.IsotropicDensity density;
  private final DoubleArrayList exponents = new DoubleArrayList();
  private final Differentiator differentiator;

  private record Sums(DerivativeStructure j, DoubleFunction<DerivativeStructure> sums)
      implements Stretches {
    @Override
    public DerivativeStructure distortion(double exponent) {
      return sums.apply(exponent);
    }
  }

  /** Evaluates the density at rest, to learn its exponents. */
  public IsotropicEnergy(Hyperelastic.IsotropicDensity density) {
    this.density = density;
    DSFactory plain = new DSFactory(0, 0);
    density.of(
        new Sums(
            plain.constant(1),
            exponent -> {
              if (!exponents.contains(exponent)) {
                exponents.add(exponent);
              }
              return plain.constant(0);
            }));
    differentiator = new Differentiator(1 + exponents.size());
  }

  private int variableOf(double exponent) {
    if (!exponents.contains(exponent)) {
      throw new InvalidModelException(
          "the energy asks for the exponent " + exponent + ", but did not at rest");
    }
    return 1 + exponents.indexOf(exponent);
  }

  @Override
  public void differentiate(SolidPoint point, double meanStress) {
    PrincipalAxes principal = new PrincipalAxes();
    double[] into = new double[36];
    principal.find(point.strain(), 3, into);
    double[] c = new double[3];
    double[] logs = new double[3];
    for (int i = 0; i < 3; i++) {
      c[i] = 1 + 2 * principal.value(i);
      logs[i] = Math.log(c[i]) / 2;
    }
    double[] x = new double[1 + exponents.size()];
    double[][] powers = new double[x.length][];
    double[][] slopes = new double[x.length][];
    x[0] = Math.sqrt(c[0] * c[1] * c[2]);
    slopes[0] = new double[] {x[0] / c[0], x[0] / c[1], x[0] / c[2]};
    double meanLog = (logs[0] + logs[1] + logs[2]) / 3;
    for (int k = 1; k < x.length; k++) {
      double alpha = exponents.get(k - 1);
      double first = Math.exp(alpha * (logs[0] - meanLog));
      double second = Math.exp(alpha * (logs[1] - meanLog));
      powers[k] = new double[] {first, second, 1 / (first * second)};
      x[k] = first + second + powers[k][2] - 3;
      slopes[k] = new double[3];
      for (int i = 0; i < 3; i++) {
        slopes[k][i] = alpha * (powers[k][i] - 1 - x[k] / 3) / c[i];
      }
    }
    Differentiator.Derivatives w =
        differentiator.raw(
            all -> {
              DerivativeStructure energy =
                  density.of(new Sums(all[0], exponent -> all[variableOf(exponent)]));
              // Past a locking stretch, a logarithm has finite slopes but no value.
              return Double.isFinite(energy.getValue()) ? energy : energy.multiply(Double.NaN);
            },
            x,
            point.wantsTangent());
    w.gradient()[0] += meanStress;
    Arrays.fill(point.stress(), 0);
    for (int k = 0; k < x.length; k++) {
      for (int v = 0; v < 18; v++) {
        point.stress()[v % 6] += w.gradient()[k] * slopes[k][v / 6] * into[v];
      }
    }
    if (point.wantsTangent()) {
      Matrices.clear(point.tangent());
      for (int i = 0; i < 3; i++) {
        for (int j = 0; j < 3; j++) {
          addDyad(normalModulus(i, j, w, c, powers, slopes), into, i, j, point.tangent());
        }
        addDyad(
            shearModulus(Voigt.ROW[3 + i], Voigt.COLUMN[3 + i], w.gradient(), x, c, powers),
            into,
            3 + i,
            3 + i,
            point.tangent());
      }
    }
  }

  private static void addDyad(double modulus, double[] into, int i, int j, double[][] tangent) {
    for (int v = 0; v < 6; v++) {
      double[] row = tangent[v];
      double factor = modulus * into[6 * i + v];
      for (int u = 0; u < 6; u++) {
        row[u] += factor * into[6 * j + u];
      }
    }
  }

  /** Returns ∂S_i/∂E_j in the principal axes, by the chain rule through J and the sums. */
  private double normalModulus(
      int i,
      int j,
      Differentiator.Derivatives w,
      double[] c,
      double[][] powers,
      double[][] slopes) {
    double modulus = w.gradient()[0] * slopes[0][i] / c[j];
    for (int k = 0; k < slopes.length; k++) {
      for (int l = 0; l < slopes.length; l++) {
        modulus += slopes[k][i] * w.hessian()[k][l] * slopes[l][j];
      }
      modulus -= i == j ? 2 * w.gradient()[k] * slopes[k][i] / c[i] : 0;
      if (k > 0) {
        double alpha = exponents.get(k - 1);
        modulus +=
            w.gradient()[k]
                * alpha
                / c[i]
                * (alpha * powers[k][i] * (i == j ? 2 : -1) / c[j] - slopes[k][j])
                / 3;
      }
    }
    return modulus;
  }

  /** Returns (S_i − S_j)/(c_i − c_j), in a form that holds for equal stretches too. */
  private double shearModulus(
      int i, int j, double[] gradient, double[] x, double[] c, double[][] powers) {
    double modulus = -gradient[0] * x[0];
    double excess = (c[i] - c[j]) / c[j];
    for (int k = 1; k < x.length; k++) {
      double alpha = exponents.get(k - 1);
      double b = alpha / 2;
      // ((1 + excess)^b − 1) / excess. At 1e-4 the quotient and the series both have 12 digits.
      double quotient =
          Math.abs(excess) > 1e-4
              ? (powers[k][i] / powers[k][j] - 1) / excess
              : b * (1 + (b - 1) * excess / 2 * (1 + (b - 2) * excess / 3));
      modulus += gradient[k] * alpha * (powers[k][j] * (quotient - 1) + 1 + x[k] / 3);
    }
    return modulus / (c[i] * c[j]);
  }
}
