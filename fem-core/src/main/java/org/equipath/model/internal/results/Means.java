package org.equipath.model.internal.results;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;

/** Named results at nodes or at elements. Each is the mean of what was added there, or zero. */
public final class Means {
  /** Two materials may give one name to results of different sizes. */
  private record Key(String name, int components) {}

  private record Sums(double[] values, int[] counts) {}

  private final int places;
  private final Map<Key, Sums> sums = new ConcurrentHashMap<>();

  Means(int places) {
    this.places = places;
  }

  /** Several threads may add at once, to different places. */
  void add(String name, int place, double... row) {
    Key key = new Key(name, row.length);
    Sums known = sums.get(key);
    Sums mean =
        known != null
            ? known
            : sums.computeIfAbsent(
                key, unused -> new Sums(new double[places * row.length], new int[places]));
    int count = ++mean.counts[place];
    for (int k = 0; k < row.length; k++) {
      mean.values[place * row.length + k] += (row[k] - mean.values[place * row.length + k]) / count;
    }
  }

  /**
   * Returns each result with the components of each place in turn. If results of different sizes
   * share a name, the one at the first place keeps it, and the others get their size as a suffix.
   */
  public Map<String, double[]> arrays() {
    Map<String, double[]> arrays = new TreeMap<>();
    sums.entrySet().stream()
        .sorted(
            Comparator.comparingLong(
                entry ->
                    Arrays.stream(entry.getValue().counts).takeWhile(count -> count == 0).count()))
        .forEach(
            entry -> {
              Key key = entry.getKey();
              arrays.put(
                  arrays.containsKey(key.name) ? key.name + "_" + key.components : key.name,
                  entry.getValue().values);
            });
    return arrays;
  }
}
