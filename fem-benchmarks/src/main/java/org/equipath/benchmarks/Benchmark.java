package org.equipath.benchmarks;

import org.equipath.benchmarks.internal.paper.Example;
import org.equipath.benchmarks.internal.compare.Trial;
import org.equipath.benchmarks.internal.paper.Verifier;
import java.util.List;
import java.util.stream.Stream;
import org.equipath.linear.LinearSolver;
import org.equipath.model.Dof;
import org.equipath.model.Model;
import org.equipath.path.PathTracer;

/** A model with reference values. Implemented by Equipath only. */
public interface Benchmark {
  /** Returns the twelve runs of the paper's seven examples, on the paper's meshes. */
  static List<Benchmark> paper() {
    return Example.all().stream().<Benchmark>map(Verifier::new).toList();
  }

  /** Returns the paper's runs, then the published benchmarks for shells and space beams. */
  static List<Benchmark> all() {
    return Stream.concat(paper().stream(), Trial.all().stream()).toList();
  }

  /** Returns the name, such as {@code lee-frame}. */
  String name();

  /**
   * Returns the section of the paper, such as {@code 3.3}, or else {@code shells} or {@code beams}.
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
   * @param method a tracer without ends, such as {@link PathTracer#auto()}
   */
  Verification verify(PathTracer method);
}
