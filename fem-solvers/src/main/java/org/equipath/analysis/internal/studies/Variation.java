package org.equipath.analysis.internal.studies;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleFunction;
import org.equipath.analysis.internal.AnalysisDefinition;
import org.equipath.analysis.internal.RunOptions;
import org.equipath.analysis.internal.results.Recorder;
import org.equipath.diagram.internal.lines.LineTracer;
import org.equipath.linear.LinearSolver;
import org.equipath.model.Model;
import org.equipath.path.CriticalPoint;
import org.equipath.problem.internal.NumberText;
import org.equipath.problem.internal.diagnostics.Warnings;

/** Follows the critical point of a deck as one of its parameters takes the listed values. */
public final class Variation {
  /**
   * A row of fold.csv.
   *
   * @param kind limit, bifurcation, cusp, or the peak of a driven force
   */
  public record Row(
      double value,
      double loadFactor,
      String kind,
      Map<String, Double> monitors,
      boolean isCrossover) {}

  public final String parameter;
  public final List<Row> rows = new ArrayList<>();

  public Variation(String parameter) {
    this.parameter = parameter;
  }

  /** Takes what the run's own path has found at the first value, if it has come that way. */
  public void trace(
      AnalysisDefinition analysis,
      RunOptions options,
      Trials trials,
      Optional<Peak> first,
      Recorder recorder) {
    double[] values = LineTracer.ordered(options.values);
    DoubleFunction<AnalysisDefinition> variants =
        value -> analysis.structure().with(parameter, value);
    DoubleFunction<Optional<Peak>> peaks =
        value -> {
          Optional<Peak> peak =
              value == values[0] && (first.isPresent() || !options.resume)
                  ? first
                  : trials.peak(variants.apply(value), options);
          if (peak.isEmpty() && !options.stopRequest.getAsBoolean()) {
            Warnings.warn(
                "With {} = {}, the path ends without that critical point.", parameter, value);
          }
          return peak;
        };
    boolean isStaged = trials.mainModel(analysis).isEmpty();
    if (isStaged) {
      Warnings.warn("Amplitudes cut the step into stages, so one path is traced for each value.");
    }
    LineTracer line =
        new LineTracer(
            value -> trials.mainModel(variants.apply(value)).orElseThrow(),
            value ->
                peaks
                    .apply(value)
                    .flatMap(
                        peak -> {
                          Optional<CriticalPoint> critical = peak.point().criticalPoint();
                          if (peak.force() || isStaged) {
                            if (!isStaged) {
                              Warnings.warn(
                                  "The peak of a driven force is no critical point, so one path is"
                                      + " traced for each value.");
                            }
                            add(
                                new Row(
                                    value,
                                    peak.point().loadFactor(),
                                    critical.map(at -> word(at.kind())).orElse("peak"),
                                    peak.point().monitors(),
                                    false));
                            return Optional.empty();
                          }
                          return critical;
                        }),
            Objects.requireNonNullElseGet(options.solver, LinearSolver::builtin),
            values,
            (point, problem) ->
                add(
                    new Row(
                        point.value(),
                        point.state().loadFactor(),
                        point.isCusp() ? "cusp" : word(point.kind()),
                        recorder.monitors().read(((Model) problem).solution(point.state())),
                        point.isCrossover())),
            options.stopRequest);
    line.run();
    recorder.summary().addEffort(line.work.effort());
  }

  private void add(Row row) {
    rows.add(row);
    Warnings.notice(
        "{} = {}: load factor {}",
        parameter,
        NumberText.brief(row.value),
        NumberText.brief(row.loadFactor));
  }

  private static String word(CriticalPoint.Kind kind) {
    return kind.name().toLowerCase(Locale.ROOT);
  }
}
