package org.equipath.cli.internal;

import java.io.IOException;
import java.io.PrintWriter;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.ServiceConfigurationError;
import java.util.StringJoiner;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.jar.JarFile;
import java.util.stream.Collectors;
import org.equipath.element.ElementProvider;
import org.equipath.io.InputException;
import org.equipath.io.internal.analysis.Method;
import org.equipath.io.internal.results.Summary;
import org.equipath.io.internal.run.Run;
import org.equipath.io.internal.run.RunOptions;
import org.equipath.path.CriticalPoint;
import org.equipath.path.TangentReuse;
import org.equipath.problem.internal.NumberText;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code equipath run}. */
@Command(
    name = "run",
    sortOptions = false,
    abbreviateSynopsis = true,
    description = "Runs a model. An option overrides the deck.")
final class RunCommand implements Callable<Integer> {
  private static final int MOST_LISTED = 30;
  private static final int GRACE_SECONDS = 10;
  private static final String PROVIDERS = "META-INF/services/" + ElementProvider.class.getName();

  @Spec private CommandSpec spec = CommandSpec.create();

  @Parameters(
      paramLabel = "MODEL",
      description = "A keyword deck (.inp), or an input file of the paper's scripts (.txt).")
  private Path model = Path.of("");

  @Option(
      names = {"-o", "--output"},
      paramLabel = "DIR",
      description = "Default: MODEL-results in the working directory.")
  private @Nullable Path directory;

  @Option(
      names = "--method",
      paramLabel = "NAME",
      description = "One of ${COMPLETION-CANDIDATES}. Default: auto, and kadapa for .txt.")
  private @Nullable Method method;

  @Option(
      names = "--first-increment",
      paramLabel = "X",
      description = "The first change of the load factor, or of the control DOF.")
  private @Nullable Double firstIncrement;

  @Option(names = "--max-steps", paramLabel = "N", description = "A cap on the attempted steps.")
  private @Nullable Integer maxSteps;

  @Option(
      names = "--psi",
      paramLabel = "X",
      description = "The weight of the load in the paper's arc length.")
  private @Nullable Double psi;

  @Option(
      names = "--reuse",
      paramLabel = "KIND",
      description = "Reuse of factorizations: ${COMPLETION-CANDIDATES}.")
  private @Nullable TangentReuse reuse;

  @Option(
      names = "--control",
      paramLabel = "NODE:DOF",
      description = "The DOF under displacement control.")
  private @Nullable String control;

  @Option(
      names = "--monitor",
      paramLabel = "NODE:DOF",
      description = "A column of path.csv. Repeatable.")
  private List<String> monitors = new ArrayList<>();

  @Option(
      names = "--until-load",
      paramLabel = "X",
      description = "End exactly at this load factor.")
  private @Nullable Double untilLoad;

  @Option(
      names = "--until-displacement",
      paramLabel = "NODE:DOF=X",
      description = "End exactly at this displacement.")
  private @Nullable String untilDisplacement;

  @Option(
      names = "--until-critical",
      paramLabel = "N",
      description = "End at the Nth limit point or bifurcation.")
  private @Nullable Integer untilCritical;

  @Option(
      names = "--at-load",
      paramLabel = "X",
      split = ",",
      description = "Put a point on each crossing of these loads.")
  private List<Double> atLoads = new ArrayList<>();

  @Option(
      names = "--branch",
      paramLabel = "N",
      description = "Leave the path at the Nth bifurcation; -N takes the other side.")
  private @Nullable Integer branch;

  @Option(names = "--resume", description = "Carry on from the checkpoint in DIR.")
  private boolean resume;

  @Option(
      names = "--plugin",
      paramLabel = "JAR",
      description = "A jar that adds element types. Repeatable.")
  private List<Path> plugins = new ArrayList<>();

  @Mixin private CommonOptions common = new CommonOptions();

  @Override
  public Integer call() throws InterruptedException {
    return common.run(this::run, spec.commandLine().getErr());
  }

