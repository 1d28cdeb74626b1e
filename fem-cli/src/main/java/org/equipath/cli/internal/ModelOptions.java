package org.equipath.cli.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.ServiceConfigurationError;
import java.util.function.Function;
import org.equipath.io.Deck;
import org.equipath.io.DeckOptions;
import org.equipath.io.Dialect;
import org.equipath.io.InputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The model of a command, and how it is read. */
final class ModelOptions {
  @Parameters(
      paramLabel = "MODEL",
      description =
          "A keyword deck, with or without its .inp, or an input file of the paper's scripts"
              + " (.txt).")
  private Path given = Path.of("");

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

  @Option(
      names = "--plugin",
      order = 20,
      paramLabel = "JAR",
      description = "A jar that adds element types or materials. Repeatable.")
  private List<Path> plugins = new ArrayList<>();

  /** A job's name stands for its deck, as for ccx. */
  Path file() {
    Path deck = Path.of(given + ".inp");
    return !Files.isRegularFile(given) && Files.isRegularFile(deck) ? deck : given;
  }

  /** Reads the deck and uses it while the plugins are loaded. */
  @SuppressWarnings("try")
  <T> T use(Function<Deck, T> action) {
    try (Plugins loaded = new Plugins(plugins)) {
      return action.apply(deck(file()));
    } catch (ServiceConfigurationError | LinkageError | IOException e) {
      throw new InputException("a plugin cannot be loaded: " + e);
    }
  }

  private Deck deck(Path model) {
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
