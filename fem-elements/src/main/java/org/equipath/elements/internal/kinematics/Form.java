package org.equipath.elements.internal.kinematics;

import java.util.Arrays;

/**
 * A strain, as a linear form in the products of a {@link StrainEnergy}. Immutable.
 *
 * @param shares the coefficient of each product
 */
public record Form(double[] shares) {
  public static final Form ZERO = new Form(new double[0]);

  static Form product(int index) {
    double[] shares = new double[index + 1];
    shares[index] = 1;
    return new Form(shares);
  }

  /** Returns Σ factors[i]·forms[i]. */
  public static Form sum(double[] factors, Form... forms) {
    int length = 0;
    for (Form form : forms) {
      length = Math.max(length, form.shares.length);
    }
    double[] sum = new double[length];
    for (int i = 0; i < forms.length; i++) {
      double[] shares = forms[i].shares;
      for (int k = 0; k < shares.length; k++) {
        sum[k] += factors[i] * shares[k];
      }
    }
    return new Form(sum);
  }

  /** Returns Σ factors[i]·tensors[i], component by component. */
  public static Form[] sums(double[] factors, Form[]... tensors) {
    Form[] sums = new Form[tensors[0].length];
    Arrays.setAll(
        sums, k -> sum(factors, Arrays.stream(tensors).map(t -> t[k]).toArray(Form[]::new)));
    return sums;
  }

  public Form plus(double factor, Form other) {
    return sum(new double[] {1, factor}, this, other);
  }

  public Form times(double factor) {
    return sum(new double[] {factor}, this);
  }
}
