package org.equipath.cli.internal;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.equipath.analysis.AnalysisListener;
import org.equipath.analysis.AnalysisOptions;
import org.equipath.analysis.AnalysisResult;
import org.equipath.io.ResultWriter;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code equipath run}. */
@Command(
    name = "run",
    sortOptions = false,
    abbreviateSynopsis = true,
    description = "Runs a model. An option overrides the deck.",
    footerHeading = "%nExamples:%n",
    footer = {
      "  equipath run job                           job.inp, as it is written",
      "  equipath run job --until-critical 1        up to the first critical point",
      "  equipath run job --method stable           what a test rig would see",
      "  equipath run job --monitor TOP:3           a set's motion and total force",
      "  equipath run job --set dent=2 -o dent-2    another value of a *PARAMETER",
      "  equipath run job --branches 2              the branch diagram",
      "  equipath run job --vary dent=0.5,1,2       the sensitivity to a *PARAMETER",
      "  equipath run job --resume                   carry on after a stop"
    })
final class RunCommand implements Callable<Integer> {
  @Spec private CommandSpec spec = CommandSpec.create();

  @Mixin private ModelOptions model = new ModelOptions();

  @Option(
      names = {"-o", "--output"},
      paramLabel = "DIR",
      description = "Default: MODEL-results in the working directory.")
  private @Nullable Path directory;

  @Mixin private PathOptions path = new PathOptions();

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
                String.valueOf(model.file().getFileName()).replaceFirst("\\.[^.]*$", "")
                    + "-results");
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

  private AnalysisResult analyse(ResultWriter writer) {
    AnalysisOptions options =
        path.options().withLinearSolver(common.linearSolver()).withThreads(common.threads);
    AnalysisListener progress =
        common.quiet ? point -> {} : Progress.on(spec.commandLine().getErr());
    try (Interruption interruption = new Interruption()) {
      return model.use(
          deck ->
              deck.analysis()
                  .run(options.withStopRequest(interruption::isRequested), writer, progress));
    }
  }
}
