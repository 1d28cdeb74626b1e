package org.equipath.analysis.internal.studies;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.equipath.analysis.AnalysisPoint;
import org.equipath.analysis.internal.options.Option;
import org.equipath.analysis.internal.options.RunOptions;
import org.equipath.analysis.internal.results.FoldLine;
import org.equipath.analysis.internal.results.Recorder;
import org.equipath.analysis.internal.results.Summary;
import org.equipath.analysis.internal.steps.AnalysisDefinition;
import org.equipath.diagram.internal.lines.LineTracer;
import org.equipath.model.Model;
import org.equipath.path.CriticalPoint;
import org.equipath.problem.internal.NumberText;
import org.equipath.problem.internal.diagnostics.Warnings;

/** Follows the critical point of a deck as one of its parameters takes the listed values. */
public final class Variation {
  private final AnalysisDefinition analysis;
  private final RunOptions options;
  private final Trials trials;
  private final Recorder recorder;
  private final String parameter;
  private final List<FoldLine.Point> points = new ArrayList<>();

  public Variation(
      AnalysisDefinition analysis, RunOptions options, Trials trials, Recorder recorder) {
    this.analysis = analysis;
    this.options = options;
    this.trials = trials;
    this.recorder = recorder;
    parameter = options.get(Option.VARIED).orElseThrow();
  }

  /** Returns an analysis at the first value of the parameter, or as it is if none is varied. */
  public static AnalysisDefinition first(AnalysisDefinition analysis, RunOptions options) {
    return options
        .get(Option.VARIED)
        .map(name -> analysis.structure().with(name, values(options)[0]))
        .orElse(analysis);
  }

  private static double[] values(RunOptions options) {
    return LineTracer.ordered(options.get(Option.VARIED_VALUES).orElseThrow());
  }

  /** Takes the peak of the run's own path. A resumed run may have passed it before it stopped. */
  public void trace(Optional<Peak> own) {
    Summary summary = recorder.summary();
    summary.add(new FoldLine(parameter, Collections.unmodifiableList(points)));
    double[] values = values(options);
    boolean knowsFirst = own.isPresent() || !options.is(Option.RESUME);
    boolean isStaged = trials.mainModel(analysis).isEmpty();
    if (isStaged) {
      Warnings.warn("Amplitudes cut the step into stages, so one path is traced for each value.");
    }
    LineTracer line =
        new LineTracer(
            value -> trials.mainModel(variant(value)).orElseThrow(),
            value ->
                start(
                    value,
                    value == values[0] && knowsFirst ? own : trials.peak(variant(value)),
                    isStaged),
            options.solver(),
            values,
            (point, problem) ->
                add(
                    new FoldLine.Point(
                        point.value(),
                        point.state().loadFactor(),
                        point.isCusp() ? "cusp" : word(point.kind()),
                        recorder.monitors().read(((Model) problem).solution(point.state())),
                        point.isCrossover())),
            options::isStopRequested);
    summary.addEffort(line.run());
    if (options.isStopRequested()) {
      summary.interrupt();
    } else if (points.isEmpty()) {
      summary.fallShort("and no value gives a critical point");
    }
  }

  private AnalysisDefinition variant(double value) {
    return analysis.structure().with(parameter, value);
  }

  /**
   * Returns the critical point from which the line can be followed. A peak that cannot be followed
   * is recorded as it is, and the next value then gets a path of its own.
   */
  private Optional<CriticalPoint> start(double value, Optional<Peak> peak, boolean isStaged) {
    if (peak.isEmpty()) {
      if (!options.isStopRequested()) {
        Warnings.warn("With {} = {}, the path ends without that critical point.", parameter, value);
      }
      return Optional.empty();
    }
    AnalysisPoint point = peak.get().point();
    if (!isStaged) {
      if (!peak.get().isOfForce()) {
        return point.criticalPoint();
      }
      Warnings.warn(
          "The peak of a driven force is no critical point, so one path is traced for each value.");
    }
    String kind = point.criticalPoint().map(at -> word(at.kind())).orElse("peak");
    add(new FoldLine.Point(value, point.loadFactor(), kind, point.monitors(), false));
    return Optional.empty();
  }

  private void add(FoldLine.Point point) {
    points.add(point);
    Warnings.notice(
        "{} = {}: load factor {}",
        parameter,
        NumberText.brief(point.value()),
        NumberText.brief(point.loadFactor()));
  }

  private static String word(CriticalPoint.Kind kind) {
    return kind.name().toLowerCase(Locale.ROOT);
  }
}
