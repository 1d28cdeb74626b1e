package org.equipath.benchmarks;

import java.util.List;
import java.util.stream.Stream;
import org.equipath.benchmarks.internal.beams.Beams;
import org.equipath.benchmarks.internal.decks.DeckCase;
import org.equipath.benchmarks.internal.diagrams.DiagramCase;
import org.equipath.benchmarks.internal.paper.Example;
import org.equipath.benchmarks.internal.shells.Shells;
import org.equipath.benchmarks.internal.suite.Selection;
import org.equipath.io.InputException;
import org.equipath.linear.LinearSolver;
import org.equipath.model.Dof;
import org.equipath.model.Model;
import org.equipath.path.PathTracer;

/** A model with reference values. {@link #define} makes one with references of your own. */
public interface Benchmark {
  /** Returns the twelve runs of the paper's seven examples, on the paper's meshes. */
  static List<Benchmark> paper() {
    return List.copyOf(Example.all());
  }

  /** Returns the paper's runs, then those for shells, beams, collapse, laminates and heat. */
  static List<Benchmark> all() {
    return Stream.of(paper(), Shells.all(), Beams.all(), DeckCase.all(), DiagramCase.all())
        .<Benchmark>flatMap(List::stream)
        .toList();
  }

  /**
   * Returns those of {@link #all} that answer to any of these names: of a run, of an example such
   * as {@code plane-truss}, of a group, or {@code all}.
   *
   * @throws InputException if a name fits none
   */
  static List<Benchmark> named(List<String> names) {
    return Selection.named(all(), names);
  }

  /** Begins a benchmark of your own. */
  static BenchmarkBuilder define(String name, Model model) {
    return new BenchmarkBuilder(name, model);
  }

  /** Returns the name, such as {@code lee-frame}. */
  String name();

  /**
   * Returns the section of the paper, such as {@code 3.3}, or else a subject, such as {@code
   * shells}.
   */
  String group();

  /** Builds the model. */
  Model model();

  /** Returns the DOFs that the references speak of. */
  List<Dof> monitors();

  /** Checks a run of the paper by its method, counts included, and any other by the default. */
  default Verification verify() {
    return verify(LinearSolver.builtin());
  }

  /** Does the same with another linear solver. */
  Verification verify(LinearSolver solver);

  /**
   * Traces the model as far as the references go, and compares path and critical points.
   *
   * @param method a tracer without ends, such as {@link PathTracer#auto()}. It is made to locate
   *     critical points.
   */
  Verification verify(PathTracer method);
}
