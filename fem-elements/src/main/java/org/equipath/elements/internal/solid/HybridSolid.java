package org.equipath.elements.internal.solid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.equipath.element.Element;
import org.equipath.element.ElementInput;
import org.equipath.element.ElementOutput;
import org.equipath.element.Field;
import org.equipath.element.Shape;
import org.equipath.element.internal.Linearized;
import org.equipath.element.internal.Multipliers;
import org.equipath.element.internal.geometry.Integration;
import org.equipath.element.internal.geometry.ReferenceCell;
import org.equipath.elements.internal.structure.properties.Moduli;
import org.equipath.elements.internal.traits.Hybrid;
import org.equipath.material.SplitMaterial;
import org.equipath.problem.InvalidModelException;
import org.equipath.problem.internal.Vectors;

/**
 * A solid with a linear mean stress p on its corners. Its energy density is W(E) + p θ(E) − p²/2κ.
 *
 * <p>A quadratic shape is stable as it is (Taylor-Hood). A linear one also gets −(p − p̄)²/2G, with
 * the element's mean p̄ and the shear modulus G (Dohrmann and Bochev).
 *
 * @param smoothing 1/G for a linear shape, and 0 for a quadratic one
 * @param cornerFields the displacements and the mean stress
 * @param cornerValues the function of each corner at each point
 */
