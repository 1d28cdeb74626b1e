package org.equipath.model.internal.assembly;

import com.carrotsearch.hppc.IntHashSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.equipath.element.Element;
import org.equipath.element.ElementInput;
import org.equipath.element.ElementOutput;
import org.equipath.element.internal.MaterialPoints;
import org.equipath.element.internal.Precomputable;
import org.equipath.element.internal.ResultNames;
import org.equipath.element.internal.Temperatures;
import org.equipath.element.internal.Underintegrated;
import org.equipath.model.internal.Cell;
import org.equipath.model.internal.Definition;
import org.equipath.model.internal.Heating;
import org.equipath.model.internal.Magnitude;
import org.equipath.model.internal.Nodes;
import org.equipath.model.internal.constraints.Elimination;
import org.equipath.model.internal.dofs.DofNumbering;
import org.equipath.problem.Sparsity;
import org.equipath.problem.State;
import org.equipath.problem.Tangent;
import org.equipath.problem.internal.BufferPool;
import org.jspecify.annotations.Nullable;

/** Sums the forces and matrices of the cells. Safe to call from several threads at once. */
public final class Assembler {
  /** What is done with one cell, whose input is gathered. */
  public interface CellAction {
    void accept(int cell, ElementInput in, ElementOutput out);
  }

  private record Buffers(ElementInput in, ElementOutput out) {}

  /** Cells of one kind can share buffers, even if their sections differ. */
  private record BufferKind(Class<?> type, int nodes, int dofs, int history) {}

  private final Nodes nodes;
  private final @Nullable Heating heating;
  private final List<Cell> cells;
  private final List<Element> elements;
  private final Elimination elimination;
  private final List<int[]> dofsOfCell;
  private final int[] historyStart;
  private final int[] kindOfCell;

  private final Sparsity sparsity;
  private final List<Scatter> scatters;
  private final Schedule schedule;
  private final boolean symmetric;
  private final BitSet supportedCells = new BitSet();
  private final BufferPool<Buffers[]> spareBuffers;

  public Assembler(Definition definition, DofNumbering numbering, Elimination elimination) {
    this.nodes = definition.nodes();
    this.cells = definition.cells();
    heating = definition.heating;
    this.elimination = elimination;
    dofsOfCell = cells.parallelStream().map(numbering::dofsOf).toList();
    historyStart = new int[cells.size() + 1];
    kindOfCell = new int[cells.size()];
    Map<BufferKind, Integer> kinds = new HashMap<>();
    List<int[]> unknowns = new ArrayList<>();
    List<int[]> touched = new ArrayList<>();
    for (int c = 0; c < cells.size(); c++) {
      Element element = cells.get(c).element();
      int[] dofs = dofsOfCell.get(c);
      historyStart[c + 1] = historyStart[c] + element.historySize();
      BufferKind kind =
          new BufferKind(
              element.getClass(), element.shape().nodeCount(), dofs.length, element.historySize());
      kindOfCell[c] = kinds.computeIfAbsent(kind, unused -> kinds.size());
      unknowns.add(Scatter.unknowns(elimination, dofs));
      for (int dof : dofs) {
        if (elimination.mayBearOnSupport(dof)) {
          supportedCells.set(c);
        }
      }
      touched.add(withMasters(dofs, unknowns.get(c), elimination));
    }
    spareBuffers = new BufferPool<>(() -> new Buffers[kinds.size()]);
    symmetric = cells.stream().allMatch(cell -> cell.element().isSymmetric());
    Sparsity pattern = Sparsity.of(elimination.unknownCount(), unknowns);
    sparsity = pattern;
    BitSet repeatedRows = Scatter.repeatedRows(pattern);
    scatters =
        IntStream.range(0, cells.size())
            .parallel()
            .mapToObj(
                c ->
                    new Scatter(
                        elimination,
                        pattern,
                        repeatedRows,
                        dofsOfCell.get(c),
                        cells.get(c).element().isSymmetric()))
            .toList();
    schedule = new Schedule(numbering.count(), touched);
    elements = precomputed();
  }

  /** Precomputes as many cells as fit in an eighth of the heap. Each takes about one tangent. */
  private List<Element> precomputed() {
    Element[] ready = cells.stream().map(Cell::element).toArray(Element[]::new);
    long room = Runtime.getRuntime().maxMemory() / 8;
    int fitting = 0;
    for (; fitting < ready.length && room > 0; fitting++) {
      long dofs = ready[fitting] instanceof Precomputable ? dofsOfCell.get(fitting).length : 0;
      room -= Double.BYTES * dofs * dofs;
    }
    IntStream.range(0, fitting)
        .parallel()
        .forEach(
            c -> {
              if (ready[c] instanceof Precomputable element) {
                ready[c] = element.at(nodes.coordinates(cells.get(c).nodes()));
              }
            });
    return List.of(ready);
  }

