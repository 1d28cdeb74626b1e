package org.equipath.linear.internal.multifrontal;

import java.util.concurrent.ForkJoinTask;

/** Visits the fronts of a tree, with independent subtrees in parallel. */
final class TreeWalk {
  /** Works on the fronts from first to last, which are whole subtrees or a chain. */
  interface Action {
    void on(int first, int last);
  }

  private final AssemblyTree tree;
  private final double taskWork;

  /** Takes the least number of operations for which a subtree is worth splitting. */
  TreeWalk(AssemblyTree tree, double leastWork) {
    this.tree = tree;
    taskWork =
        Math.max(leastWork, tree.work() / (8.0 * Runtime.getRuntime().availableProcessors()));
  }

  /** Visits children before their parents, or else after them. */
  void visit(boolean upward, Action action) {
    if (tree.work() <= taskWork) {
      action.on(0, tree.variables.length - 1);
    } else {
      subtrees(tree.roots, upward, action);
    }
  }

  private void subtrees(int[] tops, boolean upward, Action action) {
    ForkJoinTask<?>[] tasks = new ForkJoinTask<?>[tops.length];
    for (int k = 0; k < tops.length; k++) {
      int top = tops[k];
      tasks[k] = ForkJoinTask.adapt(() -> subtree(top, upward, action));
    }
    ForkJoinTask.invokeAll(tasks);
  }

  private void subtree(int top, boolean upward, Action action) {
    if (tree.subtreeWork[top] <= taskWork) {
      action.on(tree.subtreeStart[top], top);
      return;
    }
    // A chain of only children is walked in a loop, to keep the stack shallow.
    int bottom = top;
    while (tree.children[bottom].length == 1) {
      bottom--;
    }
    if (upward) {
      subtrees(tree.children[bottom], true, action);
    }
    action.on(bottom, top);
    if (!upward) {
      subtrees(tree.children[bottom], false, action);
    }
  }
}
