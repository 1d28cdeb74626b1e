package org.equipath.io.internal.run;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.equipath.element.Field;
import org.equipath.io.InputException;
import org.equipath.io.internal.analysis.Analysis;
import org.equipath.io.internal.analysis.AnalysisStep;
import org.equipath.io.internal.analysis.Load;
import org.equipath.io.internal.analysis.Structure;
import org.equipath.io.internal.results.Monitor;
import org.equipath.io.internal.text.Numbers;
import org.equipath.io.internal.text.Spelling;
import org.equipath.linear.Factorization;
import org.equipath.linear.LinearSolver;
import org.equipath.model.Dof;
import org.equipath.model.Model;
import org.equipath.problem.Evaluation;
import org.equipath.problem.InvalidModelException;
import org.equipath.problem.Quantity;
import org.equipath.problem.internal.Vectors;

/** The DOFs that options name, and those that path.csv shows. */
final class Monitors {
  final Optional<AnalysisStep.DisplacementEnd> end;
  final Dof control;
  final List<Monitor> monitors;

  private final Structure structure;
  private final Model model;

  /** Takes the model of the first step, which has the same DOFs as all others. */
  Monitors(Analysis analysis, RunOptions options, Model model, AnalysisStep mainStep) {
    this.structure = analysis.structure();
    this.model = model;
    end = Optional.ofNullable(options.untilDisplacement).map(this::end);
    Optional<Dof> named = Optional.ofNullable(options.control).map(text -> dof("--control", text));
    Optional<Dof> ending =
        end.or(() -> mainStep.finalDisplacement).map(AnalysisStep.DisplacementEnd::dof);
    Set<Dof> dofs = new LinkedHashSet<>();
    options.monitors.forEach(text -> dofs.add(dof("--monitor", text)));
    if (dofs.isEmpty()) {
      dofs.addAll(analysis.monitors());
      named.ifPresent(dofs::add);
      ending.ifPresent(dofs::add);
    }
    if (dofs.isEmpty()) {
      dofs.add(mostLoaded(mainStep).orElseGet(() -> mostMoved(options.solver)));
    }
    control = named.or(() -> ending).or(() -> mostLoaded(mainStep)).orElse(dofs.iterator().next());
    monitors =
        Monitor.of(
            model,
            dofs,
            dof ->
                analysis.steps().stream()
                    .flatMap(step -> step.supports.keySet().stream())
                    .anyMatch(held -> held.terms().containsKey(dof)));
  }

  private AnalysisStep.DisplacementEnd end(String text) {
    int equals = text.lastIndexOf('=');
    double value = Numbers.parse(text.substring(equals + 1).strip());
    if (equals < 0 || Double.isNaN(value)) {
      throw new InputException(
          "--until-displacement takes NODE:DOF=VALUE, not " + Spelling.quoted(text));
    }
    return new AnalysisStep.DisplacementEnd(
        dof("--until-displacement", text.substring(0, equals)), value);
  }

  private Dof dof(String option, String text) {
    int colon = text.lastIndexOf(':');
    if (colon < 1 || !text.substring(colon + 1).matches("[1-6]")) {
      throw new InputException(
          option + " takes NODE:DOF with a DOF from 1 to 6, not " + Spelling.quoted(text));
    }
    try {
      Dof dof =
          new Dof(
              structure.node(text.substring(0, colon)),
              Field.STANDARD.get(text.charAt(colon + 1) - '1'));
      model.gauge(dof.node(), dof.field());
      return dof;
    } catch (InputException | InvalidModelException e) {
      throw new InputException(option + " " + text + ": " + e.getMessage());
    }
  }

  /** Returns the DOF with the largest concentrated load, or else the largest prescribed value. */
  private Optional<Dof> mostLoaded(AnalysisStep step) {
    Map<Dof, Double> sizes = new LinkedHashMap<>();
    step.loads.forEach(
        (load, magnitude) -> {
          if (load instanceof Load.Concentrated force) {
            force
                .dof()
                .terms()
                .forEach((dof, share) -> sizes.merge(dof, share * magnitude, Double::sum));
          }
        });
    sizes
        .entrySet()
        .removeIf(
            size ->
                size.getValue() == 0 || model.isHeld(size.getKey().node(), size.getKey().field()));
    if (sizes.isEmpty()) {
      step.supports.forEach(
          (held, value) ->
              held.terms()
                  .forEach((dof, share) -> sizes.merge(dof, share * value.orElse(0), Double::sum)));
    }
    return sizes.entrySet().stream()
        .filter(size -> size.getValue() != 0)
        .max(Comparator.comparingDouble(size -> Math.abs(size.getValue())))
        .map(Map.Entry::getKey);
  }

  /** Returns the largest translation of the linear response to the first step. */
  private Dof mostMoved(LinearSolver solver) {
    Evaluation evaluation = new Evaluation(model);
    evaluation.reset(true);
    model.evaluate(model.start(), model.start().unknowns(), 0, evaluation);
    double[] response = evaluation.referenceLoad();
    if (response.length == 0 || !Vectors.isFinite(evaluation.tangent().symmetricPart())) {
      int node = model.elements().get(0).nodes().get(0);
      return new Dof(node, model.fields(node).get(0));
    }
    try (Factorization factors = solver.analyze(model.sparsity())) {
      factors.factor(evaluation.tangent());
      factors.solve(response);
    }
    Arrays.setAll(response, i -> model.quantity(i) == Quantity.LENGTH ? response[i] : 0);
    return model.dof(Vectors.largest(response));
  }
}
