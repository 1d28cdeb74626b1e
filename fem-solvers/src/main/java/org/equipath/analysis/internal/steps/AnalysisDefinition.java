package org.equipath.analysis.internal.steps;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.equipath.analysis.Method;
import org.equipath.model.Dof;
import org.equipath.model.ModelBuilder;

/**
 * A structure and the steps to put it through.
 *
 * @param monitors the DOFs that the input asks to monitor
 * @param digest tells one input from another, so that a checkpoint fits; empty without a deck
 * @param warnings those from reading the input
 * @param dialect the program by whose rules a deck was read
 */
public record AnalysisDefinition(
    String title,
    Structure structure,
    List<StepDefinition> steps,
    List<Dof> monitors,
    Method defaultMethod,
    Optional<Supplier<String>> digest,
    List<String> warnings,
    Optional<String> dialect) {

  /** Returns the analysis of a structure that comes from no deck. */
  public static AnalysisDefinition of(
      String title, ModelBuilder structure, List<StepDefinition> steps) {
    return new AnalysisDefinition(
        title,
        new BuiltStructure(structure),
        steps,
        List.of(),
        Method.AUTO,
        Optional.empty(),
        List.of(),
        Optional.empty());
  }

  /** Returns this analysis without the steps after one. */
  public AnalysisDefinition upTo(int step) {
    return with(steps.subList(0, step));
  }

  /**
   * Returns this analysis with a single imperfection, which begins with the main step.
   *
   * @param amplitudes those of the modes of the last step before it that has modes; none for the
   *     perfect structure
   */
  public AnalysisDefinition withImperfection(double... amplitudes) {
    int main = mainNumber();
    int source =
        IntStream.range(1, main).filter(number -> step(number).task().modes() > 0).max().orElse(0);
    List<StepDefinition.Imperfection> modes = new ArrayList<>();
    for (double amplitude : amplitudes) {
      modes.add(
          new StepDefinition.Imperfection(step(main).place(), source, modes.size() + 1, amplitude));
    }
    return with(
        IntStream.rangeClosed(1, steps.size())
            .mapToObj(number -> step(number).with(number == main ? modes : List.of()))
            .toList());
  }

  private AnalysisDefinition with(List<StepDefinition> others) {
    return new AnalysisDefinition(
        title, structure, others, monitors, defaultMethod, digest, warnings, dialect);
  }

  /** Returns a step by its number, which is counted from 1. */
  public StepDefinition step(int number) {
    return steps.get(number - 1);
  }

  /**
   * Returns the number of the step on which ends and the branch act: the last static one, or else
   * 1.
   */
  public int mainNumber() {
    int number = steps.size();
    while (number > 1 && step(number).task().asStatic().isEmpty()) {
      number--;
    }
    return number;
  }

  public StepDefinition mainStep() {
    return step(mainNumber());
  }
}
