package org.equipath.model.internal.results;

import static java.util.Objects.requireNonNull;

import java.lang.ref.SoftReference;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import org.equipath.element.Field;
import org.equipath.element.internal.ResultNames;
import org.equipath.element.internal.Underintegrated;
import org.equipath.element.internal.Underintegrated.Strains;
import org.equipath.model.Dof;
import org.equipath.model.internal.Cell;
import org.equipath.model.internal.Definition;
import org.equipath.model.internal.Magnitude;
import org.equipath.model.internal.assembly.Equilibrium;
import org.equipath.problem.State;
import org.jspecify.annotations.Nullable;

/** What writers and reports need of a solution, beyond what it shows to users. */
public final class Results {
  /** The superclass of the public solution, through which writers reach its results. */
  public abstract static class Holder {
    private final Results results;

    protected Holder(Results results) {
      this.results = results;
    }
  }

  private final Definition definition;
  private final Equilibrium equilibrium;
  private final State state;

  /** A caller may keep every solution of a long path, so the fields may be dropped. */
  private SoftReference<@Nullable ResultFields> fields = new SoftReference<>(null);

  public Results(Definition definition, Equilibrium equilibrium, State state) {
    this.definition = definition;
    this.equilibrium = equilibrium;
    this.state = state;
  }

  public static Results of(Holder solution) {
    return solution.results;
  }

  public ResultFields fields() {
    ResultFields known = fields.get();
    if (known == null) {
      Recovery recovery = new Recovery(definition, state.loadFactor());
      equilibrium.forEachCell(state, recovery::add);
      known = new ResultFields(recovery);
      fields = new SoftReference<>(known);
    }
    return known;
  }

  /** Returns the results that users see of each element, in the order of their definition. */
  public List<Map<String, double[][]>> ofAllElements() {
    Map<Integer, Map<String, double[][]>> byNumber = ofElements(id -> true);
    byNumber.values().forEach(own -> own.keySet().removeIf(ResultNames::isInternal));
    return definition.elements().map(cell -> requireNonNull(byNumber.get(cell.id()))).toList();
  }

  /**
   * Returns the results of some elements by their number, with the accumulated plastic strain of
   * each point.
   */
  public Map<Integer, Map<String, double[][]>> ofElements(IntPredicate isWanted) {
    Map<Integer, Map<String, double[][]>> results = new ConcurrentHashMap<>();
    equilibrium.forEachCell(
        state,
        (c, in, out) -> {
          Cell cell = definition.cells().get(c);
          if (cell.isElement() && isWanted.test(cell.id())) {
            out.reset(false);
            Map<String, double[][]> own = new HashMap<>(cell.element().results(in, out));
            own.put(
                ResultNames.POINT_PLASTIC_STRAIN,
                cell.element()
                    .plasticStrainIndices()
                    .mapToObj(i -> new double[] {in.history()[i]})
                    .toArray(double[][]::new));
            results.put(cell.id(), own);
          }
        });
    return results;
  }

  /** Returns the three components of the applied force at each node in turn. */
  public double[] loads() {
    double[] loads = forces(cell -> cell.load() == null ? 0 : cell.load().at(state.loadFactor()));
    for (Map.Entry<Dof, Magnitude> load : definition.loads().entrySet()) {
      int axis = Field.STANDARD.indexOf(load.getKey().field());
      if (axis >= 0 && axis < 3) {
        loads[3 * position(load.getKey().node()) + axis] += load.getValue().at(state.loadFactor());
      }
    }
    return loads;
  }

  /** Returns the three components of the elements' internal force at each node in turn. */
  public double[] elementForces() {
    return forces(cell -> cell.isElement() ? 1 : 0);
  }

  private double[] forces(ToDoubleFunction<Cell> factor) {
    double[] sums = new double[3 * definition.nodes().count()];
    equilibrium.forEachCell(
        state,
        (c, in, out) -> {
          Cell cell = definition.cells().get(c);
          double share = factor.applyAsDouble(cell);
          if (share != 0) {
            out.reset(false);
            cell.element().evaluate(in, out);
            double[][] nodal = BeamEnds.byNode(cell.element(), out.forces());
            for (int k = 0; k < 3 * nodal.length; k++) {
              sums[3 * cell.nodes()[k / 3] + k % 3] += share * nodal[k / 3][k % 3];
            }
          }
        });
    return sums;
  }

  /** Returns the strains of a mode, summed over the cells that are not fully integrated. */
  public Strains modeStrains(double[] mode) {
    double[] change = equilibrium.pose(state).change(mode, 0);
    Strains[] strains = new Strains[definition.cells().size()];
    equilibrium.forEachCell(
        state,
        (c, in, out) ->
            strains[c] =
                definition.cells().get(c).element() instanceof Underintegrated element
                    ? element.strainsOf(in, equilibrium.cells().local(c, change))
                    : Strains.NONE);
    return Arrays.stream(strains).reduce(Strains.NONE, Strains::plus);
  }

  /** Returns where a node comes in the arrays of results. */
  public int position(int node) {
    return definition.nodes().position(node);
  }

  /** Returns whether the elements are those for small displacements. */
  public boolean isSmall() {
    return definition.step().isSmall();
  }

  /** Returns whether any element has plastic strains, or a history and a yield stress. */
  public boolean canYield() {
    return definition
        .elements()
        .anyMatch(
            cell ->
                cell.element().historySize() > 0
                    && (cell.element().plasticStrainIndices().findAny().isPresent()
                        || Double.isFinite(definition.strength(cell.id()).yieldStress())));
  }
}
