package org.equipath.linear.internal.ordering;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.LongIntHashMap;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.equipath.problem.Sparsity;

/** An undirected graph with weighted vertices and edges, as adjacency lists in one array. */
public final class Graph {
  public final int[] start;
  public final int[] neighbours;
  final int[] edgeWeights;
  public final int[] weights;

  private Graph(int[] start, int[] neighbours, int[] edgeWeights, int[] weights) {
    this.start = start;
    this.neighbours = neighbours;
    this.edgeWeights = edgeWeights;
    this.weights = weights;
  }

  public int size() {
    return weights.length;
  }

  /**
   * Groups the unknowns that have the same neighbours, as those of one node do. A collision of the
   * hashes would cost some fill but no correctness, since a group takes all its members' edges.
   */
  public static int[] groupAlike(Sparsity sparsity) {
    long[] hashes = new long[sparsity.size()];
    long[] keys = new SplittableRandom(1).longs(sparsity.size()).toArray();
    for (int row = 0; row < hashes.length; row++) {
      hashes[row] += keys[row];
      for (int k = sparsity.rowStart(row); k < sparsity.diagonal(row); k++) {
        hashes[row] += keys[sparsity.column(k)];
        hashes[sparsity.column(k)] += keys[row];
      }
    }
    LongIntHashMap groups = new LongIntHashMap();
    int[] groupOf = new int[hashes.length];
    for (int row = 0; row < hashes.length; row++) {
      groups.putIfAbsent(hashes[row], groups.size());
      groupOf[row] = groups.get(hashes[row]);
    }
    return groupOf;
  }

  /** Returns the graph whose vertices are the groups, weighted by their number of unknowns. */
  public static Graph of(Sparsity sparsity, int[] groupOf) {
    int count = Arrays.stream(groupOf).max().orElse(-1) + 1;
    int[][] members = members(groupOf, count);
    IntArrayList[] lists =
        Stream.generate(IntArrayList::new).limit(count).toArray(IntArrayList[]::new);
    int[] seenFrom = new int[count];
    Arrays.fill(seenFrom, -1);
    for (int group = 0; group < count; group++) {
      seenFrom[group] = group;
      for (int row : members[group]) {
        for (int k = sparsity.rowStart(row); k < sparsity.diagonal(row); k++) {
          int other = groupOf[sparsity.column(k)];
          if (seenFrom[other] != group) {
            seenFrom[other] = group;
            lists[group].add(other);
            lists[other].add(group);
          }
        }
      }
    }
    int[] start = new int[count + 1];
    IntArrayList neighbours = new IntArrayList();
    Arrays.fill(seenFrom, -1);
    for (int group = 0; group < count; group++) {
      for (int other : lists[group].toArray()) {
        if (seenFrom[other] != group) {
          seenFrom[other] = group;
          neighbours.add(other);
        }
      }
      start[group + 1] = neighbours.size();
    }
    int[] ones = new int[neighbours.size()];
    Arrays.fill(ones, 1);
    int[] weights = Arrays.stream(members).mapToInt(group -> group.length).toArray();
    return new Graph(start, neighbours.toArray(), ones, weights);
  }

  /** Inverts a map from items to groups. Items of group −1 are left out. */
  public static int[][] members(int[] groupOf, int count) {
    int[] sizes = new int[count];
    for (int group : groupOf) {
      if (group >= 0) {
        sizes[group]++;
      }
    }
    int[][] members = new int[count][];
    Arrays.setAll(members, group -> new int[sizes[group]]);
    for (int item = groupOf.length - 1; item >= 0; item--) {
      if (groupOf[item] >= 0) {
        members[groupOf[item]][--sizes[groupOf[item]]] = item;
      }
    }
    return members;
  }

  /** Merges the vertices of each group into one, and drops those of group −1. */
  Graph contract(int[] groupOf, int count) {
    // The members of each group, as a linked list in rising order.
    int[] head = new int[count];
    int[] next = new int[groupOf.length];
    Arrays.fill(head, -1);
    int mostEdges = 0;
    for (int vertex = groupOf.length - 1; vertex >= 0; vertex--) {
      if (groupOf[vertex] >= 0) {
        next[vertex] = head[groupOf[vertex]];
        head[groupOf[vertex]] = vertex;
        mostEdges += start[vertex + 1] - start[vertex];
      }
    }
    int[] newStart = new int[count + 1];
    int[] newWeights = new int[count];
    int[] newNeighbours = new int[mostEdges];
    int[] newEdgeWeights = new int[mostEdges];
    int[] slot = new int[count];
    Arrays.fill(slot, -1);
    int edges = 0;
    for (int group = 0; group < count; group++) {
      for (int vertex = head[group]; vertex >= 0; vertex = next[vertex]) {
        newWeights[group] += weights[vertex];
        for (int k = start[vertex]; k < start[vertex + 1]; k++) {
          int other = groupOf[neighbours[k]];
          if (other >= 0 && other != group) {
            if (slot[other] < newStart[group]) {
              slot[other] = edges;
              newNeighbours[edges++] = other;
            }
            newEdgeWeights[slot[other]] += edgeWeights[k];
          }
        }
      }
      newStart[group + 1] = edges;
    }
    return new Graph(newStart, newNeighbours, newEdgeWeights, newWeights);
  }
}
