package org.equipath.linear.internal.ordering;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.IntIntHashMap;
import java.util.Arrays;
import java.util.BitSet;
import java.util.SplittableRandom;
import java.util.concurrent.ForkJoinTask;
import java.util.stream.IntStream;

/** The fill-reducing order: each separator after its two sides, and small parts by least degree. */
public final class NestedDissection {
  /** A part of at most this many vertices is not split further, but ordered by least degree. */
  private static final int LEAF = 80;

  private final Graph whole;
  private final int[] order;

  private NestedDissection(Graph whole) {
    this.whole = whole;
    this.order = new int[whole.size()];
  }

  /** Returns the vertices in the order of their elimination. */
  public static int[] order(Graph graph) {
    NestedDissection dissection = new NestedDissection(graph);
    // A vertex that touches a large share of the others, such as the pressure of a cavity, would be
    // in every separator.
    double dense =
        10 * Math.max(Math.sqrt(graph.size()), (double) graph.start[graph.size()] / graph.size());
    int[] isDense =
        IntStream.range(0, graph.size())
            .map(v -> graph.start[v + 1] - graph.start[v] > dense ? 1 : 0)
            .toArray();
    int[][] members = Graph.members(isDense, 2);
    System.arraycopy(members[1], 0, dissection.order, members[0].length, members[1].length);
    if (members[1].length == 0) {
      dissection.dissect(graph, members[0], 0);
    } else {
      dissection.descend(graph, IntStream.range(0, graph.size()).toArray(), members[0], 0);
    }
    return dissection.order;
  }

  private void dissect(Graph part, int[] vertices, int offset) {
    if (part.size() <= LEAF) {
      orderByDegree(vertices, offset);
      return;
    }
    // The top separators decide most of the work, so they get more tries.
    int tries = part.size() > whole.size() / 12 ? 3 : 1;
    int[] side = Separator.best(part, tries, new SplittableRandom(offset)).side;
    int[][] members = Graph.members(side, 3);
    if (members[0].length == 0 || members[1].length == 0) {
      System.arraycopy(vertices, 0, order, offset, vertices.length); // nearly dense
      return;
    }
    int position = offset + members[0].length + members[1].length;
    for (int vertex : members[Separator.BETWEEN]) {
      order[position++] = vertices[vertex];
    }
    ForkJoinTask.invokeAll(
        ForkJoinTask.adapt(() -> descend(part, vertices, members[0], offset)),
        ForkJoinTask.adapt(() -> descend(part, vertices, members[1], offset + members[0].length)));
  }

  private void descend(Graph part, int[] vertices, int[] kept, int offset) {
    int[] newIndex = new int[part.size()];
    Arrays.fill(newIndex, -1);
    for (int i = 0; i < kept.length; i++) {
      newIndex[kept[i]] = i;
    }
    int[] keptVertices = Arrays.stream(kept).map(vertex -> vertices[vertex]).toArray();
    dissect(part.contract(newIndex, kept.length), keptVertices, offset);
  }

  /** Minimum degree, in which the neighbours in the surrounding separators count too. */
  private void orderByDegree(int[] vertices, int offset) {
    IntArrayList known = IntArrayList.from(vertices);
    IntIntHashMap local =
        IntIntHashMap.from(vertices, IntStream.range(0, vertices.length).toArray());
    BitSet[] adjacent = new BitSet[vertices.length];
    for (int i = 0; i < vertices.length; i++) {
      adjacent[i] = new BitSet();
      for (int k = whole.start[vertices[i]]; k < whole.start[vertices[i] + 1]; k++) {
        if (local.putIfAbsent(whole.neighbours[k], known.size())) {
          known.add(whole.neighbours[k]);
        }
        adjacent[i].set(local.get(whole.neighbours[k]));
      }
    }
    int[] weights = Arrays.stream(known.toArray()).map(vertex -> whole.weights[vertex]).toArray();
    int[] degrees = Arrays.stream(adjacent).mapToInt(set -> weight(set, weights)).toArray();
    for (int position = 0; position < vertices.length; position++) {
      int next = 0;
      for (int i = 1; i < degrees.length; i++) {
        next = degrees[i] < degrees[next] ? i : next;
      }
      order[offset + position] = vertices[next];
      degrees[next] = Integer.MAX_VALUE;
      BitSet clique = adjacent[next];
      for (int i = clique.nextSetBit(0);
          i >= 0 && i < vertices.length;
          i = clique.nextSetBit(i + 1)) {
        adjacent[i].or(clique);
        adjacent[i].clear(i);
        adjacent[i].clear(next);
        degrees[i] = weight(adjacent[i], weights);
      }
    }
  }

  private static int weight(BitSet set, int[] weights) {
    int sum = 0;
    for (int i = set.nextSetBit(0); i >= 0; i = set.nextSetBit(i + 1)) {
      sum += weights[i];
    }
    return sum;
  }
}
