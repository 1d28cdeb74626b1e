package org.equipath.elements.internal.structure;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import org.equipath.element.Field;
import org.equipath.model.Dof;
import org.equipath.model.internal.surfaces.Facet;
import org.equipath.model.internal.surfaces.FacetSearch;
import org.equipath.model.internal.surfaces.Mortar;
import org.hipparchus.util.MathArrays;

/**
 * Ties the nodes of a slave surface to a master surface.
 *
 * @param slaves none if the slave surface is a cloud of nodes
 * @param tolerance how far a node may be from the master surface, beyond the thickness of shells: 0
 *     for the default, and infinite for about the size of a facet
 * @param isMortar whether the tie holds in the mean over the slave sides, and not node by node
 */
public record SurfaceTie(
    List<Side> slaves, List<Side> masters, double tolerance, boolean isMortar) {
  /**
   * The default tolerance, as a share of a master facet's size. It is chosen above the gap between
   * two meshes of one curved surface, and well below the size of an element.
   */
  private static final double USUAL_TOLERANCE = 0.05;

  /** A node right at a given tolerance is within it, up to this share of a facet's size. */
  private static final double SLACK = 1e-9;

  /** A gap is worth a warning from this share of a facet's size on, far above any rounding. */
  private static final double VISIBLE_GAP = 1e-3;

  /** How a node has been tied. */
  public enum Fit {
    WHOLE,
    /** The node has rotations and its masters have none, so that it can turn freely. */
    HINGED,
    /** A gap is left, which does not turn with the structure. */
    FIXED_GAP
  }

  /** Returns, for each of the nodes that is near enough, the weights of its master nodes. */
  public Map<Integer, Map<Integer, Double>> weights(Mesh mesh, Collection<Integer> nodes) {
    double thickness = thickest(masters) + thickest(slaves);
    List<Facet> own = slaves.stream().map(Side::facet).toList();
    FacetSearch search =
        new FacetSearch(
            masters.stream().map(Side::facet).toList(),
            facet -> allowedGap(facet.size(), thickness),
            own.stream().mapToDouble(Facet::size).max().orElse(0));
    Mortar mortar = new Mortar(isMortar ? own : List.of(), search);
    Map<Integer, Map<Integer, Double>> tied = new LinkedHashMap<>();
    for (int node : nodes) {
      search
          .nearest(mesh.coordinates(node))
          .ifPresent(foot -> tied.put(node, pruned(mortar.weights(node).orElseGet(foot::weights))));
    }
    return tied;
  }

  private static double thickest(List<Side> sides) {
    return sides.stream()
        .filter(Side::isShellSurface)
        .mapToDouble(side -> side.member().width())
        .max()
        .orElse(0);
  }

  private double allowedGap(double size, double thickness) {
    return Double.isInfinite(tolerance)
        ? size + thickness
        : (tolerance > 0 ? tolerance + SLACK * size : USUAL_TOLERANCE * size) + thickness / 2;
  }

  /** Drops the weights that come from rounded coordinates. */
  private static Map<Integer, Double> pruned(Map<Integer, Double> weights) {
    weights.values().removeIf(weight -> Math.abs(weight) < Constraints.ROUNDING);
    return Couplings.normalized(weights);
  }

  /**
   * Ties a node by its weights. Masters with rotations carry it across a gap, on an arm.
   *
   * @param turns whether it also takes the rotations of such masters
   * @param closesGap whether it is moved onto masters that have no rotations
   */
  public Fit attach(
      Couplings to, int node, Map<Integer, Double> weights, boolean turns, boolean closesGap) {
    Constraints constraints = to.constraints();
    NodeFields fields = constraints.fields;
    if (weights.keySet().stream().allMatch(fields::hasRotations)) {
      constraints.follow(node, weights, turns, to.origin());
      return Fit.WHOLE;
    }
    double[] target = constraints.mesh.mean(weights);
    if (closesGap && !fields.hasRotations(node)) {
      constraints.mesh.move(node, target);
    }
    constraints.equate(node, weights, constraints.joints.translations(), to.origin());
    IntPredicate hasPotential = any -> fields.exists(new Dof(any, Field.EPOT));
    if (hasPotential.test(node) && weights.keySet().stream().allMatch(hasPotential::test)) {
      constraints.equate(node, weights, List.of(Field.EPOT), to.origin());
    }
    double gap = MathArrays.distance(target, constraints.mesh.coordinates(node));
    return fields.hasRotations(node)
        ? Fit.HINGED
        : gap > VISIBLE_GAP * masters.get(0).facet().size() ? Fit.FIXED_GAP : Fit.WHOLE;
  }
}
