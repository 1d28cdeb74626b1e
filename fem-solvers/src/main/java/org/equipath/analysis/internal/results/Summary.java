package org.equipath.analysis.internal.results;

import static java.util.Objects.requireNonNull;

import java.io.DataInputStream;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.equipath.analysis.AnalysisPoint;
import org.equipath.analysis.AnalysisResult;
import org.equipath.analysis.PathRow;
import org.equipath.analysis.internal.AnalysisDefinition;
import org.equipath.analysis.internal.RunOptions;
import org.equipath.analysis.internal.output.Cadence;
import org.equipath.analysis.internal.output.Output;
import org.equipath.analysis.internal.studies.Branches;
import org.equipath.analysis.internal.studies.Variation;
import org.equipath.analysis.internal.studies.WorstImperfection;
import org.equipath.buckling.BucklingMode;
import org.equipath.buckling.LinearBuckling;
import org.equipath.equilibrium.internal.WorkCounters;
import org.equipath.model.ModeShape;
import org.equipath.model.Model;
import org.equipath.model.Solution;
import org.equipath.path.CriticalPoint;
import org.equipath.path.Effort;
import org.equipath.path.Outcome;
import org.equipath.path.PathPoint;
import org.equipath.problem.internal.diagnostics.Archive;
import org.equipath.problem.internal.diagnostics.Warnings;
import org.jspecify.annotations.Nullable;

/** What a run has found and cost so far. */
public final class Summary implements AnalysisResult {
  private record Finding(
      int step,
      int point,
      CriticalPoint.Kind kind,
      double loadFactor,
      int multiplicity,
      Map<String, Double> monitors)
      implements CriticalLoad {}

  private record Landing(int step, int point, double loadFactor) implements Jump {}

  /** When the run began, by {@link System#nanoTime}. */
  public long began = System.nanoTime();

  public final Milestones milestones = new Milestones();
  public final @Nullable Branches branches;
  public @Nullable Variation variation;
  public @Nullable WorstImperfection worst;
  private final AnalysisDefinition analysis;
  private final RunOptions options;
  private final List<PathRow> rows = new ArrayList<>();
  private final List<CriticalLoad> criticalPoints = new ArrayList<>();
  private final List<Jump> jumps = new ArrayList<>();
  private final Warnings warnings;
  private final PlyFailure plies = new PlyFailure();
  private final boolean watchesPlies;
  private final List<Double> bucklingFactors = new ArrayList<>();
  private final List<Effort> efforts = new ArrayList<>();
  private List<String> monitorNames = List.of();
  private int points;
  private int unstableModes;
  private @Nullable Solution solution;
  private @Nullable Outcome outcome;
  private String explanation = "";
  private boolean doneAsAsked;
  private boolean interrupted;
  private double seconds;

  /** Starts the clock. */
  public Summary(AnalysisDefinition analysis, RunOptions options, Warnings warnings) {
    this.analysis = analysis;
    this.options = options;
    branches = options.branchDepth == null ? null : new Branches(options.branchDepth);
    this.warnings = warnings;
    watchesPlies = analysis.structure().canFail();
  }

  public AnalysisPoint add(
      int step,
      double loadFactor,
      Solution reached,
      PathPoint point,
      List<Monitor> monitors,
      OptionalDouble progress) {

    Map<String, Double> readings = Monitor.read(monitors, reached);
    point
        .criticalPoint()
        .ifPresent(
            critical ->
                criticalPoints.add(
                    new Finding(
                        step,
                        points,
                        critical.kind(),
                        loadFactor,
                        critical.multiplicity(),
                        readings)));
    if (point.isAfterJump()) {
      jumps.add(new Landing(step, points, loadFactor));
    }
    unstableModes = point.unstableModes();
    if (watchesPlies) {
      plies.watch(step, loadFactor, reached);
    }
    return kept(
        new RecordedPoint(
            step,
            points,
            loadFactor,
            point.iterations(),
            point.unstableModes(),
            readings,
            reached,
            point.criticalPoint(),
            point.isAfterJump(),
            List.of(),
            progress,
            filing(step, List.of())));
  }

  AnalysisPoint addBuckling(
      int step, Model model, LinearBuckling.Result found, List<Monitor> monitors) {
    found.modes().forEach(mode -> bucklingFactors.add(mode.factor()));
    addEffort(found.effort());
    Solution base = model.solution(found.base());
    List<ModeShape> modes = found.modes().stream().map(mode -> model.mode(mode.shape())).toList();
    return kept(
        new RecordedPoint(
            step,
            points,
            0,
            0,
            0,
            Monitor.read(monitors, base),
            base,
            Optional.empty(),
            false,
            modes,
            OptionalDouble.of(1),
            filing(step, found.modes().stream().map(BucklingMode::factor).toList())));
  }

  private RecordedPoint.Filing filing(int step, List<Double> factors) {
    Output output = analysis.steps().get(step - 1).output;
    return new RecordedPoint.Filing(
        title(),
        output,
        options.shapeInterval == null ? output.shapes() : Cadence.every(options.shapeInterval),
        milestones.increment(step, points),
        factors,
        milestones.driven);
  }

  private AnalysisPoint kept(RecordedPoint point) {
    points++;
    milestones.watch(point, analysis.steps().get(point.step() - 1).equals(analysis.mainStep()));
    rows.add(point.row());
    solution = point.solution();
    return point;
  }

  /** Returns the number of points, with those before a checkpoint. */
  public int points() {
    return points;
  }

  /** Returns the unstable modes at the last point of a path. */
  public int unstableModes() {
    return unstableModes;
  }

