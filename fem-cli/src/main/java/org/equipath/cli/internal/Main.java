package org.equipath.cli.internal;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import org.equipath.io.InputException;
import org.equipath.problem.InvalidModelException;
import org.slf4j.LoggerFactory;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ScopeType;

/** The entry point. Exit status: 0 done as asked; 1 ended early or missed; 2 bad input or usage. */
@Command(
    name = "equipath",
    description = "Traces how structures snap through, snap back and buckle.",
    mixinStandardHelpOptions = true,
    scope = ScopeType.INHERIT,
    versionProvider = Main.Version.class,
    subcommands = {RunCommand.class, CheckCommand.class, VerifyCommand.class})
public final class Main {
  static final int ENDED_EARLY = 1;
  static final int BAD_INPUT = 2;

  /** Reads the version from the jar. */
  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {"equipath " + Main.class.getPackage().getImplementationVersion()};
    }
  }

  private Main() {}

  public static void main(String[] args) {
    System.exit(commandLine().execute(args));
  }

  static CommandLine commandLine() {
    return new CommandLine(new Main())
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setExpandAtFiles(false)
        .setParameterExceptionHandler(
            (fault, args) -> {
              CommandLine command = fault.getCommandLine();
              command.getErr().println("error: " + fault.getMessage());
              CommandLine.UnmatchedArgumentException.printSuggestions(fault, command.getErr());
              command
                  .getErr()
                  .println("See '" + command.getCommandSpec().qualifiedName() + " --help'.");
              return BAD_INPUT;
            })
        .setExecutionExceptionHandler((fault, command, parsed) -> report(fault, command.getErr()));
  }

  static int report(Throwable fault, PrintWriter err) {
    LoggerFactory.getLogger(Main.class).debug("The command failed", fault);
    if (fault instanceof InputException || fault instanceof InvalidModelException) {
      err.println("error: " + fault.getMessage());
      return BAD_INPUT;
    }
    if (fault instanceof UncheckedIOException wrapper) {
      IOException cause = requireNonNull(wrapper.getCause());
      err.println(
          "error: "
              + (cause.getCause() == null
                  ? "the results cannot be written: " + cause
                  : cause.getMessage())
              + ". Once that is mended, --resume carries the run on.");
    } else if (fault instanceof OutOfMemoryError) {
      err.println(
          "error: out of memory. Give Java more, as with EQUIPATH_OPTS=-Xmx16g, or use a smaller"
              + " model.");
    } else {
      err.println("error: the analysis failed: " + fault + ". --verbose shows where.");
    }
    return ENDED_EARLY;
  }
}
