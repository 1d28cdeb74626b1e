package org.equipath.linear.internal.multifrontal;

import com.carrotsearch.hppc.IntArrayList;
import java.util.Arrays;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.equipath.linear.internal.ordering.Graph;
import org.equipath.linear.internal.ordering.NestedDissection;
import org.equipath.problem.Sparsity;

/**
 * The symbolic analysis: the fronts, and where each matrix entry and each update goes in them.
 *
 * <p>A "variable" is an unknown renumbered in the order of elimination.
 */
final class AssemblyTree {
  final int[] unknownOfVariable;

  /** The pivots of front f are the variables from firstPivot[f] up to firstPivot[f + 1]. */
  final int[] firstPivot;

  /** The variables of each front in ascending order: its pivots, then the rest. */
  final int[][] variables;

  final int[][] children;
  final int[] roots;

  /** Where each front's other variables stand among those of its parent. */
  final int[][] placeInParent;

  /** The matrix entries of variable v's column are those from entryStart[v] on. */
  final int[] entryStart;

  final int[] entrySource;
  final int[] entryRow;

  /** The floating-point operations of each subtree, and the lowest front in it. */
  final double[] subtreeWork;

  final int[] subtreeStart;

  AssemblyTree(Sparsity sparsity) {
    int size = sparsity.size();
    int[] groupOf = Graph.groupAlike(sparsity);
    Graph graph = Graph.of(sparsity, groupOf);
    int[] order = NestedDissection.order(graph);
    Supernodes supernodes = new Supernodes(graph, order);
    int fronts = supernodes.parent.length;
    children = Graph.members(supernodes.parent, fronts);
    roots = IntStream.range(0, fronts).filter(front -> supernodes.parent[front] < 0).toArray();
    unknownOfVariable = new int[size];
    firstPivot = new int[fronts + 1];
    int[] variableOf = number(Graph.members(groupOf, graph.size()), order, supernodes.frontOf);
    entryStart = new int[size + 1];
    entrySource = new int[sparsity.entries()];
    entryRow = new int[sparsity.entries()];
    sortEntries(sparsity, variableOf);
    variables = new int[fronts][];
    placeInParent = new int[fronts][0];
    subtreeWork = new double[fronts];
    subtreeStart = new int[fronts];
    int[] place = new int[size];
    int[] seenIn = new int[size];
    Arrays.fill(seenIn, -1);
    for (int front = 0; front < fronts; front++) {
      variables[front] = collectVariables(front, seenIn);
      link(front, place);
    }
  }

  int pivots(int front) {
    return firstPivot[front + 1] - firstPivot[front];
  }

  int entriesBelowDiagonal(int front) {
    return Math.toIntExact(pivots(front) * (2L * variables[front].length - pivots(front) - 1) / 2);
  }

  double work() {
    return Arrays.stream(roots).mapToDouble(root -> subtreeWork[root]).sum();
  }

  long factorEntries() {
    return IntStream.range(0, variables.length)
        .mapToLong(f -> pivots(f) * (2L * variables[f].length - pivots(f) + 1) / 2)
        .sum();
  }

  /**
   * Returns the memory for the factors, and for three of the largest fronts while they are made.
   */
  double bytesToFactor() {
    double largest = Arrays.stream(variables).mapToInt(front -> front.length).max().orElse(0);
    return Double.BYTES * (1.05 * (double) factorEntries() + 1.5 * largest * largest);
  }

  private int[] number(int[][] unknownsOfGroup, int[] order, int[] frontOf) {
    for (int group : order) {
      firstPivot[frontOf[group] + 1] += unknownsOfGroup[group].length;
    }
    Arrays.parallelPrefix(firstPivot, Integer::sum);
    int[] next = firstPivot.clone();
    int[] variableOf = new int[unknownOfVariable.length];
    for (int group : order) {
      for (int unknown : unknownsOfGroup[group]) {
        variableOf[unknown] = next[frontOf[group]]++;
        unknownOfVariable[variableOf[unknown]] = unknown;
      }
    }
    return variableOf;
  }

  private void sortEntries(Sparsity sparsity, int[] variableOf) {
    for (int row = 0; row < variableOf.length; row++) {
      for (int k = sparsity.rowStart(row); k < sparsity.rowStart(row + 1); k++) {
        entryStart[Math.min(variableOf[row], variableOf[sparsity.column(k)]) + 1]++;
      }
    }
    Arrays.parallelPrefix(entryStart, Integer::sum);
    int[] next = entryStart.clone();
    for (int row = 0; row < variableOf.length; row++) {
      for (int k = sparsity.rowStart(row); k < sparsity.rowStart(row + 1); k++) {
        int other = variableOf[sparsity.column(k)];
        int slot = next[Math.min(variableOf[row], other)]++;
        entrySource[slot] = k;
        entryRow[slot] = Math.max(variableOf[row], other);
      }
    }
  }

  private int[] collectVariables(int front, int[] seenIn) {
    IntArrayList found = new IntArrayList();
    IntConsumer include =
        variable -> {
          if (seenIn[variable] != front) {
            seenIn[variable] = front;
            found.add(variable);
          }
        };
    for (int k = entryStart[firstPivot[front]]; k < entryStart[firstPivot[front + 1]]; k++) {
      include.accept(entryRow[k]);
    }
    for (int child : children[front]) {
      for (int i = pivots(child); i < variables[child].length; i++) {
        include.accept(variables[child][i]);
      }
    }
    int[] sorted = found.toArray();
    Arrays.sort(sorted);
    return sorted;
  }

  /** Turns the rows of the entries, and of the children's updates, into places in this front. */
  private void link(int front, int[] place) {
    int[] own = variables[front];
    for (int i = 0; i < own.length; i++) {
      place[own[i]] = i;
    }
    for (int k = entryStart[firstPivot[front]]; k < entryStart[firstPivot[front + 1]]; k++) {
      entryRow[k] = place[entryRow[k]];
    }
    subtreeWork[front] = (Math.pow(own.length, 3) - Math.pow(own.length - pivots(front), 3)) / 3;
    subtreeStart[front] = front;
    for (int child : children[front]) {
      placeInParent[child] =
          Arrays.stream(variables[child], pivots(child), variables[child].length)
              .map(variable -> place[variable])
              .toArray();
      subtreeWork[front] += subtreeWork[child];
      subtreeStart[front] = Math.min(subtreeStart[front], subtreeStart[child]);
    }
  }
}
