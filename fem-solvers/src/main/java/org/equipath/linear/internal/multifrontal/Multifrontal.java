package org.equipath.linear.internal.multifrontal;

import java.util.Arrays;
import java.util.Collections;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.concurrent.ForkJoinTask;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.equipath.linear.Factorization;
import org.equipath.linear.LinearSolver;
import org.equipath.linear.internal.dense.Blas;
import org.equipath.problem.Sparsity;
import org.equipath.problem.Tangent;
import org.equipath.problem.internal.BufferPool;
import org.equipath.problem.internal.Tasks;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The multifrontal LDLᵀ factorization of Duff and Reid.
 *
 * <p>Each front sums its matrix entries and its children's updates, eliminates what it can, and
 * passes the rest up the tree. Independent subtrees run in parallel.
 */
public final class Multifrontal implements Factorization {
  public static final LinearSolver SOLVER = sparsity -> new Multifrontal(sparsity, Blas::forWork);

  private static final Logger LOG = LoggerFactory.getLogger(Multifrontal.class);
  private static final int SURELY_NATIVE_ENTRIES = 300_000;
  private static final int COLUMNS_OF_A_TASK = 400;
  private static final int SLAB = 1 << 26;
  private static final double[] NONE = new double[0];

  /**
   * The analysis of each pattern that is still in use. The next step of an analysis, a branch and a
   * search for first yield mostly have an equal pattern, and need no ordering of their own.
   */
  private static final Map<Sparsity, AssemblyTree> TREES =
      Collections.synchronizedMap(new WeakHashMap<>());

  private final AssemblyTree tree;

  private final TreeWalk factoring;
  private final TreeWalk solving;
  private final Triangles triangles = new Triangles();
  private final FrontFactor[] factors;

  /** The lower triangle that each front passes on, until its parent takes it. */
  private final double[][] updates;

  private final BufferPool<Front> fronts;
  private final double[] scale;
  private double[] scaled = NONE;
  private double[] values = NONE;

  /** The skew part, and the sign that it has in this triangle. */
  private double[] skew = NONE;

  private int skewSign;

  private final Blas blas;

  /** The upper factor of an unsymmetric matrix is the lower one of its transpose. */
  private @Nullable Multifrontal transposed;

  private Multifrontal upper = this;
  private @Nullable Multifrontal spare;
  private volatile boolean needsPivoting;

  /** Analyses a pattern, and picks the dense kernels by the number of operations ahead. */
  public Multifrontal(Sparsity sparsity, DoubleFunction<Blas> kernels) {
    this(analyzed(sparsity, kernels), kernels);
    LOG.debug(
        "{} equations, {} factor entries, {} operations, {} kernels",
        sparsity.size(),
        tree.factorEntries(),
        (long) tree.work(),
        blas);
  }

  private static AssemblyTree analyzed(Sparsity sparsity, DoubleFunction<Blas> kernels) {
    // Loading OpenBLAS takes about as long as the analysis, and such a matrix will need it.
    if (sparsity.entries() > SURELY_NATIVE_ENTRIES) {
      ForkJoinTask.adapt(() -> kernels.apply(Double.POSITIVE_INFINITY)).fork();
    }
    AssemblyTree known = TREES.get(sparsity);
    AssemblyTree tree = known != null ? known : new AssemblyTree(sparsity);
    // The entry is to live as long as the newest of the equal patterns.
    TREES.remove(sparsity);
    TREES.put(sparsity, tree);
    return tree;
  }

  /** Returns room for other factors on the same tree. It is the same at each call. */
  public Multifrontal spare() {
    if (spare == null) {
      spare = twin();
    }
    return spare;
  }

  /**
   * Large arrays go straight to the old part of the heap. Small ones would be copied there twice.
   */
  private void allocate() {
    for (int first = 0, end = 0; first < factors.length; first = end) {
      long size = 0;
      for (; end < factors.length && size < SLAB; end++) {
        size += tree.entriesBelowDiagonal(end);
      }
      double[] slab = new double[Math.toIntExact(size)];
      for (int f = first, offset = 0; f < end; offset += tree.entriesBelowDiagonal(f++)) {
        factors[f].storeIn(slab, offset, tree.entriesBelowDiagonal(f));
      }
    }
  }

  private Multifrontal twin() {
    return new Multifrontal(tree, work -> blas);
  }

