package org.equipath.analysis.internal.results;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import org.equipath.analysis.AnalysisResult;
import org.equipath.analysis.PathRow;
import org.equipath.analysis.internal.options.Option;
import org.equipath.analysis.internal.options.RunOptions;
import org.equipath.analysis.internal.output.Cadence;
import org.equipath.analysis.internal.output.Output;
import org.equipath.analysis.internal.steps.AnalysisDefinition;
import org.equipath.analysis.internal.steps.StaticTask;
import org.equipath.analysis.internal.steps.StepDefinition;
import org.equipath.analysis.internal.steps.Task;
import org.equipath.buckling.BucklingMode;
import org.equipath.buckling.LinearBuckling;
import org.equipath.model.ModeShape;
import org.equipath.model.Model;
import org.equipath.model.Solution;
import org.equipath.path.Effort;
import org.equipath.path.Outcome;
import org.equipath.path.PathPoint;
import org.equipath.path.internal.points.EffortSum;
import org.equipath.problem.internal.diagnostics.CheckpointBlock;
import org.equipath.problem.internal.diagnostics.Warnings;
import org.jspecify.annotations.Nullable;

/** What a run has found and cost so far. */
public final class Summary implements AnalysisResult {
  private record Landing(int step, int point, double loadFactor) implements Jump {}

  private final AnalysisDefinition analysis;
  private final RunOptions options;
  private final List<PathRow> rows = new ArrayList<>();
  private final List<Finding> criticalPoints = new ArrayList<>();
  private final List<Jump> jumps = new ArrayList<>();
  private final Warnings warnings;
  private final PlyFailure plies = new PlyFailure();
  private final Milestones milestones = new Milestones();
  private final boolean watchesPlies;
  private final long began;
  private final List<Double> bucklingFactors = new ArrayList<>();
  private EffortSum effort = EffortSum.ZERO;
  private List<String> monitorNames = List.of();
  private int points;

  /** The step of the last point, and the index of the first point of that step. */
  private int step;

  private int firstOfStep;
  private int unstableModes;
  private Optional<Diagram> diagram = Optional.empty();
  private Optional<FoldLine> foldLine = Optional.empty();
  private Optional<WorstCase> worstCase = Optional.empty();
  private @Nullable Solution solution;
  private @Nullable Outcome outcome;
  private String explanation = "";
  private boolean doneAsAsked;
  private boolean interrupted;
  private double seconds;

  /** Takes when the run began, by {@link System#nanoTime}. */
  public Summary(AnalysisDefinition analysis, RunOptions options, Warnings warnings, long began) {
    this.analysis = analysis;
    this.options = options;
    this.warnings = warnings;
    this.began = began;
    watchesPlies = analysis.structure().canFail();
  }

  /** Starts the summary of a path that is traced without an analysis, to write its results. */
  public static Summary ofOnePath(String title, Warnings warnings) {
    Task path =
        new StaticTask(
            Set.of(),
            OptionalDouble.empty(),
            OptionalDouble.empty(),
            OptionalInt.empty(),
            OptionalDouble.empty(),
            Optional.empty(),
            List.of());
    List<StepDefinition> steps = List.of(StepDefinition.of(title, path, Map.of(), Map.of()));
    return new Summary(
        AnalysisDefinition.of(title, Model.builder(), steps),
        RunOptions.NONE,
        warnings,
        System.nanoTime());
  }

  public RecordedPoint add(
      int number,
      double loadFactor,
      Solution reached,
      PathPoint point,
      List<Monitor> monitors,
      OptionalDouble progress) {
    enter(number);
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
            unstableModes,
            Monitor.read(monitors, reached),
            reached,
            point.criticalPoint(),
            point.isAfterJump(),
            List.of(),
            List.of(),
            progress,
            points - firstOfStep,
            output(),
            this));
  }

  RecordedPoint addBuckling(
      int number, Model model, LinearBuckling.Result found, List<Monitor> monitors) {
    enter(number);
    List<Double> factors = found.modes().stream().map(BucklingMode::factor).toList();
    bucklingFactors.addAll(factors);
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
            factors,
            OptionalDouble.of(1),
            0,
            output(),
            this));
  }

  private void enter(int number) {
    if (number != step) {
      step = number;
      firstOfStep = points;
    }
  }

  private Output output() {
    Output asked = analysis.step(step).output();
    return options
        .get(Option.SHAPE_INTERVAL)
        .map(Cadence::every)
        .map(asked::withShapes)
        .orElse(asked);
  }

  private RecordedPoint kept(RecordedPoint point) {
    Row row = point.row();
    rows.add(row);
    point.criticalPoint().ifPresent(critical -> criticalPoints.add(Finding.of(row, critical)));
    if (point.isAfterJump()) {
      jumps.add(new Landing(step, points, point.loadFactor()));
    }
    milestones.watch(point, step == analysis.mainNumber());
    solution = point.solution();
    points++;
    return point;
  }

  public void add(Diagram traced) {
    diagram = Optional.of(traced);
  }

  public void add(FoldLine traced) {
    foldLine = Optional.of(traced);
  }

  public void add(WorstCase found) {
    worstCase = Optional.of(found);
  }

  public Optional<Diagram> diagram() {
    return diagram;
  }

  public Optional<FoldLine> foldLine() {
    return foldLine;
  }

  /** Returns the worst imperfection, if one was searched for and gives the path a peak. */
  public Optional<WorstCase> worstCase() {
    return worstCase.filter(found -> !Double.isNaN(found.peak()));
  }

  public Milestones milestones() {
    return milestones;
  }

  public AnalysisDefinition analysis() {
    return analysis;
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

  public void addEffort(Effort more) {
    effort = effort.plus(more);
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
    return plies.found();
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
    return effort;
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
  CheckpointBlock save() {
    return new CheckpointBlock()
        .put("points", points)
        .put("step", step)
        .put("firstOfStep", firstOfStep)
        .put("unstableModes", unstableModes)
        .put("bucklingFactors", bucklingFactors.stream().mapToDouble(factor -> factor).toArray())
        .put("efforts", List.of(effort.toBlock()))
        .put("criticalPoints", criticalPoints.stream().map(Finding::save).toList())
        .put("jumps", jumps.stream().map(Summary::save).toList())
        .put(
            "warnings",
            warnings().stream().map(text -> new CheckpointBlock().put("text", text)).toList())
        .put("plies", plies.save())
        .put("milestones", milestones.save());
  }

  private static CheckpointBlock save(Jump jump) {
    return new CheckpointBlock()
        .put("step", jump.step())
        .put("point", jump.point())
        .put("loadFactor", jump.loadFactor());
  }

  void restore(CheckpointBlock saved, List<String> monitors) {
    monitorNames = monitors;
    points = saved.integer("points");
    step = saved.integer("step");
    firstOfStep = saved.integer("firstOfStep");
    unstableModes = saved.integer("unstableModes");
    Arrays.stream(saved.numbers("bucklingFactors")).forEach(bucklingFactors::add);
    saved.blocks("efforts").forEach(work -> addEffort(EffortSum.of(work)));
    saved.blocks("criticalPoints").forEach(at -> criticalPoints.add(Finding.restore(at, monitors)));
    for (CheckpointBlock jump : saved.blocks("jumps")) {
      jumps.add(
          new Landing(jump.integer("step"), jump.integer("point"), jump.number("loadFactor")));
    }
    warnings.include(saved.blocks("warnings").stream().map(one -> one.text("text")).toList());
    plies.restore(saved.blocks("plies"));
    milestones.restore(saved.block("milestones"));
  }
}