  private static int[] withMasters(int[] dofs, int[] unknowns, Elimination elimination) {
    boolean hasMasters = false;
    for (int dof : dofs) {
      hasMasters |= elimination.mayBearOnSupport(dof);
    }
    if (!hasMasters) {
      return dofs;
    }
    IntHashSet all = IntHashSet.from(dofs);
    for (int unknown : unknowns) {
      all.add(elimination.dofOf(unknown));
    }
    return all.size() == dofs.length ? dofs : all.toArray();
  }

  public Sparsity sparsity() {
    return sparsity;
  }

  /** Returns the unknowns of each cell. */
  public List<int[]> coupledUnknowns() {
    return dofsOfCell.stream().map(dofs -> Scatter.unknowns(elimination, dofs)).toList();
  }

  public int historySize() {
    return historyStart[cells.size()];
  }

  /** Returns where the history holds the accumulated plastic strain of each material point. */
  public int[] plasticStrains() {
    return IntStream.range(0, cells.size())
        .flatMap(
            c ->
                MaterialPoints.plasticStrains(cells.get(c).element()).map(i -> historyStart[c] + i))
        .toArray();
  }

  /**
   * Adds internal minus external forces of the cells to {@code forces}, on all DOFs.
   *
   * @param matrix receives the tangent, unless it is null
   * @param referenceLoad receives −∂forces/∂λ along with the tangent
   */
  public void assemble(
      double[] values,
      double loadFactor,
      double[] history,
      double[] forces,
      double[] referenceLoad,
      @Nullable Tangent matrix,
      double[] trialHistory) {
    Tangent tangent = matrix == null ? null : prepared(matrix);
    forEachCell(
        values,
        loadFactor,
        history,
        (c, in, local) -> {
          Cell cell = cells.get(c);
          int[] dofs = dofsOfCell.get(c);
          double probe = tangent == null ? 0 : thermalProbe(cell);
          if (probe > 0) {
            // The load of heat is a difference of the forces at two load factors.
            heat(c, loadFactor + probe, 0, in);
            local.reset(false);
            elements.get(c).evaluate(in, local);
            scatter(-1 / probe, local.forces(), dofs, referenceLoad);
            heat(c, loadFactor, 0, in);
          }
          local.reset(tangent != null);
          elements.get(c).evaluate(in, local);
          Magnitude load = cell.load();
          double factor = load == null ? 1 : -load.at(loadFactor);
          scatter(factor, local.forces(), dofs, forces);
          if (probe > 0) {
            scatter(1 / probe, local.forces(), dofs, referenceLoad);
          }
          System.arraycopy(
              local.history(), 0, trialHistory, historyStart[c], local.history().length);
          if (tangent != null) {
            scatters.get(c).add(factor, local.tangent(), tangent);
            addReferenceLoad(c, factor, local, referenceLoad);
          }
        });
  }

  /** Adds the forces of only those cells that bear on the supports. */
  public void addSupportForces(double[] values, State at, double[] forces) {
    forEachCell(
        values,
        at.loadFactor(),
        at.history(),
        supportedCells::get,
        (c, in, local) -> {
          local.reset(false);
          elements.get(c).evaluate(in, local);
          Magnitude load = cells.get(c).load();
          scatter(
              load == null ? 1 : -load.at(at.loadFactor()),
              local.forces(),
              dofsOfCell.get(c),
              forces);
        });
  }

  private static void scatter(double factor, double[] local, int[] dofs, double[] all) {
    for (int i = 0; i < dofs.length; i++) {
      all[dofs[i]] += factor * local[i];
    }
  }

  /** Returns 0 for a cell whose temperatures do not change with the load factor. */
  private double thermalProbe(Cell cell) {
    return heating != null && cell.isElement() && heating.changesAt(cell.nodes())
        ? heating.probe()
        : 0;
  }

  private void heat(int c, double loadFactor, double further, ElementInput in) {
    if (heating != null) {
      heating.gather(cells.get(c).nodes(), loadFactor, further, Temperatures.of(in));
    }
  }

  /** A load cell adds its own forces, and a moving support adds −K·(its speed). */
  private void addReferenceLoad(int c, double factor, ElementOutput local, double[] referenceLoad) {
    int[] dofs = dofsOfCell.get(c);
    Magnitude load = cells.get(c).load();
    for (int j = 0; j < dofs.length; j++) {
      if (load != null) {
        referenceLoad[dofs[j]] += load.rate() * local.forces()[j];
      }
      double speed = elimination.rate(dofs[j]);
      for (int i = 0; speed != 0 && i < dofs.length; i++) {
        referenceLoad[dofs[i]] -= factor * scatters.get(c).entry(local.tangent(), i, j) * speed;
      }
    }
  }

