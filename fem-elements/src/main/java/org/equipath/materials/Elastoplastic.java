package org.equipath.materials;

import java.util.Arrays;
import java.util.List;
import org.equipath.material.UniaxialMaterial;
import org.equipath.problem.InvalidModelException;

/**
 * Plasticity for bars, with isotropic hardening or softening that is piecewise linear in the
 * accumulated plastic strain.
 */
public final class Elastoplastic implements UniaxialMaterial {
  private static final int PLASTIC_STRAIN = 0;
  private static final int ACCUMULATED = 1;
  private static final List<HistoryPart> HISTORY =
      List.of(new HistoryPart("plastic_strain", 1), new HistoryPart(ACCUMULATED_PLASTIC_STRAIN, 1));

  private final double youngsModulus;
  private final double[] plasticStrains;
  private final double[] yieldStresses;
  private final double[] slopes;

  private Elastoplastic(
      double youngsModulus, double[] plasticStrains, double[] yieldStresses, double lastSlope) {
    this.youngsModulus = InvalidModelException.requirePositive("Young's modulus", youngsModulus);
    int count = plasticStrains.length;
    if (count == 0 || yieldStresses.length != count || plasticStrains[0] != 0) {
      throw new InvalidModelException("the yield curve must start at a plastic strain of 0");
    }
    InvalidModelException.requirePositive("the yield stress", yieldStresses[0]);
    this.plasticStrains = plasticStrains.clone();
    this.yieldStresses = yieldStresses.clone();
    slopes = new double[count];
    slopes[count - 1] = lastSlope;
    for (int i = 0; i + 1 < count; i++) {
      if (!(plasticStrains[i + 1] > plasticStrains[i] && yieldStresses[i + 1] >= 0)) {
        throw new InvalidModelException(
            "plastic strains must ascend, and no yield stress may be negative");
      }
      slopes[i] =
          (yieldStresses[i + 1] - yieldStresses[i]) / (plasticStrains[i + 1] - plasticStrains[i]);
    }
    if (!Arrays.stream(slopes).allMatch(slope -> slope > -youngsModulus)) {
      throw new InvalidModelException(
          "the yield stress must fall more slowly than Young's modulus times the plastic strain");
    }
  }

  /**
   * Returns linear hardening or, with a negative modulus, linear softening down to zero stress.
   *
   * @param plasticModulus the slope of the yield stress over the plastic strain
   */
  public static Elastoplastic linear(
      double youngsModulus, double yieldStress, double plasticModulus) {
    if (plasticModulus < 0) {
      double[] plasticStrains = {0, -yieldStress / plasticModulus};
      return tabular(youngsModulus, plasticStrains, new double[] {yieldStress, 0});
    }
    return new Elastoplastic(
        youngsModulus, new double[] {0}, new double[] {yieldStress}, plasticModulus);
  }

  /** Returns the yield curve through these points, which stays level beyond the last. */
  public static Elastoplastic tabular(
      double youngsModulus, double[] plasticStrains, double[] yieldStresses) {
    return new Elastoplastic(youngsModulus, plasticStrains, yieldStresses, 0);
  }

  @Override
  public List<HistoryPart> historyParts() {
    return HISTORY;
  }

  @Override
  public int historySize() {
    return 2;
  }

  @Override
  public Response respond(double strain, double[] history, double[] trialHistory) {
    double trialStress = youngsModulus * (strain - history[PLASTIC_STRAIN]);
    double accumulated = history[ACCUMULATED];
    double flow;
    int piece = 0;
    // Solves |trial stress| − E·flow = yield stress(accumulated + flow), piece by piece.
    while (true) {
      double yield = yieldStresses[piece] + slopes[piece] * (accumulated - plasticStrains[piece]);
      flow = (Math.abs(trialStress) - yield) / (youngsModulus + slopes[piece]);
      if (piece + 1 == slopes.length
          || accumulated + Math.max(flow, 0) < plasticStrains[piece + 1]) {
        break;
      }
      piece++;
    }
    // A converged point lies on the yield surface, and rounding must not make it flow again.
    // So a flow below 1e-12 of the yield strain counts as none.
    boolean elastic = flow <= 1e-12 * yieldStresses[0] / youngsModulus;
    double signedFlow = elastic ? 0 : Math.copySign(flow, trialStress);
    trialHistory[PLASTIC_STRAIN] = history[PLASTIC_STRAIN] + signedFlow;
    trialHistory[ACCUMULATED] = accumulated + Math.abs(signedFlow);
    double modulus =
        elastic ? youngsModulus : youngsModulus * slopes[piece] / (youngsModulus + slopes[piece]);
    return new Response(trialStress - youngsModulus * signedFlow, modulus);
  }
}
