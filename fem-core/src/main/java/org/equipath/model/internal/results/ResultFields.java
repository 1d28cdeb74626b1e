package org.equipath.model.internal.results;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.equipath.element.internal.MaterialPoints;
import org.equipath.element.internal.ResultNames;
import org.equipath.model.internal.Cell;
import org.equipath.model.internal.Definition;
import org.equipath.model.internal.assembly.Assembler;

/**
 * The results of a solution at all nodes and elements, each in the order of the model. Where
 * sections or folds meet, a node has the stresses of the side on which von Mises's is largest.
 */
public final class ResultFields {
  public static final String VON_MISES = "von_mises";
  public static final String PLASTIC_STRAIN = "equivalent_plastic_strain";
  public static final String PRINCIPAL = "principal_stress";

  /** The stress in global axes, of every kind of element. */
  public static final String TENSOR = "nodes/stress";

  private static final List<String> NODAL_WALL =
      ResultNames.WALL.stream().map(name -> "nodal_" + name).toList();

  public final Map<String, double[]> atNodes;
  public final Map<String, double[]> atCells;

  /** The largest ratio of the von Mises stress to the yield stress. */
  public final double utilization;

  /** Takes what visits each cell, so that those which share a node never run at once. */
  ResultFields(Definition definition, double loadFactor, Consumer<Assembler.CellAction> visit) {
    List<Cell> cells = definition.cells();
    int[] positions = new int[cells.size()];
    int elements = 0;
    for (int c = 0; c < positions.length; c++) {
      positions[c] = cells.get(c).isElement() ? elements++ : -1;
    }
    Recovery recovery = new Recovery(definition, elements, loadFactor);
    visit.accept(
        (c, in, out) -> {
          if (c < positions.length && positions[c] >= 0) {
            out.reset(false);
            recovery.add(positions[c], cells.get(c), in, out);
          }
        });
    utilization =
        IntStream.range(0, recovery.patches.length)
            .parallel()
            .mapToDouble(node -> finish(recovery, node))
            .max()
            .orElse(0);
    atNodes = recovery.atNodes.arrays();
    atCells = recovery.atCells.arrays();
    if (atCells.containsKey(MaterialPoints.ACCUMULATED)) {
      atNodes.put(PLASTIC_STRAIN, recovery.plasticStrains);
    }
  }

  /** Returns the utilization at the node. */
  private static double finish(Recovery recovery, int node) {
    Patch worst = null;
    Patch worstWall = null;
    double utilization = 0;
    for (Patch patch = recovery.patches[node]; patch != null; patch = patch.next) {
      double stress = patch.vonMises();
      utilization = Math.max(utilization, stress / patch.yieldStress);
      worst = worst == null || stress > worst.vonMises() ? patch : worst;
      worstWall =
          patch.isWall() && (worstWall == null || stress > worstWall.vonMises())
              ? patch
              : worstWall;
    }
    if (worst != null) {
      double[] stress = worst.stress();
      recovery.atNodes.add(VON_MISES, node, worst.vonMises());
      recovery.atNodes.add(TENSOR, node, stress);
      recovery.atNodes.add(PRINCIPAL, node, Tensors.principal(stress));
    }
    for (int k = 0; worstWall != null && k < NODAL_WALL.size(); k++) {
      recovery.atNodes.add(NODAL_WALL.get(k), node, worstWall.mean(12 + 3 * k, 3));
    }
    return utilization;
  }

  public boolean hasYielded() {
    return Arrays.stream(atNodes.getOrDefault(PLASTIC_STRAIN, new double[0]))
        .anyMatch(strain -> strain > 0);
  }
}
