package org.equipath.linear.internal.ordering;

import com.carrotsearch.hppc.IntArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Splits a graph into two sides and a light set of vertices between them.
 *
 * <p>It is the multilevel scheme of Karypis and Kumar: coarsen by matching heavy edges, split the
 * coarsest graph, and improve the split by Fiduccia-Mattheyses passes on the way back.
 */
final class Separator {
  static final int BETWEEN = 2;

  /** A graph of at most this many vertices is not coarsened further. */
  private static final int COARSEST = 60;

  /** The coarsest graph is split from this many random vertices, and the best split is kept. */
  private static final int SEEDS = 4;

  /** A pass ends after at most this many moves in a row that bring no better split. */
  private static final int PATIENCE = 120;

  /** For each vertex: 0, 1 or {@link #BETWEEN}. */
  final int[] side;

  private final Graph graph;
  private final long[] weights = new long[3];

  private Separator(Graph graph, int[] side) {
    this.graph = graph;
    this.side = side;
    for (int vertex = 0; vertex < side.length; vertex++) {
      weights[side[vertex]] += graph.weights[vertex];
    }
    int target = weights[0] < weights[1] ? 0 : 1;
    for (int idle = 0; idle < 2; target = 1 - target) {
      idle = shiftTowards(target) ? 0 : idle + 1;
    }
  }

  static Separator best(Graph graph, int tries, SplittableRandom random) {
    return cheapest(tries, () -> multilevel(graph, random));
  }

  private static Separator cheapest(int tries, Supplier<Separator> attempt) {
    return Stream.generate(attempt)
        .limit(tries)
        .min(Comparator.comparingDouble(Separator::cost))
        .orElseThrow();
  }

  private static Separator multilevel(Graph graph, SplittableRandom random) {
    int[] coarseOf = new int[graph.size()];
    int count = graph.size() > COARSEST ? match(graph, coarseOf, random) : graph.size();
    if (count > 0.9 * graph.size()) {
      return cheapest(SEEDS, () -> grow(graph, random.nextInt(graph.size())));
    }
    int[] coarseSide = multilevel(graph.contract(coarseOf, count), random).side;
    return new Separator(graph, Arrays.stream(coarseOf).map(v -> coarseSide[v]).toArray());
  }

  /** Pairs each vertex with the free neighbour that is tied to it most, relative to its weight. */
  private static int match(Graph graph, int[] coarseOf, SplittableRandom random) {
    int[] order = new int[graph.size()];
    for (int i = 0; i < order.length; i++) {
      int j = random.nextInt(i + 1);
      order[i] = order[j];
      order[j] = i;
    }
    Arrays.fill(coarseOf, -1);
    int count = 0;
    for (int vertex : order) {
      if (coarseOf[vertex] < 0) {
        int partner = vertex;
        double strongest = 0;
        for (int k = graph.start[vertex]; k < graph.start[vertex + 1]; k++) {
          int other = graph.neighbours[k];
          if (coarseOf[other] < 0 && graph.edgeWeights[k] > strongest * graph.weights[other]) {
            strongest = (double) graph.edgeWeights[k] / graph.weights[other];
            partner = other;
          }
        }
        coarseOf[vertex] = count;
        coarseOf[partner] = count++;
      }
    }
    return count;
  }

  /** Grows side 0 breadth first until it holds about half the weight; its frontier separates. */
  private static Separator grow(Graph graph, int seed) {
    int[] side = new int[graph.size()];
    Arrays.fill(side, 1);
    IntArrayList frontier = IntArrayList.from(seed);
    side[seed] = BETWEEN;
    long lead = Arrays.stream(graph.weights).asLongStream().sum() - graph.weights[seed];
    int unreached = 0;
    for (int head = 0; lead > 0; head++) {
      if (head == frontier.size()) {
        while (side[unreached] != 1) {
          unreached++;
        }
        frontier.add(unreached);
        lead -= graph.weights[unreached];
      }
      int vertex = frontier.get(head);
      side[vertex] = 0;
      lead -= graph.weights[vertex];
      for (int k = graph.start[vertex]; k < graph.start[vertex + 1]; k++) {
        int other = graph.neighbours[k];
        if (side[other] == 1) {
          side[other] = BETWEEN;
          lead -= graph.weights[other];
          frontier.add(other);
        }
      }
    }
    return new Separator(graph, side);
  }

  /** The weight of the separator, raised smoothly as the sides become unequal. */
  private double cost() {
    double both = (double) weights[0] + weights[1];
    return (weights[BETWEEN] + 0.5) * (both * both + 1) / (4.0 * weights[0] * weights[1] + 1e-3);
  }

  /** Moves separator vertices to one side, uphill too, and keeps the best state on the way. */
  private boolean shiftTowards(int target) {
    int[] gains = new int[side.length];
    GainQueue queue = new GainQueue();
    for (int vertex = 0; vertex < side.length; vertex++) {
      if (side[vertex] == BETWEEN) {
        enqueue(vertex, 1 - target, gains, queue);
      }
    }
    IntArrayList undo = new IntArrayList();
    double best = cost();
    boolean improved = false;
    int patience = Math.min(PATIENCE, 3 * queue.size());
    for (int futile = 0; futile < patience && queue.size() > 0; ) {
      int vertex = queue.removeBest();
      if (side[vertex] != BETWEEN) {
        continue;
      }
      move(vertex, target, undo);
      for (int k = graph.start[vertex]; k < graph.start[vertex + 1]; k++) {
        if (side[graph.neighbours[k]] == 1 - target) {
          pullIn(graph.neighbours[k], gains, queue, undo);
        }
      }
      futile++;
      if (cost() < best) {
        best = cost();
        improved = true;
        futile = 0;
        undo.elementsCount = 0;
      }
    }
    for (int i = undo.size() - 2; i >= 0; i -= 2) {
      place(undo.get(i), undo.get(i + 1));
    }
    return improved;
  }

  private void pullIn(int vertex, int[] gains, GainQueue queue, IntArrayList undo) {
    int from = side[vertex];
    move(vertex, BETWEEN, undo);
    for (int k = graph.start[vertex]; k < graph.start[vertex + 1]; k++) {
      int other = graph.neighbours[k];
      if (side[other] == BETWEEN) {
        gains[other] += graph.weights[vertex];
        queue.add(other, gains[other]);
      }
    }
    enqueue(vertex, from, gains, queue);
  }

  /** The gain of a vertex is its weight, less that of the neighbours that would take its place. */
  private void enqueue(int vertex, int farSide, int[] gains, GainQueue queue) {
    int gain = graph.weights[vertex];
    for (int k = graph.start[vertex]; k < graph.start[vertex + 1]; k++) {
      gain -= side[graph.neighbours[k]] == farSide ? graph.weights[graph.neighbours[k]] : 0;
    }
    gains[vertex] = gain;
    queue.add(vertex, gain);
  }

  private void move(int vertex, int to, IntArrayList undo) {
    undo.add(vertex, side[vertex]);
    place(vertex, to);
  }

  private void place(int vertex, int to) {
    weights[side[vertex]] -= graph.weights[vertex];
    weights[to] += graph.weights[vertex];
    side[vertex] = to;
  }
}
