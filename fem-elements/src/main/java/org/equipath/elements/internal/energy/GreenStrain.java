package org.equipath.elements.internal.energy;

import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.equipath.elements.internal.law.Voigt;
import org.equipath.materials.Strain;
import org.hipparchus.analysis.differentiation.DerivativeStructure;
import org.jspecify.annotations.Nullable;

/** A strain from its six components, in the order and with the doubled shear of a solid's point. */
public final class GreenStrain implements Strain {

  private final DerivativeStructure[] voigt;

  /** The cofactors and the determinant of C, each computed when it is first needed. */
  private final @Nullable DerivativeStructure[] cofactors = new DerivativeStructure[6];

  private @Nullable DerivativeStructure determinant;

  public GreenStrain(DerivativeStructure[] voigt) {
    this.voigt = voigt;
  }

  /** Returns the strain of a displacement gradient H: E = (H + Hᵀ + HᵀH) / 2. */
  public static GreenStrain of(DerivativeStructure[][] h) {
    DerivativeStructure[] voigt = new DerivativeStructure[6];
    for (int i = 0; i < 3; i++) {
      for (int j = i; j < 3; j++) {
        DerivativeStructure twice = h[i][j].add(h[j][i]);
        for (DerivativeStructure[] row : h) {
          twice = twice.add(row[i].multiply(row[j]));
        }
        voigt[Voigt.INDEX[3 * i + j]] = i == j ? twice.divide(2) : twice;
      }
    }
    return new GreenStrain(voigt);
  }

  @Override
  public DerivativeStructure green(int row, int column) {
    return voigt[Voigt.INDEX[3 * row + column]].divide(row == column ? 1 : 2);
  }

  @Override
  public DerivativeStructure i1() {
    return c(0, 0).add(c(1, 1)).add(c(2, 2));
  }

  @Override
  public DerivativeStructure i2() {
    return cofactor(0, 0).add(cofactor(1, 1)).add(cofactor(2, 2));
  }

  @Override
  public DerivativeStructure j() {
    return determinant().sqrt();
  }

  @Override
  public DerivativeStructure stretchSquared(double... direction) {
    return sum((i, j) -> c(i, j).multiply(direction[i] * direction[j]), direction.length);
  }

  @Override
  public DerivativeStructure inverseForm(DerivativeStructure... vector) {
    return sum((i, j) -> cofactor(i, j).multiply(vector[i]).multiply(vector[j]), vector.length)
        .divide(determinant());
  }

  /** Returns Σ term(i, j) over the first axes, for a term that is symmetric in i and j. */
  private DerivativeStructure sum(
      BiFunction<Integer, Integer, DerivativeStructure> term, int axes) {
    return IntStream.range(0, axes * axes)
        .filter(k -> k / axes <= k % axes)
        .mapToObj(k -> term.apply(k / axes, k % axes).multiply(k / axes == k % axes ? 1 : 2))
        .reduce(DerivativeStructure::add)
        .orElseThrow();
  }

  private DerivativeStructure c(int i, int j) {
    return i == j ? voigt[i].multiply(2).add(1) : voigt[Voigt.INDEX[3 * i + j]];
  }

  private DerivativeStructure cofactor(int i, int j) {
    DerivativeStructure known = cofactors[Voigt.INDEX[3 * i + j]];
    if (known == null) {
      known =
          c((i + 1) % 3, (j + 1) % 3)
              .multiply(c((i + 2) % 3, (j + 2) % 3))
              .subtract(c((i + 1) % 3, (j + 2) % 3).multiply(c((i + 2) % 3, (j + 1) % 3)));
      cofactors[Voigt.INDEX[3 * i + j]] = known;
    }
    return known;
  }

  private DerivativeStructure determinant() {
    if (determinant == null) {
      determinant =
          c(0, 0)
              .multiply(cofactor(0, 0))
              .add(c(0, 1).multiply(cofactor(0, 1)))
              .add(c(0, 2).multiply(cofactor(0, 2)));
    }
    return determinant;
  }
}
