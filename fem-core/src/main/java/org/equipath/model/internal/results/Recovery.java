package org.equipath.model.internal.results;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.equipath.element.Element;
import org.equipath.element.ElementInput;
import org.equipath.element.ElementOutput;
import org.equipath.element.Field;
import org.equipath.element.internal.BeamOutline;
import org.equipath.element.internal.Linearized;
import org.equipath.element.internal.Precomputable;
import org.equipath.element.internal.ResultNames;
import org.equipath.element.internal.geometry.Geometry;
import org.equipath.material.Material;
import org.equipath.model.internal.Cell;
import org.equipath.model.internal.Definition;
import org.equipath.problem.internal.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * Collects the results of the elements, and sorts their stresses into the {@link Patch}es of their
 * nodes. Elements that share no node may be added at once. An element is taken for a solid, a
 * shell, a beam or a bar by the names of its results.
 */
final class Recovery {
  private static final double[][] NO_AXES = {};

  final Means atNodes;
  final Means atCells;

  /** The first patch of each node. */
  final @Nullable Patch[] patches;

  /** For each node, the largest plastic strain in its elements. */
  final double[] plasticStrains;

  /** For each cell of the mesh, its index among those. */
  private final int[] positions;

  private final Definition definition;
  private final BeamEnds beams;

  /** The shells whose results at rest are zero. One cell of each is enough to name the arrays. */
  private final Set<Element> stressFree = ConcurrentHashMap.newKeySet();

  Recovery(Definition definition, double loadFactor) {
    this.definition = definition;
    positions = new int[definition.cells().size()];
    int elements = 0;
    for (int c = 0; c < positions.length; c++) {
      positions[c] = definition.cells().get(c).isElement() ? elements++ : -1;
    }
    int nodes = definition.nodes().count();
    atNodes = new Means(nodes);
    atCells = new Means(elements);
    patches = new Patch[nodes];
    plasticStrains = new double[nodes];
    beams = new BeamEnds(definition, loadFactor);
  }

  void add(int c, ElementInput in, ElementOutput scratch) {
    Cell cell = definition.cells().get(c);
    int position = positions[c];
    boolean isAtRest =
        !definition.heating().exists()
            && cell.element().shape().dimension() == 2
            && cell.element().historySize() == 0
            && Vectors.norm(in.values()) == 0
            && (cell.element() instanceof Precomputable
                || (cell.element() instanceof Linearized linear && linear.isStressFree()));
    if (position < 0 || (isAtRest && stressFree.contains(cell.element()))) {
      return;
    }
    scratch.reset(false);
    Map<String, double[][]> results = cell.element().results(in, scratch);
    if (isAtRest
        && results.values().stream()
            .flatMap(Arrays::stream)
            .allMatch(row -> Vectors.norm(row) == 0)) {
      stressFree.add(cell.element());
    }
    int[] nodes = cell.nodes();
    results.forEach(
        (name, rows) -> {
          if (!ResultNames.isInternal(name) || name.equals(ResultNames.NODAL_STRAIN)) {
            for (int a = 0; a < rows.length; a++) {
              (rows.length == 1 ? atCells : atNodes)
                  .add(name, rows.length == 1 ? position : nodes[a], rows[a]);
            }
          }
        });
    double plastic =
        cell.element().historySize() == 0
            ? 0
            : cell.element()
                .plasticStrainIndices()
                .mapToDouble(i -> in.history()[i])
                .max()
                .orElseGet(() -> first(results, Material.ACCUMULATED_PLASTIC_STRAIN, 0));
    for (int node : nodes) {
      plasticStrains[node] = Math.max(plasticStrains[node], plastic);
    }
    double[][] stress = results.get("stress");
    if (stress != null && stress[0].length == 6) {
      for (int a = 0; a < nodes.length; a++) {
        patch(cell, a, NO_AXES, stress[a % stress.length]);
      }
    } else if (results.containsKey(ResultNames.WALL_DEVIATION)) {
      addWall(cell, in, results);
    } else if (cell.element().shape().dimension() == 1 && results.containsKey("bending_moment")) {
      addBeam(position, cell, in, scratch, results, plastic > 0);
    } else if (cell.element().shape().dimension() == 1 && results.containsKey("axial_stress")) {
      double[] x = deformed(cell, in);
      double[] along =
          Geometry.unit(Vectors.minus(Arrays.copyOfRange(x, x.length - 3, x.length), x));
      for (int a = 0; a < nodes.length; a++) {
        patch(cell, a, NO_AXES, Tensors.uniaxial(first(results, "axial_stress", 0), along));
      }
    }
  }

  /** Returns a component in the first row of a result, or 0 if there is no such result. */
  private static double first(Map<String, double[][]> results, String name, int component) {
    double[][] rows = results.get(name);
    return rows == null ? 0 : rows[0][component];
  }

