package org.equipath.io.internal.deck.steps;

import com.carrotsearch.hppc.IntIntHashMap;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.equipath.analysis.internal.steps.AnalysisDefinition;
import org.equipath.analysis.internal.steps.StepDefinition;
import org.equipath.analysis.internal.steps.Task;
import org.equipath.element.internal.TangentDerivative;
import org.equipath.io.internal.deck.mesh.Axes;
import org.equipath.io.internal.deck.mesh.DeckMesh;
import org.equipath.io.internal.deck.syntax.Block;
import org.equipath.io.internal.deck.syntax.Outline;
import org.equipath.io.internal.text.DataLine;
import org.equipath.problem.internal.Vectors;
import org.equipath.problem.internal.diagnostics.Warnings;
import org.hipparchus.util.MathArrays;

/**
 * Reads *IMPERFECTION: from modes of this deck, from a step of another job, or from a table.
 *
 * @param jobs reads the deck that a FILE= names; empty if that is this deck
 */
public record ImperfectionReader(
    DeckMesh mesh, List<StepDraft> steps, Function<Block, Optional<Job>> jobs) {
  /** Another deck. */
  public record Job(AnalysisDefinition analysis, DeckMesh mesh) {}

  public void read(Outline outline) {
    for (Block block : outline.root.all("IMPERFECTION")) {
      read(block, (int) outline.steps.stream().filter(step -> step.order < block.order).count());
    }
    for (int i = 0; i < steps.size(); i++) {
      for (Block block : outline.steps.get(i).options) {
        if (block.is("IMPERFECTION")) {
          read(block, i);
        }
      }
    }
  }

  /** An imperfection counts from where it stands, but never before the step after its source. */
  private void read(Block block, int position) {
    if (block.lineList().isEmpty()) {
      throw block.error("*IMPERFECTION needs data lines: mode, amplitude");
    }
    if (!block.has("STEP") && !block.has("FILE")) {
      table(block, position);
      return;
    }
    int source = block.value("STEP").integer(0, "STEP", 1, Integer.MAX_VALUE);
    Optional<Job> job = block.has("FILE") ? jobs.apply(block) : Optional.empty();
    List<Task> theirs =
        job.map(other -> other.analysis().steps().stream().map(StepDefinition::task))
            .orElseGet(() -> steps.stream().map(step -> step.task.get()))
            .toList();
    int first = job.isPresent() ? position : Math.max(position, source);
    if (source > theirs.size()
        || first >= steps.size()
        || (job.isEmpty() && !steps.get(source - 1).isBuckling())) {
      throw block.error(
          "STEP="
              + source
              + (job.isPresent()
                  ? " must name a step of "
                      + job.get().analysis().title()
                      + ", and a step of this deck must follow"
                  : " must name a *BUCKLE step, with another step after it"));
    }
    IntUnaryOperator nodes = sources(block, job.map(Job::mesh).orElse(mesh));
    Optional<AnalysisDefinition> analysis = job.map(other -> other.analysis().upTo(source));
    for (DataLine line : block.lines()) {
      int mode =
          line.atMost(2, "mode, amplitude")
              .integer(0, "the mode", 1, Math.max(1, theirs.get(source - 1).modes()));
      steps
          .get(first)
          .imperfections
          .add(
              new StepDefinition.Imperfection(
                  line.place().toString(),
                  source,
                  mode,
                  line.number(1, "the amplitude"),
                  analysis,
                  nodes));
    }
  }

  /** Nodes are matched by their names, as in Abaqus. */
  private IntUnaryOperator sources(Block block, DeckMesh other) {
    IntIntHashMap sources = new IntIntHashMap();
    int[] nodes =
        block.has("NSET")
            ? mesh.nodes.resolve("", block.required("NSET"), block.place)
            : IntStream.range(0, mesh.nodes.count()).map(mesh.nodes::id).toArray();
    double size = TangentDerivative.size(mesh.coordinates(nodes));
    List<Integer> strays = new ArrayList<>();
    for (int node : nodes) {
      int source = mesh.nodes.idIn(other.nodes, node);
      sources.put(node, source);
      if (source == 0
          || MathArrays.distance(mesh.coordinates(node), other.coordinates(source)) > 1e-3 * size) {
        strays.add(node);
      }
    }
    if (2 * strays.size() > nodes.length) {
      throw block.error(
          "the other job has another mesh: node "
              + mesh.nodes.name(strays.get(0))
              + " and most others are missing there, or lie elsewhere");
    }
    if (!strays.isEmpty()) {
      Warnings.warn(
          "{}: {} nodes, such as {}, are missing in the other job or lie elsewhere.",
          block.place,
          strays.size(),
          mesh.nodes.name(strays.get(0)));
    }
    return sources::get;
  }

  private void table(Block block, int position) {
    if (position > 0) {
      throw block.error("an *IMPERFECTION from a table must stand before the first step");
    }
    for (DataLine line : block.lines()) {
      double[] change = line.atMost(4, "node or set, three components").vector(1);
      for (int node : mesh.nodes.resolve("", line.text(0), line.place())) {
        double[] x = mesh.coordinates(node);
        String system = block.choice("SYSTEM", "R");
        double[] before =
            system.equals("C")
                ? new double[] {
                  Math.hypot(x[0], x[1]), Math.toDegrees(Math.atan2(x[1], x[0])), x[2]
                }
                : x;
        mesh.place(node, Axes.cartesian(system, Vectors.plus(before, 1, change)));
      }
    }
  }
}
