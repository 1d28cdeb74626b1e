package org.equipath.analysis.internal.results;

import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.equipath.analysis.internal.AnalysisDefinition;
import org.equipath.analysis.internal.RunOptions;
import org.equipath.analysis.internal.steps.Course;
import org.equipath.analysis.internal.steps.StepDefinition;
import org.equipath.model.Dof;
import org.equipath.model.Model;
import org.equipath.problem.InvalidModelException;
import org.equipath.problem.Quantity;
import org.equipath.problem.internal.Vectors;

/**
 * The DOFs that an analysis reports, ends on and is controlled by.
 *
 * <p>The monitors are those of the options; else those that the input names; else the most loaded
 * DOF; else the translation that the first loads move most.
 */
public final class Monitors {
  private final AnalysisDefinition analysis;
  private final Model model;
  private final Optional<StepDefinition.DisplacementEnd> givenEnd;
  private final Optional<Dof> control;
  private List<Monitor> columns;

  /** Takes the model of the first step, which has the same DOFs as all others. */
  public Monitors(AnalysisDefinition analysis, RunOptions options, Model model) {
    this.analysis = analysis;
    this.model = model;
    givenEnd =
        Optional.ofNullable(options.untilDof)
            .map(
                named ->
                    new StepDefinition.DisplacementEnd(
                        dof("--until-displacement", named), options.untilDisplacement));
    Optional<Dof> controlled =
        Optional.ofNullable(options.control).map(named -> dof("--control", named));
    Optional<Dof> ending =
        givenEnd
            .or(() -> analysis.mainStep().finalDisplacement)
            .map(StepDefinition.DisplacementEnd::dof);
    control = controlled.or(() -> ending).or(() -> mostLoaded(analysis.mainStep()));
    Set<Dof> dofs = new LinkedHashSet<>();
    options.monitors.forEach(named -> dofs.add(dof("--monitor", named)));
    if (dofs.isEmpty()) {
      dofs.addAll(analysis.monitors());
      controlled.ifPresent(dofs::add);
      ending.ifPresent(dofs::add);
    }
    columns = columnsOf(dofs.isEmpty() ? control.stream().toList() : dofs);
  }

  private List<Monitor> columnsOf(Collection<Dof> dofs) {
    return Monitor.of(
        model,
        dofs,
        dof ->
            model.isHeld(dof.node(), dof.field())
                || analysis.steps().stream()
                    .flatMap(step -> step.supports.keySet().stream())
                    .anyMatch(held -> held.terms().containsKey(dof)));
  }

  public boolean areChosen() {
    return !columns.isEmpty();
  }

  /** Unless there are monitors, takes the largest translation of a step's linear response. */
  public void defaultTo(Model stepModel, double[] response) {
    if (areChosen()) {
      return;
    }
    double[] translations = new double[response.length];
    Arrays.setAll(translations, i -> stepModel.quantity(i) == Quantity.LENGTH ? response[i] : 0);
    int anyNode = model.elements().get(0).nodes().get(0);
    columns =
        columnsOf(
            List.of(
                response.length == 0
                    ? new Dof(anyNode, model.fields(anyNode).get(0))
                    : stepModel.dof(Vectors.largest(translations))));
  }

  /** Unless there are monitors, takes the DOF that an earlier run chose, by its {@link #names}. */
  void defaultTo(String earlierNames) {
    if (!areChosen()) {
      columns =
          Arrays.stream(model.nodes())
              .boxed()
              .flatMap(node -> model.fields(node).stream().map(field -> new Dof(node, field)))
              .filter(dof -> earlierNames.contains(dof.field() + "@" + model.nodeName(dof.node())))
              .map(dof -> columnsOf(List.of(dof)))
              .filter(candidate -> earlierNames.endsWith(names(candidate)))
              .findFirst()
              .orElse(columns);
    }
  }

  String names() {
    return names(columns);
  }

  private static String names(List<Monitor> monitors) {
    return monitors.stream().map(Monitor::name).toList().toString();
  }

  List<Monitor> columns() {
    return columns;
  }

  /** Returns the displacement at which the options end the analysis. */
  public Optional<StepDefinition.DisplacementEnd> givenEnd() {
    return givenEnd;
  }

  /** Returns the DOF under displacement control. The monitors must have been chosen. */
  public Dof control() {
    return control.orElseGet(() -> columns.get(0).dof());
  }

  private Dof dof(String option, RunOptions.NamedDof named) {
    try {
      Dof dof = new Dof(analysis.structure().node(named.node()), named.field());
      if (!option.equals("--monitor") || !model.fields(dof.node()).contains(dof.field())) {
        model.gauge(dof.node(), dof.field());
      }
      return dof;
    } catch (RuntimeException e) {
      // A deck reports an unknown name with an exception of its own.
      throw new InvalidModelException(option + " " + named + ": " + e.getMessage());
    }
  }

  /** Returns the DOF with the largest concentrated load, or else the largest prescribed value. */
  private Optional<Dof> mostLoaded(StepDefinition step) {
    Map<Dof, Double> sizes = new LinkedHashMap<>();
    step.loads.forEach(
        (load, magnitude) -> {
          load.forces()
              .forEach((dof, share) -> sizes.merge(dof, share * magnitude.end(), Double::sum));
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
                  .forEach(
                      (dof, share) ->
                          sizes.merge(
                              dof, share * value.map(Course::end).orElse(0.0), Double::sum)));
    }
    return sizes.entrySet().stream()
        .filter(size -> size.getValue() != 0)
        .max(Comparator.comparingDouble(size -> Math.abs(size.getValue())))
        .map(Map.Entry::getKey);
  }
}