  /** Returns where the nodes are; for small displacements, where they were. */
  private double[] deformed(Cell cell, ElementInput in) {
    double[] x = in.coordinates().clone();
    if (!definition.isSmall(cell)) {
      double[][] motion = BeamEnds.byNode(cell.element(), in.values());
      Arrays.setAll(x, k -> x[k] + motion[k / 3][k % 3]);
    }
    return x;
  }

  /** Adds at each node the global stresses on top and bottom, then the 12 results of the wall. */
  private void addWall(Cell cell, ElementInput in, Map<String, double[][]> results) {
    double[][] axes = WallAxes.of(cell.element().shape(), in.coordinates(), deformed(cell, in));
    double[] mean = new double[12];
    Arrays.setAll(mean, k -> first(results, ResultNames.WALL.get(k / 3), k % 3));
    double[][] deviations = requireNonNull(results.get(ResultNames.WALL_DEVIATION));
    for (int a = 0; a < deviations.length; a++) {
      double[] w = Vectors.plus(mean, 1, Arrays.copyOf(deviations[a], 12));
      double[] values = Arrays.copyOf(Tensors.inPlane(w[6], w[7], w[8], axes[0], axes[1]), 24);
      System.arraycopy(Tensors.inPlane(w[9], w[10], w[11], axes[0], axes[1]), 0, values, 6, 6);
      System.arraycopy(w, 0, values, 12, 12);
      patch(cell, a, axes, values);
    }
  }

  /** Adds the section forces at both ends of a beam, and the stress of its extreme fibre. */
  private void addBeam(
      int position,
      Cell cell,
      ElementInput in,
      ElementOutput scratch,
      Map<String, double[][]> results,
      boolean hasYielded) {
    BeamOutline outline = definition.strength(cell.id()).beam();
    if (outline == null && cell.element() instanceof BeamOutline own) {
      outline = own;
    }
    if (outline == null
        && (cell.nodes().length > 2 || cell.element().fields(0).contains(Field.U3))) {
      return;
    }
    outline = outline == null ? BeamEnds.PLANE : outline;
    double least = first(results, "fibre_stress_range", 0);
    double most = first(results, "fibre_stress_range", 1);
    double ofFibres = most >= -least ? most : least;
    boolean isElastic =
        !hasYielded
            && (cell.element().isSmooth()
                || Double.isFinite(definition.strength(cell.id()).yieldStress()));
    List<BeamEnds.End> ends = beams.of(cell, outline, in, scratch);
    for (int i = 0; i < 6; i++) {
      if (results.containsKey(BeamEnds.NAMES.get(i))) {
        // The result bending_moment has the opposite sign of the moment about axis 1.
        double sign = i == 3 ? -1 : 1;
        atCells.add(
            BeamEnds.NAMES.get(i) + "_ends",
            position,
            sign * ends.get(0).forces()[i],
            sign * ends.get(1).forces()[i]);
      }
    }
    double[][] peaks = {
      outline.stresses(ends.get(0).forces()), outline.stresses(ends.get(1).forces())
    };
    if (peaks[0].length == 0) {
      return;
    }
    // The section forces give the better stress at the ends, but know nothing of yield, warping or
    // residual stress. So the fibres' stress takes its place if the beam is not elastic, or if it
    // exceeds that at an end by more than the two ends differ.
    for (double[] peak : peaks) {
      if (!isElastic
          || Math.abs(ofFibres)
              > Math.abs(peak[0]) + Math.abs(Math.abs(peaks[0][0]) - Math.abs(peaks[1][0]))) {
        peak[0] = ofFibres;
        peak[1] = Math.abs(ofFibres);
      }
    }
    atCells.add("fibre_stress_ends", position, peaks[0][0], peaks[1][0]);
    int last = cell.nodes().length - 1;
    for (int a = 0; a <= last; a++) {
      double share = (double) a / last;
      double[] along = ends.get(a / last).direction();
      double size = (1 - share) * Math.abs(peaks[0][0]) + share * Math.abs(peaks[1][0]);
      double[] stress = Tensors.uniaxial(Math.copySign(size, peaks[a / last][0]), along);
      patch(cell, a, NO_AXES, stress).leastVonMises =
          (1 - share) * peaks[0][1] + share * peaks[1][1];
    }
  }

  /** Adds values to the patch that the cell belongs to at its node a, and returns that patch. */
  private Patch patch(Cell cell, int a, double[][] axes, double[] values) {
    int node = cell.nodes()[a];
    Patch patch = patches[node];
    while (patch != null && !patch.accepts(cell.element(), axes)) {
      patch = patch.next;
    }
    if (patch == null) {
      double yieldStress = definition.strength(cell.id()).yieldStress();
      patch = new Patch(patches[node], cell.element(), yieldStress, axes, values.length);
      patches[node] = patch;
    }
    patch.add(values);
    return patch;
  }
}