  private Multifrontal(AssemblyTree tree, DoubleFunction<Blas> kernels) {
    this.tree = tree;
    Blas chosen = kernels.apply(tree.work());
    blas = chosen;
    fronts = new BufferPool<>(() -> new Front(chosen));
    Footprint.requireHeap(tree.bytesToFactor());
    factoring = new TreeWalk(tree, 2e6);
    solving = new TreeWalk(tree, 3e7);
    factors =
        Stream.generate(FrontFactor::new).limit(tree.variables.length).toArray(FrontFactor[]::new);
    updates = new double[factors.length][];
    allocate();
    scale = new double[tree.unknownOfVariable.length];
  }

  /** Returns where each unknown stands in the fill-reducing order. */
  public static int[] ranks(Sparsity sparsity) {
    int[] order = new AssemblyTree(sparsity).unknownOfVariable;
    int[] ranks = new int[order.length];
    for (int i = 0; i < order.length; i++) {
      ranks[order[i]] = i;
    }
    return ranks;
  }

  public static double bytesToFactor(Sparsity sparsity) {
    return new AssemblyTree(sparsity).bytesToFactor();
  }

  public long factorEntries() {
    return tree.factorEntries();
  }

  @Override
  public void factor(Tangent matrix) {
    load(matrix, 0, Scaling.of(matrix));
    upper = this;
    factoring.visit(true, this::factorRange);
    for (int root : tree.roots) {
      if (factors[root].pivots < factors[root].variables.length) {
        throw new ArithmeticException("the matrix has entries that are not finite");
      }
    }
  }

  /**
   * Factors the whole of an unsymmetric matrix as L D Mᵀ, and returns whether that was stable
   * without pivoting. The negative pivots then count as negative eigenvalues.
   */
  public boolean factorWhole(Tangent matrix) {
    Multifrontal mirror = transposed == null ? twin() : transposed;
    transposed = mirror;
    upper = mirror;
    double[] scaleOfUnknown = Scaling.of(matrix);
    load(matrix, 1, scaleOfUnknown);
    mirror.load(matrix, -1, scaleOfUnknown);
    needsPivoting = false;
    factoring.visit(true, (first, last) -> factorRangeWith(mirror, first, last));
    return !needsPivoting;
  }

  private void factorRangeWith(Multifrontal mirror, int first, int last) {
    Front front = fronts.take();
    Front other = fronts.take();
    for (int f = first; f <= last && !needsPivoting; f++) {
      assemble(f, front);
      mirror.assemble(f, other);
      if (!front.eliminateWith(other)) {
        needsPivoting = true;
        break;
      }
      keep(f, front);
      mirror.keep(f, other);
      front.writeUpdates(other, updates[f], mirror.updates[f]);
      passOn(f, front);
      mirror.passOn(f, other);
    }
    fronts.giveBack(front);
    fronts.giveBack(other);
  }

  private void keep(int f, Front front) {
    factors[f].copyFrom(front);
    updates[f] = triangles.take(front.size - front.eliminated);
  }

  private void passOn(int f, Front front) {
    for (int child : tree.children[f]) {
      passOn(child, front, updates[f]);
    }
  }

  private void load(Tangent matrix, int sign, double[] scaleOfUnknown) {
    skewSign = sign;
    skew = sign == 0 ? NONE : matrix.skewPart();
    if (matrix.sparsity().entries() != tree.entryRow.length) {
      throw new IllegalArgumentException("the matrix does not have the pattern that was analysed");
    }
    values = matrix.symmetricPart();
    for (int variable = 0; variable < scale.length; variable++) {
      scale[variable] = scaleOfUnknown[tree.unknownOfVariable[variable]];
    }
  }

  private void factorRange(int first, int last) {
    Front front = fronts.take();
    for (int f = first; f <= last; f++) {
      assemble(f, front);
      front.eliminate();
      keep(f, front);
      front.writeUpdate(updates[f]);
      passOn(f, front);
    }
    fronts.giveBack(front);
  }

