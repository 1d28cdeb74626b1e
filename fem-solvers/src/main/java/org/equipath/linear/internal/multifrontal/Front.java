package org.equipath.linear.internal.multifrontal;

import java.util.Arrays;
import org.equipath.linear.internal.dense.Blas;

/**
 * A dense symmetric matrix whose leading variables are eliminated, A = L D Lᵀ + update.
 *
 * <p>D has 1 × 1 and 2 × 2 blocks, chosen by Duff and Reid's threshold test. Variables that offer
 * no stable pivot are left to the parent. Each column is an array of its own, indexed by row,
 * because the JIT compiler vectorises only loops that use the same index in all arrays.
 */
final class Front {
  /**
   * A pivot must reach this share of the largest entry in its column, which bounds the entries of L
   * by 100. It is the usual value in Duff and Reid's test.
   */
  private static final double THRESHOLD = 0.01;

  /** What a zero pivot becomes, in a matrix scaled to entries of at most 1. */
  static final double TINY = 1e-17;

  /** Without pivoting, entries may grow by this factor, which leaves eleven of sixteen digits. */
  private static final double UNPIVOTED_GROWTH = 1e5;

  /** The most columns that are factored at once without pivoting. */
  private static final int PANEL = 256;

  /** Below this many operations, a front does not repay the copying into a {@link Panel}. */
  private static final int PANEL_WORK = 20_000;

  /**
   * With pivoting, the other candidates are updated after each block of this many pivots. A front
   * of more than {@link #LARGE} rows takes larger blocks. These sizes bear on the speed alone.
   */
  private static final int BLOCK = 24;

  private static final int LARGE_BLOCK = 64;
  private static final int LARGE = 1200;

  double[][] columns = new double[0][];
  int[] variables = new int[0];
  int size;
  int eliminated;

  /** D: its diagonal, and for a 2 × 2 block the other pivot and the entry between the two. */
  double[] diagonal = new double[0];

  double[] offDiagonal = new double[0];
  int[] partner = new int[0];

  private final Panel panel;
  private final FrontUpdate update;

  /** The one or two columns that are tried as a pivot. Between pivots they serve as scratch. */
  private double[] first = new double[0];

  private double[] second = new double[0];
  private double[] roots = new double[0];

  /** The leading variables, which alone may be eliminated and alone have columns. */
  int candidates;

  /** Where each candidate stood before pivoting. */
  private int[] origins = new int[0];

  /** The pivots from here on have not yet been applied to the candidate columns. */
  private int pending;

  /** Whether all pivots were taken in one panel. */
  private boolean isPacked;

  Front(Blas blas) {
    panel = new Panel(blas);
    update = new FrontUpdate(this, blas, panel);
  }

  /** Makes this a zero matrix, whose first {@code fullySummed} variables are the candidates. */
  void reset(int newSize, int fullySummed) {
    if (newSize > variables.length) {
      int capacity = newSize + newSize / 8;
      variables = new int[capacity];
      origins = new int[capacity];
      diagonal = new double[capacity];
      offDiagonal = new double[capacity];
      partner = new int[capacity];
      first = new double[capacity];
      second = new double[capacity];
      roots = new double[capacity];
      columns = Arrays.copyOf(columns, capacity);
    }
    size = newSize;
    candidates = fullySummed;
    for (int j = 0; j < candidates; j++) {
      origins[j] = j;
      if (columns[j] == null || columns[j].length < size) {
        columns[j] = new double[size + size / 8];
      } else {
        Arrays.fill(columns[j], j, size, 0);
      }
    }
  }

  /** Eliminates as many of the candidates as is stable. */
  void eliminate() {
    eliminated = 0;
    isPacked = false;
    update.across = panel;
    int panels =
        (double) size * size * candidates < PANEL_WORK ? 0 : (candidates + PANEL - 1) / PANEL;
    for (int k = 1; k <= panels && takePanel(candidates * k / panels); k++) {
      isPacked = panels == 1;
    }
    pending = eliminated;
    int block = size > LARGE ? LARGE_BLOCK : BLOCK;
    for (int before = -1; before < eliminated; ) {
      before = eliminated;
      for (int j = eliminated; j < candidates; j = Math.max(j + 1, eliminated)) {
        tryPivot(j);
        if (eliminated - pending >= block) {
          applyPending();
        }
      }
    }
    applyPending();
  }