  private int run() throws IOException {
    Path results =
        CommonOptions.usable(
            directory != null
                ? directory
                : Path.of(
                    String.valueOf(model.getFileName()).replaceFirst("\\.[^.]*$", "")
                        + "-results"));
    Summary summary = run(results);
    if (!common.quiet) {
      print(summary, results, spec.commandLine().getOut());
    } else if (!summary.doneAsAsked) {
      spec.commandLine().getErr().println(summary.verdict());
    }
    return summary.doneAsAsked ? 0 : Main.ENDED_EARLY;
  }

  private Summary run(Path results) throws IOException {
    RunOptions options = options();
    Progress progress = new Progress(spec.commandLine().getErr(), Progress.isTerminal());
    if (!common.quiet) {
      options.listener = progress;
    }
    CountDownLatch closed = new CountDownLatch(1);
    Thread onInterrupt =
        new Thread(
            () -> {
              options.stopRequested = true;
              awaitBriefly(closed);
            });
    Runtime.getRuntime().addShutdownHook(onInterrupt);
    try (URLClassLoader loader =
        new URLClassLoader(pluginLocations(), RunCommand.class.getClassLoader())) {
      Thread.currentThread().setContextClassLoader(loader);
      return Run.of(model, options, results);
    } catch (ServiceConfigurationError | LinkageError e) {
      throw new InputException("a plugin cannot be loaded: " + e);
    } finally {
      progress.clear();
      closed.countDown();
    }
  }

  /** After Ctrl-C, the step in hand gets some time. Failing that, the last checkpoint serves. */
  private static void awaitBriefly(CountDownLatch closed) {
    try {
      if (closed.getCount() > 0) {
        closed.await(GRACE_SECONDS, TimeUnit.SECONDS);
        System.err.println("Interrupted. --resume carries the run on.");
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private URL[] pluginLocations() throws IOException {
    List<URL> locations = new ArrayList<>();
    for (Path plugin : plugins) {
      try (JarFile jar = new JarFile(plugin.toFile())) {
        if (jar.getEntry(PROVIDERS) == null) {
          throw new InputException(
              "--plugin "
                  + plugin
                  + ": the jar adds no element types, since it has no "
                  + PROVIDERS);
        }
      } catch (IOException e) {
        throw new InputException("--plugin " + plugin + ": this is not a jar that can be read");
      }
      locations.add(plugin.toUri().toURL());
    }
    return locations.toArray(URL[]::new);
  }

  private RunOptions options() {
    RunOptions options = new RunOptions();
    options.solver = common.linearSolver();
    options.method = method;
    options.reuse = reuse;
    options.firstIncrement = firstIncrement;
    options.maxSteps = maxSteps;
    options.psi = psi;
    options.control = control;
    options.monitors = monitors;
    options.untilLoad = untilLoad;
    options.untilDisplacement = untilDisplacement;
    options.untilCritical = untilCritical;
    options.atLoads = atLoads;
    options.branch = branch;
    options.resume = resume;
    return options;
  }

  private static void print(Summary summary, Path results, PrintWriter out) {
    if (!summary.bucklingFactors.isEmpty()) {
      out.println(
          "Buckling factors: "
              + summary.bucklingFactors.stream()
                  .map(NumberText::brief)
                  .collect(Collectors.joining(", ")));
    }
    summary.criticalPoints.stream()
        .limit(MOST_LISTED)
        .map(RunCommand::described)
        .forEach(out::println);
    if (summary.criticalPoints.size() > MOST_LISTED) {
      out.println(
          "and "
              + (summary.criticalPoints.size() - MOST_LISTED)
              + " more critical points in summary.json");
    }
    out.println(summary.verdict());
    out.println(summary.counts());
    out.println("Results are in " + results + ". Open report.html there.");
    out.flush();
  }

  private static String described(Summary.Finding point) {
    StringJoiner line = new StringJoiner(", ");
    line.add(
        (point.kind() == CriticalPoint.Kind.LIMIT ? "Limit point" : "Bifurcation")
            + " at load factor "
            + NumberText.brief(point.loadFactor()));
    if (point.multiplicity() > 1) {
      line.add("multiplicity " + point.multiplicity());
    }
    point.monitors().forEach((name, value) -> line.add(name + " = " + NumberText.rounded(value, 5)));
    return line.toString();
  }
}