  /**
   * Fills the columns to eliminate. A front starts with the variables that its children delayed.
   */
  private void assemble(int f, Front front) {
    int delayed = 0;
    for (int child : tree.children[f]) {
      delayed += delayedBy(child);
    }
    int[] own = tree.variables[f];
    front.reset(delayed + own.length, delayed + tree.pivots(f));
    System.arraycopy(own, 0, front.variables, delayed, own.length);
    for (int j = 0; j < tree.pivots(f); j++) {
      addEntries(own, j, front.columns[delayed + j], delayed);
    }
    int nextDelayed = 0;
    for (int child : tree.children[f]) {
      int count = delayedBy(child);
      int[] places = factors[child].places;
      System.arraycopy(
          factors[child].variables, factors[child].pivots, front.variables, nextDelayed, count);
      for (int i = 0; i < places.length; i++) {
        places[i] = i < count ? nextDelayed + i : delayed + tree.placeInParent[child][i - count];
      }
      nextDelayed += count;
      for (int j = 0; j < places.length && places[j] < front.candidates; j++) {
        addColumn(updates[child], j, places, front.columns[places[j]], 0);
      }
    }
  }

  private void addEntries(int[] variables, int j, double[] column, int shift) {
    double columnScale = scale[variables[j]];
    for (int k = tree.entryStart[variables[j]]; k < tree.entryStart[variables[j] + 1]; k++) {
      int row = tree.entryRow[k];
      double value = values[tree.entrySource[k]];
      if (skewSign != 0) {
        value +=
            skewSign
                * Integer.signum(
                    tree.unknownOfVariable[variables[row]] - tree.unknownOfVariable[variables[j]])
                * skew[tree.entrySource[k]];
      }
      column[shift + row] = value * columnScale * scale[variables[row]];
    }
  }

  /** Adds the rest of a child's update straight to its parent's, and notes where its rows went. */
  private void passOn(int child, Front front, double[] update) {
    int[] places = factors[child].places;
    double[] source = updates[child];
    int tasks = 1 + places.length / COLUMNS_OF_A_TASK;
    Tasks.run(
        tasks,
        task -> {
          for (int j = task; j < places.length; j += tasks) {
            if (places[j] >= front.candidates) {
              addColumn(source, j, places, update, front.originInUpdate(places[j]));
            }
          }
        });
    triangles.recycle(source);
    updates[child] = NONE;
    front.followPivoting(places);
  }

  private static void addColumn(double[] update, int j, int[] places, double[] target, int origin) {
    int source = Triangles.origin(j, places.length);
    for (int i = j; i < places.length; i++) {
      target[origin + places[i]] += update[source + i];
    }
  }

  private int delayedBy(int f) {
    return factors[f].variables.length - factors[f].pivots - tree.placeInParent[f].length;
  }

  @Override
  public void solve(double[]... rightHandSides) {
    for (int first = 0; first < rightHandSides.length; ) {
      int width = rightHandSides.length - first > 1 ? FrontFactor.WIDE : 1;
      solve(
          Arrays.copyOfRange(rightHandSides, first, Math.min(rightHandSides.length, first + width)),
          width);
      first += width;
    }
  }

  /** The right-hand sides are interleaved, so that they share one pass through the factors. */
  private void solve(double[][] sides, int width) {
    if (scaled.length < width * scale.length) {
      scaled = new double[width * scale.length];
    }
    double[] y = scaled;
    for (int r = 0; r < width; r++) {
      double[] x = sides[r % sides.length];
      for (int variable = 0; variable < scale.length; variable++) {
        y[width * variable + r] = x[tree.unknownOfVariable[variable]] * scale[variable];
      }
    }
    solving.visit(
        true,
        (first, last) -> {
          for (int f = first; f <= last; f++) {
            factors[f].forward(y, width, tree.children[f], factors);
          }
        });
    solving.visit(
        false,
        (first, last) -> {
          for (int f = last; f >= first; f--) {
            upper.factors[f].backward(y, width);
          }
        });
    for (int r = 0; r < sides.length; r++) {
      double[] x = sides[r];
      for (int variable = 0; variable < scale.length; variable++) {
        x[tree.unknownOfVariable[variable]] = y[width * variable + r] * scale[variable];
      }
    }
  }

  @Override
  public int negativeEigenvalues() {
    return Arrays.stream(factors).mapToInt(factor -> factor.negativePivots).sum();
  }

  @Override
  public double logDeterminant() {
    return Arrays.stream(factors).mapToDouble(factor -> factor.logDeterminant).sum()
        - 2 * Arrays.stream(scale).map(Math::log).sum();
  }
}
