package org.equipath.io;

import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** How a {@link Deck} is read. Immutable: each {@code with} returns a changed copy. */
public final class DeckOptions {
  final Optional<Dialect> dialect;
  final Map<String, String> parameters;

  private DeckOptions(Optional<Dialect> dialect, Map<String, String> parameters) {
    this.dialect = dialect;
    this.parameters = parameters;
  }

  /** Returns the options that take the deck as it is, and tell its dialect from what it holds. */
  public static DeckOptions defaults() {
    return new DeckOptions(Optional.empty(), Map.of());
  }

  /** Overrides the guess of the dialect. */
  public DeckOptions withDialect(Dialect chosen) {
    return new DeckOptions(Optional.of(chosen), parameters);
  }

  /**
   * Overrides a {@code *PARAMETER} of the deck by a number, or by an expression as the deck would
   * have it.
   */
  public DeckOptions withParameter(String name, String value) {
    Map<String, String> more = new TreeMap<>(parameters);
    more.put(name.strip(), value.strip());
    return new DeckOptions(dialect, more);
  }
}
