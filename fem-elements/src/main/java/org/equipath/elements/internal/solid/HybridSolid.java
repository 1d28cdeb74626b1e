package org.equipath.elements.internal.solid;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.equipath.element.Element;
import org.equipath.element.ElementInput;
import org.equipath.element.ElementOutput;
import org.equipath.element.Field;
import org.equipath.element.Shape;
import org.equipath.element.geometry.ShapeFunctions;
import org.equipath.element.internal.MeanStress;
import org.equipath.element.internal.geometry.Integration;
import org.equipath.element.internal.geometry.ReferenceCell;
import org.equipath.elements.internal.HistoryResults;
import org.equipath.material.SplitMaterial;
import org.equipath.problem.InvalidModelException;

/**
 * A quadratic solid with a linear mean stress p on its corners (Taylor-Hood). Its energy density is
 * W(E) + p θ(E) − p²/2κ.
 */
public final class HybridSolid implements Element {
  private static final List<Field> DISPLACEMENTS = Field.STANDARD.subList(0, 3);

  private final Integration integration;
  private final SplitMaterial material;
  private final List<Field> cornerFields;
  private final int corners;
  private final boolean smallStrain;

  /** The function of each corner at each point. */
  private final double[][] cornerValues;

  /** Scratch memory. */
  private static final class Workspace {
    private final ContinuumKernel kernel;
    private final double[] volumeGradients;
    private final double[] weighted;
    private final double[] coupling;

    Workspace(HybridSolid element) {
      int[] firstDof = new int[element.shape().nodeCount()];
      Arrays.setAll(firstDof, node -> 3 * node + Math.min(node, element.corners));
      kernel =
          new ContinuumKernel(element.integration, element.material, firstDof, element.smallStrain);
      volumeGradients = new double[9 * element.cornerValues.length];
      weighted = new double[volumeGradients.length];
      coupling = new double[element.dofCount()];
    }
  }

  public HybridSolid(Integration integration, SplitMaterial material) {
    this(integration, material, false);
  }

  private HybridSolid(Integration integration, SplitMaterial material, boolean smallStrain) {
    this.smallStrain = smallStrain;
    Shape linear = ReferenceCell.corners(integration.shape);
    if (linear == integration.shape) {
      throw new InvalidModelException("a hybrid element needs a quadratic shape, not " + linear);
    }
    this.integration = integration;
    this.material = material;
    Field meanStress = MeanStress.FIELD.within(material);
    cornerFields = List.of(Field.U1, Field.U2, Field.U3, meanStress);
    corners = linear.nodeCount();
    cornerValues =
        Arrays.stream(integration.points)
            .map(ShapeFunctions.of(linear)::values)
            .toArray(double[][]::new);
  }

  @Override
  public Shape shape() {
    return integration.shape;
  }

  @Override
  public List<Field> fields(int node) {
    return node < corners ? cornerFields : DISPLACEMENTS;
  }

  @Override
  public boolean isSmooth() {
    return material.isSmooth();
  }

  @Override
  public int historySize() {
    return cornerValues.length * material.historySize();
  }

  @Override
  public boolean isSymmetric() {
    return material.isSymmetric();
  }

  @Override
  public void checkGeometry(double[] coordinates) {
    integration.requirePositiveVolume(coordinates);
  }

  @Override
  public Element linearized() {
    return SmallStrain.of(this, material, () -> new HybridSolid(integration, material, true));
  }

  @Override
  public void evaluate(ElementInput in, ElementOutput out) {
    Workspace workspace = workspace(in, out);
    ContinuumKernel kernel = workspace.kernel;
    for (int g = 0; g < cornerValues.length; g++) {
      double meanStress = respond(kernel, g, in);
      kernel.store(g, out.history());
      double mismatch =
          material.volumeChange(kernel.point.strain()) - material.compressibility() * meanStress;
      for (int c = 0; c < corners; c++) {
        out.forces()[pressureDof(c)] += kernel.volumes[g] * cornerValues[g][c] * mismatch;
      }
      if (out.wantsTangent()) {
        kernel.pushForward(
            kernel.point.volumeGradient(), kernel.volumes[g], workspace.volumeGradients, 9 * g);
      }
    }
    kernel.addForces(out.forces());
    if (out.wantsTangent()) {
      kernel.addTangent(out.tangent(), 0);
      for (int c = 0; c < corners; c++) {
        addPressureRow(workspace, c, out.tangent());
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
      double compliance = weight * workspace.kernel.volumes[g] * material.compressibility();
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
    return HistoryResults.addedTo(
        StressRecovery.atNodes(integration, kernel, g -> respond(kernel, g, in)),
        material,
        in.history());
  }

  /** Evaluates the material at a point, and returns the mean stress there. */
  private double respond(ContinuumKernel kernel, int g, ElementInput in) {
    double meanStress = meanStress(g, in.values());
    kernel.strain(g, in.values(), in.history());
    material.respond(kernel.point, meanStress);
    return meanStress;
  }

  private double meanStress(int g, double[] values) {
    double sum = 0;
    for (int c = 0; c < corners; c++) {
      sum += cornerValues[g][c] * values[pressureDof(c)];
    }
    return sum;
  }

  private static int pressureDof(int corner) {
    return 4 * corner + 3;
  }

  private Workspace workspace(ElementInput in, ElementOutput out) {
    Workspace workspace = out.workspace(this, Workspace.class, () -> new Workspace(this));
    workspace.kernel.point.setWantsTangent(out.wantsTangent());
    workspace.kernel.map(in.coordinates(), 1);
    return workspace;
  }
}