  public void setSolution(Solution last) {
    solution = last;
  }

  public boolean hasSolution() {
    return solution != null;
  }

  public void addEffort(Effort effort) {
    efforts.add(effort);
  }

  /** Completes the summary once the run is over. */
  public void close(List<Monitor> monitors) {
    monitorNames = monitors.stream().map(Monitor::name).toList();
    seconds = (System.nanoTime() - began) / 1e9;
  }

  public void end(@Nullable Outcome reason, String why, boolean asAsked) {
    outcome = reason;
    explanation = why;
    doneAsAsked = asAsked;
  }

  public void fail(String why) {
    end(null, why, false);
  }

  public void interrupt() {
    fail("the run was interrupted; --resume carries it on");
    interrupted = true;
  }

  /** Adds a clause to the explanation. */
  public void remark(String clause) {
    explanation += ", " + clause;
  }

  /** Says that the end was reached without something else that was asked for. */
  public void fallShort(String why) {
    end(outcome, explanation + ", " + why, false);
  }

  @Override
  public String title() {
    return analysis.title();
  }

  @Override
  public Optional<String> dialect() {
    return analysis.dialect();
  }

  @Override
  public boolean isDoneAsAsked() {
    return doneAsAsked;
  }

  @Override
  public Optional<Outcome> outcome() {
    return Optional.ofNullable(outcome);
  }

  @Override
  public boolean isInterrupted() {
    return interrupted;
  }

  @Override
  public String explanation() {
    return explanation;
  }

  @Override
  public List<String> monitors() {
    return monitorNames;
  }

  @Override
  public List<PathRow> path() {
    return Collections.unmodifiableList(rows);
  }

  @Override
  public List<CriticalLoad> criticalPoints() {
    return Collections.unmodifiableList(criticalPoints);
  }

  @Override
  public List<Jump> jumps() {
    return Collections.unmodifiableList(jumps);
  }

  @Override
  public List<Failure> plyFailures() {
    return Collections.unmodifiableList(plies.found);
  }

  @Override
  public List<String> warnings() {
    return warnings.messages();
  }

  @Override
  public List<Double> bucklingFactors() {
    return Collections.unmodifiableList(bucklingFactors);
  }

  @Override
  public Solution solution() {
    return requireNonNull(solution, "a result is handed out only once it has a point");
  }

  @Override
  public Effort effort() {
    return WorkCounters.total(efforts);
  }

  @Override
  public double seconds() {
    return seconds;
  }

  @Override
  public String verdict() {
    return (doneAsAsked ? "Done: " : "Ended early: ") + explanation + ".";
  }

  @Override
  public String summary() {
    return SummaryText.of(this);
  }

  /** Writes what has been found, and the effort of the finished steps. */
  void save(DataOutput out) throws IOException {
    Archive.write(out, bucklingFactors.stream().mapToDouble(Double::doubleValue).toArray());
    out.writeInt(efforts.size());
    for (Effort effort : efforts) {
      WorkCounters.save(out, effort);
    }
    out.writeInt(criticalPoints.size());
    for (CriticalLoad found : criticalPoints) {
      Archive.write(
          out,
          found.step(),
          found.point(),
          found.loadFactor(),
          found.multiplicity(),
          found.monitors().size());
      out.writeUTF(found.kind().name());
      for (Map.Entry<String, Double> monitor : found.monitors().entrySet()) {
        out.writeUTF(monitor.getKey());
        out.writeDouble(monitor.getValue());
      }
    }
    Archive.write(out, unstableModes, jumps.size(), warnings().size());
    for (Jump jump : jumps) {
      Archive.write(out, jump.step(), jump.point(), jump.loadFactor());
    }
    for (String warning : warnings()) {
      out.writeUTF(warning);
    }
    plies.save(out);
    milestones.save(out);
    if (branches != null) {
      branches.save(out);
    }
  }

  void restore(int earlierPoints, DataInputStream in) throws IOException {
    points = earlierPoints;
    Arrays.stream(Archive.numbers(in)).forEach(bucklingFactors::add);
    for (int left = in.readInt(); left > 0; left--) {
      WorkCounters counters = new WorkCounters();
      counters.restore(in);
      efforts.add(counters.effort());
    }
    for (int left = in.readInt(); left > 0; left--) {
      double[] saved = Archive.numbers(in);
      CriticalPoint.Kind kind = CriticalPoint.Kind.valueOf(in.readUTF());
      Map<String, Double> monitors = new LinkedHashMap<>();
      while (monitors.size() < saved[4]) {
        monitors.put(in.readUTF(), in.readDouble());
      }
      criticalPoints.add(
          new Finding(
              (int) saved[0],
              (int) saved[1],
              kind,
              saved[2],
              (int) saved[3],
              Collections.unmodifiableMap(monitors)));
    }
    // A checkpoint of format 1 ends here.
    double[] counts = in.available() > 0 ? Archive.numbers(in) : new double[3];
    unstableModes = (int) counts[0];
    while (jumps.size() < counts[1]) {
      double[] saved = Archive.numbers(in);
      jumps.add(new Landing((int) saved[0], (int) saved[1], saved[2]));
    }
    for (int left = (int) counts[2]; left > 0; left--) {
      warnings.include(List.of(in.readUTF()));
    }
    if (in.available() > 0) {
      plies.restore(in);
      milestones.restore(in);
      if (branches != null) {
        branches.restore(in);
      }
    }
  }

  public int stepCount() {
    return analysis.steps().size();
  }

  public boolean hasStaticStep() {
    return !analysis.mainStep().isBuckling();
  }
}
