package org.equipath.cli.internal;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.ServiceConfigurationError;
import java.util.concurrent.Callable;
import org.equipath.analysis.AnalysisListener;
import org.equipath.analysis.AnalysisOptions;
import org.equipath.analysis.AnalysisResult;
import org.equipath.io.Deck;
import org.equipath.io.DeckOptions;
import org.equipath.io.Dialect;
import org.equipath.io.InputException;
import org.equipath.io.ResultWriter;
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
      names = "--dialect",
      order = 18,
      paramLabel = "NAME",
      description =
          "abaqus or calculix: whose rules to read the deck by. Default: told from the deck.")
  private @Nullable Dialect dialect;

  @Option(
      names = "--set",
      order = 19,
      paramLabel = "NAME=X",
      description = "Overrides a *PARAMETER of the deck. Repeatable.")
  private Map<String, String> parameters = new LinkedHashMap<>();

  @Mixin private PathOptions path = new PathOptions();

  @Option(
      names = "--plugin",
      order = 20,
      paramLabel = "JAR",
      description = "A jar that adds element types or materials. Repeatable.")
  private List<Path> plugins = new ArrayList<>();

  @Mixin private CommonOptions common = new CommonOptions();

  @Override
  public Integer call() {
    return common.run(this::run, spec.commandLine().getErr());
  }

  private int run() {
    Path folder =
        directory != null
            ? directory
            : Path.of(
                String.valueOf(model.getFileName()).replaceFirst("\\.[^.]*$", "") + "-results");
    AnalysisResult result = analyse(ResultWriter.to(folder));
    if (!common.quiet) {
      PrintWriter out = spec.commandLine().getOut();
      out.println(result.summary());
      out.println("Results are in " + folder + ". Open report.html there.");
      out.flush();
    } else if (!result.isDoneAsAsked()) {
      spec.commandLine().getErr().println(result.verdict());
    }
    return result.isDoneAsAsked() ? 0 : Main.ENDED_EARLY;
  }

  @SuppressWarnings("try")
  private AnalysisResult analyse(ResultWriter writer) {
    AnalysisOptions options =
        path.options().withLinearSolver(common.linearSolver()).withThreads(common.threads);
    AnalysisListener progress =
        common.quiet ? point -> {} : Progress.on(spec.commandLine().getErr());
    try (Plugins loaded = new Plugins(plugins);
        Interruption interruption = new Interruption()) {
      return deck()
          .analysis()
          .run(options.withStopRequest(interruption::isRequested), writer, progress);
    } catch (ServiceConfigurationError | LinkageError | IOException e) {
      throw new InputException("a plugin cannot be loaded: " + e);
    }
  }

  private Deck deck() {
    String name = model.toString().toLowerCase(Locale.ROOT);
    if (name.endsWith(".msh")) {
      throw new InputException(
          model
              + ": a mesh has no loads. Write a deck that has *INCLUDE, INPUT="
              + model.getFileName());
    }
    DeckOptions options =
        dialect == null ? DeckOptions.defaults() : DeckOptions.defaults().withDialect(dialect);
    for (Map.Entry<String, String> parameter : parameters.entrySet()) {
      options = options.withParameter(parameter.getKey(), parameter.getValue());
    }
    // Windows editors add .txt to the name of a deck.
    boolean isScript =
        name.endsWith(".txt")
            && !name.endsWith(".inp.txt")
            && dialect == null
            && parameters.isEmpty();
    return isScript ? Deck.readScript(model) : Deck.read(model, options);
  }
}
