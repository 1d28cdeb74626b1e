package org.equipath.linear.internal.multifrontal;

import java.util.Arrays;
import java.util.Comparator;
import org.equipath.linear.internal.ordering.Graph;

/** Merges the vertices of the elimination tree into fronts, and numbers those in postorder. */
final class Supernodes {
  /** The front of each vertex of the graph. */
  final int[] frontOf;

  /** The parent of each front, or −1. */
  final int[] parent;

  Supernodes(Graph graph, int[] order) {
    int count = order.length;
    int[] rank = new int[count];
    for (int i = 0; i < count; i++) {
      rank[order[i]] = i;
    }
    int[] treeParent = new int[count];
    long[] below = new long[count];
    int[] visitedFor = new int[count];
    // Row i of L has an entry in each column on the tree paths from i's neighbours up to i.
    for (int i = 0; i < count; i++) {
      treeParent[i] = -1;
      visitedFor[i] = i;
      for (int k = graph.start[order[i]]; k < graph.start[order[i] + 1]; k++) {
        for (int j = rank[graph.neighbours[k]]; j < i && visitedFor[j] != i; j = treeParent[j]) {
          visitedFor[j] = i;
          below[j] += graph.weights[order[i]];
          treeParent[j] = treeParent[j] < 0 ? i : treeParent[j];
        }
      }
    }
    long[] pivots = Arrays.stream(order).mapToLong(vertex -> graph.weights[vertex]).toArray();
    int[] top = merge(treeParent, pivots, below);
    int[] number = postorder(treeParent, top);
    frontOf = Arrays.stream(rank).map(i -> number[top[i]]).toArray();
    parent = new int[Arrays.stream(frontOf).max().orElse(-1) + 1];
    for (int i = 0; i < count; i++) {
      if (top[i] == i) {
        parent[number[i]] = treeParent[i] < 0 ? -1 : number[top[treeParent[i]]];
      }
    }
  }

  /**
   * Joins a child to its parent where few of the stored entries are then zeros: 30 % in a front of
   * up to 16 pivots, whose overhead outweighs its arithmetic, and 4 % in a larger one. Returns for
   * each vertex the highest one in its front.
   */
  private static int[] merge(int[] treeParent, long[] pivots, long[] below) {
    int count = treeParent.length;
    int[][] children = Graph.members(treeParent, count);
    long[] zeros = new long[count];
    int[] top = new int[count];
    Arrays.setAll(top, i -> i);
    for (int i = 0; i < count; i++) {
      int[] largestFirst =
          Arrays.stream(children[i])
              .boxed()
              .sorted(Comparator.comparingLong(child -> -below[child]))
              .mapToInt(Integer::intValue)
              .toArray();
      for (int child : largestFirst) {
        long width = pivots[child] + pivots[i];
        long added = pivots[child] * (pivots[i] + below[i] - below[child]);
        long wasted = zeros[child] + zeros[i] + added;
        double entries = width * (below[i] + (width + 1) / 2.0);
        if (added == 0 || wasted <= (width <= 16 ? 0.3 : 0.04) * entries) {
          top[child] = i;
          pivots[i] = width;
          zeros[i] = wasted;
        }
      }
    }
    for (int i = count - 1; i >= 0; i--) {
      top[i] = top[top[i]];
    }
    return top;
  }

  /** Gives each subtree a run of numbers that ends with its root's. */
  private static int[] postorder(int[] treeParent, int[] top) {
    int count = top.length;
    int[] size = new int[count];
    int total = 0;
    for (int i = 0; i < count; i++) {
      if (top[i] == i) {
        total++;
        size[i]++;
        if (treeParent[i] >= 0) {
          size[top[treeParent[i]]] += size[i];
        }
      }
    }
    int[] number = new int[count];
    int[] nextFree = new int[count + 1];
    nextFree[count] = total - 1;
    for (int i = count - 1; i >= 0; i--) {
      if (top[i] == i) {
        int above = treeParent[i] < 0 ? count : top[treeParent[i]];
        number[i] = nextFree[above];
        nextFree[above] -= size[i];
        nextFree[i] = number[i] - 1;
      }
    }
    return number;
  }
}
