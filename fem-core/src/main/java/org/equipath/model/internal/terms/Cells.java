package org.equipath.model.internal.terms;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.equipath.element.Element;
import org.equipath.element.ElementInput;
import org.equipath.element.ElementOutput;
import org.equipath.element.internal.Precomputable;
import org.equipath.model.internal.Cell;
import org.equipath.model.internal.Definition;
import org.equipath.model.internal.Heating;
import org.equipath.model.internal.Magnitude;
import org.equipath.model.internal.Nodes;
import org.equipath.model.internal.dofs.DofNumbering;
import org.equipath.problem.internal.BufferPool;

/**
 * The term of everything that is an {@link Element}: the mesh, joints and follower loads. Each
 * {@link Cell} is a part, and their histories follow each other in the order of their definition.
 */
public class Cells implements Term {
  /** What is done with one cell, whose input has been gathered. The buffers are reused. */
  public interface Action {
    void accept(int cell, ElementInput in, ElementOutput out);
  }

  private record Buffers(ElementInput in, ElementOutput out) {}

  /** Cells of one kind can share buffers, even if their sections differ. */
  private record Kind(Class<?> type, int nodes, int dofs, int history) {}

  final Heating heating;
  private final Nodes nodes;
  private final List<Cell> cells;
  private final List<int[]> dofs;
  private final int[] historyStart;
  private final int[] kindOfCell;
  private final BufferPool<Buffers[]> spareBuffers;

  /** The element of each cell, with its undeformed geometry stored where there was room. */
  private final Element[] elements;

  Cells(Definition definition, DofNumbering numbering) {
    heating = definition.heating();
    nodes = definition.nodes();
    cells = definition.cells();
    dofs = cells.parallelStream().map(numbering::dofsOf).toList();
    elements = cells.stream().map(Cell::element).toArray(Element[]::new);
    historyStart = new int[cells.size() + 1];
    kindOfCell = new int[cells.size()];
    Map<Kind, Integer> kinds = new HashMap<>();
    for (int c = 0; c < cells.size(); c++) {
      int history = elements[c].historySize();
      historyStart[c + 1] = historyStart[c] + history;
      Kind kind =
          new Kind(
              elements[c].getClass(), cells.get(c).nodes().length, dofs.get(c).length, history);
      kindOfCell[c] = kinds.computeIfAbsent(kind, unused -> kinds.size());
    }
    spareBuffers = new BufferPool<>(() -> new Buffers[kinds.size()]);
    precompute();
  }

  /** Precomputes as many cells as fit in an eighth of the heap. Each takes about one tangent. */
  private void precompute() {
    long room = Runtime.getRuntime().maxMemory() / 8;
    int fitting = 0;
    for (; fitting < elements.length && room > 0; fitting++) {
      long size = elements[fitting] instanceof Precomputable ? dofs.get(fitting).length : 0;
      room -= Double.BYTES * size * size;
    }
    IntStream.range(0, fitting)
        .parallel()
        .forEach(
            c -> {
              if (elements[c] instanceof Precomputable element) {
                elements[c] = element.at(nodes.coordinates(cells.get(c).nodes()));
              }
            });
  }

  @Override
  public List<int[]> parts() {
    return dofs;
  }

  @Override
  public boolean isSymmetric(int part) {
    return cell(part).element().isSymmetric();
  }

  @Override
  public boolean isSmooth() {
    return cells.stream().allMatch(cell -> cell.element().isSmooth());
  }

  @Override
  public int historySize() {
    return historyStart[cells.size()];
  }

  /** Returns where the history holds the accumulated plastic strain of each material point. */
  public IntStream plasticStrains() {
    return IntStream.range(0, cells.size())
        .flatMap(c -> cell(c).element().plasticStrainIndices().map(i -> historyStart[c] + i));
  }

  @Override
  public void add(int[] parts, Trial at, Sums sums) {
    forEach(
        parts,
        at,
        (c, in, out) -> {
          evaluate(c, at, in, out, sums);
          Magnitude load = cell(c).load();
          if (load == null) {
            sums.addInternal(c, out.forces(), out.tangent());
            sums.setHistory(historyStart[c], out.history());
          } else {
            sums.addLoad(c, load, out.forces(), out.tangent());
          }
        });
  }

  /** Leaves the forces, the tangent and the history of one cell in {@code out}. */
  void evaluate(int c, Trial at, ElementInput in, ElementOutput out, Sums sums) {
    evaluate(c, in, out, sums.wantsTangent());
  }

  final void evaluate(int c, ElementInput in, ElementOutput out, boolean withTangent) {
    out.reset(withTangent);
    elements[c].evaluate(in, out);
  }

  @Override
  public void addStressStiffness(int[] parts, Trial at, double[] change, Sums sums) {
    forEach(parts, at, (c, in, out) -> addStressStiffness(c, at, local(c, change), in, out, sums));
  }

  /** Adds the stress stiffness of one cell, given the change of its own DOFs. */
  void addStressStiffness(
      int c, Trial at, double[] change, ElementInput in, ElementOutput out, Sums sums) {
    Magnitude load = cell(c).load();
    out.reset(true);
    if (load == null) {
      elements[c].stressStiffness(in, change, out);
    } else {
      elements[c].evaluate(in, out);
    }
    sums.addMatrix(c, load == null ? 1 : -load.rate(), out.tangent());
  }

  final Cell cell(int c) {
    return cells.get(c);
  }

  /** Returns the entries of one cell from an array for all DOFs. */
  public double[] local(int c, double[] all) {
    return Trial.gather(all, dofs.get(c), new double[dofs.get(c).length]);
  }

  /** Gathers the input of each of these cells in turn, and hands it to the action. */
  public void forEach(int[] parts, Trial at, Action action) {
    Buffers[] buffers = spareBuffers.take();
    for (int c : parts) {
      if (buffers[kindOfCell[c]] == null) {
        buffers[kindOfCell[c]] = newBuffers(c);
      }
      Buffers own = buffers[kindOfCell[c]];
      nodes.gather(cell(c).nodes(), own.in().coordinates());
      Trial.gather(at.values(), dofs.get(c), own.in().values());
      at.readHistory(historyStart[c], own.in().history());
      heat(c, at.loadFactor(), 0, own.in());
      action.accept(c, own.in(), own.out());
    }
    spareBuffers.giveBack(buffers);
  }

  private Buffers newBuffers(int c) {
    double[] coordinates = new double[3 * cell(c).nodes().length];
    double[] values = new double[dofs.get(c).length];
    double[] history = new double[historyStart[c + 1] - historyStart[c]];
    int size = heating.exists() ? coordinates.length : 0;
    return new Buffers(
        new ElementInput(coordinates, values, history, new double[size], new double[size]),
        new ElementOutput(cell(c).element()));
  }

  /** Sets the temperatures in a cell's input; see {@link Heating#gather}. */
  final void heat(int c, double loadFactor, double strainOnly, ElementInput in) {
    heating.gather(cell(c).nodes(), loadFactor, strainOnly, in);
  }
}