public record HybridSolid(
    Integration integration,
    SplitMaterial material,
    double thickness,
    boolean smallStrain,
    double smoothing,
    List<Field> cornerFields,
    double[][] cornerValues)
    implements SolidElement, Hybrid {

  /** Scratch memory. */
  private static final class Workspace {
    private final ContinuumKernel kernel;
    private final double[] volumeGradients;
    private final double[] weighted;
    private final double[] compressibilities;
    private final double[] coupling;
    private final double[] meanCornerValues;

    Workspace(HybridSolid element) {
      kernel =
          new ContinuumKernel(
              element, element.integration, element.material, 0, element.smallStrain);
      volumeGradients = new double[9 * element.cornerValues.length];
      weighted = new double[volumeGradients.length];
      compressibilities = new double[element.cornerValues.length];
      coupling = new double[element.dofCount()];
      meanCornerValues = new double[element.corners()];
    }
  }

  /**
   * Returns the element. One point cannot feel a mean stress that varies, so such a rule is
   * replaced by the next higher one.
   */
  public static Element of(Integration rule, SplitMaterial material, double thickness) {
    InvalidModelException.requirePositive("the thickness", thickness);
    Integration used =
        rule.points.length > 1 ? rule : rule.withRuleOf(Integration.of(rule.shape, 2));
    Shape linear = ReferenceCell.corners(rule.shape);
    double smoothing = linear == rule.shape ? 1 / Moduli.atRest(material).shear() : 0;
    List<Field> fields = new ArrayList<>(Field.STANDARD.subList(0, linear.dimension()));
    fields.add(Multipliers.MEAN_STRESS.within(material));
    double[][] values = Integration.at(linear, used.points).values;
    return new HybridSolid(
        used, material, thickness, false, smoothing, List.copyOf(fields), values);
  }

  private int corners() {
    return cornerValues[0].length;
  }

  @Override
  public List<Field> fields(int node) {
    return node < corners() ? cornerFields : SolidElement.super.fields(node);
  }

  @Override
  public Element linearized() {
    return Linearized.ofSolid(
        this,
        material,
        () ->
            new HybridSolid(
                integration, material, thickness, true, smoothing, cornerFields, cornerValues));
  }

  @Override
  public void evaluate(ElementInput in, ElementOutput out) {
    Workspace workspace = workspace(in, out);
    ContinuumKernel kernel = workspace.kernel;
    for (int g = 0; g < cornerValues.length; g++) {
      double meanStress = respond(kernel, g, in);
      kernel.store(g, out.history());
      workspace.compressibilities[g] = material.compressibilityAt(kernel.point);
      double mismatch =
          material.volumeChangeAt(kernel.point) - workspace.compressibilities[g] * meanStress;
      for (int c = 0; c < corners(); c++) {
        out.forces()[pressureDof(c)] += kernel.volumes[g] * cornerValues[g][c] * mismatch;
      }
      if (out.wantsTangent()) {
        kernel.pushForward(
            kernel.point.volumeGradient(), kernel.volumes[g], workspace.volumeGradients, 9 * g);
      }
    }
    if (smoothing > 0) {
      addSmoothing(workspace, in, out);
    }
    kernel.addTo(out);
    for (int c = 0; out.wantsTangent() && c < corners(); c++) {
      addPressureRow(workspace, c, out.tangent());
    }
  }

  private void addSmoothing(Workspace workspace, ElementInput in, ElementOutput out) {
    double[] volumes = workspace.kernel.volumes;
    double[] mean = workspace.meanCornerValues;
    double volume = 0;
    Arrays.fill(mean, 0);
    for (int g = 0; g < volumes.length; g++) {
      volume += volumes[g];
      Vectors.addTo(mean, volumes[g], cornerValues[g]);
    }
    double meanStress = 0;
    for (int a = 0; a < corners(); a++) {
      mean[a] /= volume;
      meanStress += mean[a] * in.values()[pressureDof(a)];
    }
    for (int g = 0; g < volumes.length; g++) {
      double uneven = meanStress(g, in.values()) - meanStress;
      for (int a = 0; a < corners(); a++) {
        double weight = smoothing * volumes[g] * (cornerValues[g][a] - mean[a]);
        out.forces()[pressureDof(a)] -= weight * uneven;
        for (int b = 0; out.wantsTangent() && b < corners(); b++) {
          out.tangent()[pressureDof(a)][pressureDof(b)] -= weight * (cornerValues[g][b] - mean[b]);
        }
      }
    }
  }

  /** Adds K_pu = ∫ M (F ∂θ/∂E) G and K_pp = −∫ M M / κ for the function M of one corner. */
  private void addPressureRow(Workspace workspace, int corner, double[][] tangent) {
    double[] coupling = workspace.coupling;
    Arrays.fill(coupling, 0);
    for (int g = 0; g < cornerValues.length; g++) {
      double weight = cornerValues[g][corner];
      for (int k = 9 * g; k < 9 * g + 9; k++) {
        workspace.weighted[k] = weight * workspace.volumeGradients[k];
      }
      double compliance = weight * workspace.kernel.volumes[g] * workspace.compressibilities[g];
      for (int other = 0; other <= corner; other++) {
        coupling[pressureDof(other)] -= compliance * cornerValues[g][other];
      }
    }
    workspace.kernel.addDivergence(workspace.weighted, coupling);
    int row = pressureDof(corner);
    for (int j = 0; j < coupling.length; j++) {
      tangent[Math.max(row, j)][Math.min(row, j)] += coupling[j];
      if (j != row && !material.isSymmetric()) {
        tangent[Math.min(row, j)][Math.max(row, j)] += coupling[j];
      }
    }
  }

  @Override
  public void stressStiffness(ElementInput in, double[] change, ElementOutput out) {
    ContinuumKernel kernel = workspace(in, out).kernel;
    for (int g = 0; g < cornerValues.length; g++) {
      respond(kernel, g, in);
      kernel.storeStressChange(g, change, meanStress(g, change));
    }
    kernel.addTangent(out.tangent(), 0);
  }

  @Override
  public Map<String, double[][]> results(ElementInput in, ElementOutput scratch) {
    ContinuumKernel kernel = workspace(in, scratch).kernel;
    return StressRecovery.results(this, kernel, in, g -> respond(kernel, g, in));
  }

  /** Evaluates the material at a point, and returns the mean stress there. */
  private double respond(ContinuumKernel kernel, int g, ElementInput in) {
    double meanStress = meanStress(g, in.values());
    kernel.strain(g, in.values(), in);
    material.respond(kernel.point, meanStress);
    return meanStress;
  }

  private double meanStress(int g, double[] values) {
    double sum = 0;
    for (int c = 0; c < corners(); c++) {
      sum += cornerValues[g][c] * values[pressureDof(c)];
    }
    return sum;
  }

  private int pressureDof(int corner) {
    return (integration.shape.dimension() + 1) * (corner + 1) - 1;
  }

  private Workspace workspace(ElementInput in, ElementOutput out) {
    Workspace workspace = out.workspace(this, Workspace.class, () -> new Workspace(this));
    workspace.kernel.begin(in, thickness, out);
    return workspace;
  }
}