  /**
   * Eliminates the candidates up to an end without pivoting, if they are positive definite and the
   * result is stable. If not, it returns false and leaves the front as it was.
   */
  private boolean takePanel(int end) {
    int from = eliminated;
    fillPanel(end);
    if (!panel.factor(end - from) || !(growth(from, end) * THRESHOLD <= 1)) {
      return false;
    }
    takeColumns(end);
    for (int j = from; j < end; j++) {
      diagonal[j] *= roots[j];
    }
    update.applyPanel(from);
    return true;
  }

  private void fillPanel(int end) {
    panel.reset(size - eliminated, end - eliminated);
    for (int j = eliminated; j < end; j++) {
      panel.set(j - eliminated, j - eliminated, columns[j], j);
    }
  }

  /**
   * Takes the factor from the panel. It is scaled to a unit diagonal; the roots keep the old one.
   */
  private void takeColumns(int end) {
    int from = eliminated;
    for (int j = from; j < end; j++) {
      panel.get(j - from, j - from, columns[j], j);
      roots[j] = columns[j][j];
      takeSingle(j, columns[j]);
    }
  }

  /**
   * Eliminates all candidates of an unsymmetric front, A = L D Mᵀ. This holds its lower triangle
   * and receives L, and the mirror likewise for Aᵀ and M. There is no pivoting, so it returns
   * whether that was stable.
   */
  boolean eliminateWith(Front mirror) {
    eliminated = 0;
    mirror.eliminated = 0;
    update.across = mirror.panel;
    mirror.update.across = panel;
    int panels = (candidates + PANEL - 1) / PANEL;
    for (int k = 1; k <= panels; k++) {
      int from = eliminated;
      int end = candidates * k / panels;
      fillPanel(end);
      mirror.fillPanel(end);
      if (!panel.factorWith(mirror.panel, end - from)
          || !(Math.max(growth(from, end), mirror.growth(from, end)) <= UNPIVOTED_GROWTH)) {
        return false;
      }
      takeColumns(end);
      mirror.takeColumns(end);
      for (int j = from; j < end; j++) {
        diagonal[j] *= mirror.roots[j];
        mirror.diagonal[j] = diagonal[j];
      }
      update.applyPanel(from);
      mirror.update.applyPanel(from);
    }
    isPacked = panels == 1;
    return true;
  }

  void writeUpdates(Front mirror, double[] triangle, double[] mirrored) {
    update.writeWith(mirror.update, triangle, mirrored, isPacked, first);
  }

  /** Returns the most that the panel takes from a diagonal entry: at most 1 if all is definite. */
  private double growth(int from, int end) {
    Arrays.fill(second, from, size, 0);
    for (int j = from; j < end; j++) {
      panel.get(j - from, j - from, first, j);
      addSquares(first, second, j, size);
    }
    double growth = 0;
    for (int i = from; i < size; i++) {
      growth = Math.max(growth, second[i]);
    }
    return growth;
  }

  private static void addSquares(double[] values, double[] sums, int from, int to) {
    for (int i = from; i < to; i++) {
      sums[i] += values[i] * values[i];
    }
  }

  /** Returns the index that row 0 of column j would have in the update. */
  int originInUpdate(int j) {
    return Triangles.origin(j - eliminated, size - eliminated) - eliminated;
  }

  /** Writes what this front passes on: the delayed columns, and −L D Lᵀ beyond the candidates. */
  void writeUpdate(double[] triangle) {
    for (int j = eliminated; j < candidates; j++) {
      System.arraycopy(columns[j], j, triangle, originInUpdate(j) + j, size - j);
    }
    update.write(triangle, isPacked, first);
  }

  /** Maps row numbers from before pivoting to those after it. */
  void followPivoting(int[] places) {
    int[] now = new int[candidates];
    for (int j = 0; j < candidates; j++) {
      now[origins[j]] = j;
    }
    for (int i = 0; i < places.length && places[i] < candidates; i++) {
      places[i] = now[places[i]];
    }
  }

  private void applyPending() {
    update.apply(pending, first);
    pending = eliminated;
  }

  /**
   * Takes the first of these that passes the threshold test: j alone, the candidate r that is most
   * strongly coupled to j, or both as a 2 × 2 block. If none does, it takes nothing.
   */
  private void tryPivot(int j) {
    load(j, first);
    if (!(Math.abs(first[j]) < THRESHOLD * largest(first, j, j))) {
      takeSingle(j, first);
      return;
    }
    int r = j;
    for (int i = eliminated; i < candidates; i++) {
      r = i != j && (r == j || Math.abs(first[i]) > Math.abs(first[r])) ? i : r;
    }
    if (r == j || first[r] == 0) {
      return;
    }
    load(r, second);
    double determinant = Math.abs(first[j] * second[r] - first[r] * first[r]);
    double restOfFirst = largest(first, j, r);
    double restOfSecond = largest(second, j, r);
    double coupling = Math.abs(first[r]);
    double growth =
        Math.max(
            Math.abs(second[r]) * restOfFirst + coupling * restOfSecond,
            coupling * restOfFirst + Math.abs(first[j]) * restOfSecond);
    if (Math.abs(second[r]) >= THRESHOLD * Math.max(restOfSecond, coupling)) {
      takeSingle(r, second);
    } else if (determinant > THRESHOLD * Math.max(growth, coupling * coupling)) {
      takePair(j, r);
    }
  }