  /** Adds the stress and load stiffness of a unit load factor that changes the DOFs so. */
  public void addStressStiffness(double[] values, State at, double[] change, Tangent out) {
    Tangent tangent = prepared(out);
    forEachCell(
        values,
        at.loadFactor(),
        at.history(),
        (c, in, local) -> {
          Cell cell = cells.get(c);
          Magnitude load = cell.load();
          local.reset(true);
          if (load == null) {
            double[] localChange = new double[in.values().length];
            gather(c, change, localChange);
            elements.get(c).stressStiffness(in, localChange, local);
          } else {
            cell.element().evaluate(in, local);
          }
          scatters.get(c).add(load == null ? 1 : -load.rate(), local.tangent(), tangent);
          // A change of the initial temperature changes the stress, and leaves the moduli alone.
          double probe = 100 * thermalProbe(cell);
          for (int side = -1; probe > 0 && side <= 1; side += 2) {
            heat(c, at.loadFactor(), side * probe, in);
            local.reset(true);
            elements.get(c).evaluate(in, local);
            scatters.get(c).add(side / (2 * probe), local.tangent(), tangent);
          }
        });
  }

  /** Returns the results of each element, in the order of their definition. */
  public List<Map<String, double[][]>> results(double[] values, State at) {
    List<Map<String, double[][]>> results =
        new ArrayList<>(Collections.nCopies(cells.size(), Map.of()));
    forEachCell(
        values,
        at.loadFactor(),
        at.history(),
        (c, in, local) -> {
          local.reset(false);
          Map<String, double[][]> own = new HashMap<>(cells.get(c).element().results(in, local));
          own.keySet().removeIf(ResultNames::isInternal);
          results.set(c, own);
        });
    return IntStream.range(0, cells.size())
        .filter(c -> cells.get(c).isElement())
        .mapToObj(results::get)
        .toList();
  }

  /** Returns the strains of a mode in all the cells that are not fully integrated. */
  public Underintegrated.Strains strainsOf(double[] values, State at, double[] mode) {
    Underintegrated.Strains[] strains = new Underintegrated.Strains[cells.size()];
    Arrays.fill(strains, Underintegrated.Strains.NONE);
    forEachCell(
        values,
        at.loadFactor(),
        at.history(),
        (c, in, local) -> {
          if (cells.get(c).element() instanceof Underintegrated element) {
            double[] localMode = new double[in.values().length];
            gather(c, mode, localMode);
            strains[c] = element.strainsOf(in, localMode);
          }
        });
    return Arrays.stream(strains)
        .reduce(Underintegrated.Strains.NONE, Underintegrated.Strains::plus);
  }

  /** Allocates the skew part before the threads need it. */
  private Tangent prepared(Tangent tangent) {
    if (!symmetric) {
      tangent.skewPart();
    }
    return tangent;
  }

  public void forEachCell(double[] values, double loadFactor, double[] history, CellAction action) {
    forEachCell(values, loadFactor, history, c -> true, action);
  }

  private void forEachCell(
      double[] values,
      double loadFactor,
      double[] history,
      IntPredicate isWanted,
      CellAction action) {
    schedule.forEachBatch(
        batch -> {
          Buffers[] buffers = spareBuffers.take();
          for (int c : batch) {
            if (!isWanted.test(c)) {
              continue;
            }
            if (buffers[kindOfCell[c]] == null) {
              buffers[kindOfCell[c]] =
                  new Buffers(newInput(c), new ElementOutput(cells.get(c).element()));
            }
            Buffers own = buffers[kindOfCell[c]];
            fill(c, values, history, own.in());
            heat(c, loadFactor, 0, own.in());
            action.accept(c, own.in(), own.out());
          }
          spareBuffers.giveBack(buffers);
        });
  }

  private ElementInput newInput(int c) {
    int size = 3 * cells.get(c).nodes().length;
    return (heating == null
            ? Temperatures.NONE
            : new Temperatures(new double[size], new double[size]))
        .input(
            new double[size],
            new double[dofsOfCell.get(c).length],
            new double[historyStart[c + 1] - historyStart[c]]);
  }

  private void fill(int c, double[] values, double[] history, ElementInput in) {
    nodes.gather(cells.get(c).nodes(), in.coordinates());
    gather(c, values, in.values());
    System.arraycopy(history, historyStart[c], in.history(), 0, in.history().length);
  }

  private void gather(int c, double[] all, double[] local) {
    int[] dofs = dofsOfCell.get(c);
    for (int i = 0; i < dofs.length; i++) {
      local[i] = all[dofs[i]];
    }
  }
}
