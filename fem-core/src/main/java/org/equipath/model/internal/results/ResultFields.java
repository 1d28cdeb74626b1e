package org.equipath.model.internal.results;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.equipath.element.internal.ResultNames;
import org.equipath.material.Material;

/**
 * The results of a solution at all nodes and elements, each in the order of the model. Where
 * sections or folds meet, a node has the stresses of the side with the largest von Mises stress.
 */
public final class ResultFields {
  public static final String VON_MISES = "von_mises";
  public static final String PLASTIC_STRAIN = "equivalent_plastic_strain";
  public static final String PRINCIPAL = "principal_stress";

  /** The stress in global axes, of every kind of element. */
  public static final String TENSOR = "nodes/stress";

  private static final List<String> NODAL_WALL =
      ResultNames.WALL.stream().map(name -> "nodal_" + name).toList();

  /** Each result by its name, with the components of each node or element in turn. */
  public final Map<String, double[]> atNodes;

  public final Map<String, double[]> atCells;

  /** The largest ratio of the von Mises stress to the yield stress. */
  public final double utilization;

  /** Finishes a recovery to which all cells have been added. */
  ResultFields(Recovery recovery) {
    utilization =
        IntStream.range(0, recovery.patches.length)
            .parallel()
            .mapToDouble(node -> finish(recovery, node))
            .max()
            .orElse(0);
    atNodes = recovery.atNodes.arrays();
    atCells = recovery.atCells.arrays();
    if (atCells.containsKey(Material.ACCUMULATED_PLASTIC_STRAIN)) {
      atNodes.put(PLASTIC_STRAIN, recovery.plasticStrains);
    }
  }

  /** Stores the stresses of the node's most stressed patch, and returns its utilization. */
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