  /** Copies the current state of column j, from the first row not yet eliminated. */
  private void load(int j, double[] target) {
    for (int i = eliminated; i < j; i++) {
      target[i] = columns[i][j];
    }
    System.arraycopy(columns[j], j, target, j, size - j);
    subtractPivots(pending, eliminated, j, target, eliminated);
  }

  /** Subtracts from column j, held in {@code target}, the share of a range of pivots. */
  void subtractPivots(int from, int to, int j, double[] target, int firstRow) {
    int end = size;
    int t = from;
    for (; t + 4 <= to; t += 4) {
      double[] a = columns[t];
      double[] b = columns[t + 1];
      double[] c = columns[t + 2];
      double[] d = columns[t + 3];
      double wa = weighted(t, j);
      double wb = weighted(t + 1, j);
      double wc = weighted(t + 2, j);
      double wd = weighted(t + 3, j);
      for (int i = firstRow; i < end; i++) {
        target[i] -= (a[i] * wa + b[i] * wb) + (c[i] * wc + d[i] * wd);
      }
    }
    for (; t < to; t++) {
      double[] a = columns[t];
      double wa = weighted(t, j);
      for (int i = firstRow; i < end; i++) {
        target[i] -= a[i] * wa;
      }
    }
  }

  /** Returns (L D)[row][pivot]. */
  private double weighted(int pivot, int row) {
    return columns[pivot][row] * diagonal[pivot]
        + columns[partner[pivot]][row] * offDiagonal[pivot];
  }

  private double largest(double[] column, int skipped, int alsoSkipped) {
    double largest = 0;
    for (int i = eliminated; i < size; i++) {
      double value = Math.abs(column[i]);
      if (value > largest && i != skipped && i != alsoSkipped) {
        largest = value;
      }
    }
    return largest;
  }

  private void takeSingle(int j, double[] column) {
    int k = eliminated;
    swap(k, j);
    diagonal[k] = Math.abs(column[k]) < TINY ? TINY : column[k];
    offDiagonal[k] = 0;
    partner[k] = k;
    double inverse = 1 / diagonal[k];
    double[] factor = columns[k];
    int end = size;
    for (int i = k + 1; i < end; i++) {
      factor[i] = column[i] * inverse;
    }
    eliminated++;
  }

  private void takePair(int j, int r) {
    int k = eliminated;
    swap(k, j);
    swap(k + 1, r == k ? j : r);
    double a = first[k];
    double b = first[k + 1];
    double c = second[k + 1];
    double inverse = 1 / (a * c - b * b);
    for (int i = k + 2; i < size; i++) {
      columns[k][i] = (c * first[i] - b * second[i]) * inverse;
      columns[k + 1][i] = (a * second[i] - b * first[i]) * inverse;
    }
    columns[k][k + 1] = 0;
    diagonal[k] = a;
    diagonal[k + 1] = c;
    offDiagonal[k] = b;
    offDiagonal[k + 1] = b;
    partner[k] = k + 1;
    partner[k + 1] = k;
    eliminated += 2;
  }

  /** Exchanges the variables low ≤ high, in the lower triangle and in the two loaded columns. */
  private void swap(int low, int high) {
    if (low == high) {
      return;
    }
    for (int t = 0; t < low; t++) {
      exchange(columns[t], low, columns[t], high);
    }
    exchange(columns[low], low, columns[high], high);
    for (int i = low + 1; i < high; i++) {
      exchange(columns[low], i, columns[i], high);
    }
    for (int i = high + 1; i < size; i++) {
      exchange(columns[low], i, columns[high], i);
    }
    exchange(first, low, first, high);
    exchange(second, low, second, high);
    exchange(variables, low, high);
    exchange(origins, low, high);
  }

  private static void exchange(int[] a, int i, int j) {
    int kept = a[i];
    a[i] = a[j];
    a[j] = kept;
  }

  private static void exchange(double[] a, int i, double[] b, int j) {
    double kept = a[i];
    a[i] = b[j];
    b[j] = kept;
  }
}
