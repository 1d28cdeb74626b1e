package org.equipath.linear.internal.multifrontal;

import java.util.Arrays;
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
  private static final double[] NONE = new double[0];

  private final AssemblyTree tree;

  private final TreeWalk factoring;
  private final TreeWalk solving;
  private final Triangles triangles = new Triangles();
  private final FrontFactor[] factors;

  /** The lower triangle that each front passes on, until its parent takes it. */
  private final double[][] updates;

  private final BufferPool<Front> fronts;
  private final double[] scale;
  private final double[] scaled;
  private double[] values = NONE;

  /** Analyses a pattern, and picks the dense kernels by the number of operations ahead. */
  public Multifrontal(Sparsity sparsity, DoubleFunction<Blas> kernels) {
    // Loading OpenBLAS takes about as long as the analysis, and such a matrix will need it.
    if (sparsity.entries() > SURELY_NATIVE_ENTRIES) {
      ForkJoinTask.adapt(() -> kernels.apply(Double.POSITIVE_INFINITY)).fork();
    }
    tree = new AssemblyTree(sparsity);
    Blas blas = kernels.apply(tree.work());
    fronts = new BufferPool<>(() -> new Front(blas));
    Footprint.requireHeap(tree.bytesToFactor());
    factoring = new TreeWalk(tree, 2e6);
    solving = new TreeWalk(tree, 3e7);
    factors =
        Stream.generate(FrontFactor::new).limit(tree.variables.length).toArray(FrontFactor[]::new);
    updates = new double[factors.length][];
    scale = new double[sparsity.size()];
    scaled = new double[scale.length];
    LOG.debug(
        "{} equations, {} factor entries, {} operations, {} kernels",
        sparsity.size(),
        tree.factorEntries(),
        (long) tree.work(),
        blas);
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
    if (matrix.sparsity().entries() != tree.entryRow.length) {
      throw new IllegalArgumentException("the matrix does not have the pattern that was analysed");
    }
    values = matrix.symmetricPart();
    double[] scaleOfUnknown = Scaling.of(matrix);
    for (int variable = 0; variable < scale.length; variable++) {
      scale[variable] = scaleOfUnknown[tree.unknownOfVariable[variable]];
    }
    factoring.visit(true, this::factorRange);
    for (int root : tree.roots) {
      if (factors[root].pivots < factors[root].variables.length) {
        throw new ArithmeticException("the matrix has entries that are not finite");
      }
    }
  }

  private void factorRange(int first, int last) {
    Front front = fronts.take();
    for (int f = first; f <= last; f++) {
      assemble(f, front);
      front.eliminate();
      factors[f].copyFrom(front);
      updates[f] = triangles.take(front.size - front.eliminated);
      front.writeUpdate(updates[f]);
      for (int child : tree.children[f]) {
        passOn(child, front, updates[f]);
      }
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
      column[shift + row] = values[tree.entrySource[k]] * columnScale * scale[variables[row]];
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
    for (double[] x : rightHandSides) {
      solveOne(x);
    }
  }

  private void solveOne(double[] x) {
    for (int variable = 0; variable < scale.length; variable++) {
      scaled[variable] = x[tree.unknownOfVariable[variable]] * scale[variable];
    }
    solving.visit(true, this::forward);
    solving.visit(false, this::backward);
    for (int variable = 0; variable < scale.length; variable++) {
      x[tree.unknownOfVariable[variable]] = scaled[variable] * scale[variable];
    }
  }

  private void forward(int first, int last) {
    for (int f = first; f <= last; f++) {
      factors[f].forward(scaled, tree.children[f], factors);
    }
  }

  private void backward(int first, int last) {
    for (int f = last; f >= first; f--) {
      factors[f].backward(scaled);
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
