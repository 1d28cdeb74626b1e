package org.equipath.problem.internal.diagnostics;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.equipath.problem.internal.NumberText;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.slf4j.helpers.MessageFormatter;

/** Logs warnings, and collects those of the current thread while it is open. Each is given once. */
public final class Warnings implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(Warnings.class);
  private static final ThreadLocal<@Nullable Warnings> CURRENT = new ThreadLocal<>();

  private final @Nullable Warnings outer = CURRENT.get();
  private final Set<String> messages = new LinkedHashSet<>();
  private final boolean passesOn;

  private Warnings(boolean passesOn) {
    this.passesOn = passesOn;
  }

  public static Warnings collect() {
    return open(true);
  }

  /** Drops the warnings of a trial whose path is not the one reported. */
  public static Warnings mute() {
    return open(false);
  }

  private static Warnings open(boolean passesOn) {
    Warnings warnings = new Warnings(passesOn);
    CURRENT.set(warnings);
    return warnings;
  }

  /** Puts the arguments in place of each {}, numbers with seven digits. */
  public static void warn(String pattern, Object... arguments) {
    Object[] texts =
        Arrays.stream(arguments)
            .map(value -> value instanceof Double number ? NumberText.brief(number) : value)
            .toArray();
    String message = MessageFormatter.basicArrayFormat(pattern, texts);
    for (Warnings open = CURRENT.get(); open != null; open = open.outer) {
      if (!open.messages.add(message) || !open.passesOn) {
        return;
      }
    }
    LOG.warn("{}", message);
  }

  /** Logs a notice, unless this is a trial. */
  public static void notice(String pattern, Object... arguments) {
    Warnings open = CURRENT.get();
    while (open != null && open.passesOn) {
      open = open.outer;
    }
    if (open == null) {
      LOG.info(pattern, arguments);
    }
  }

  /** Adds warnings that were logged before. */
  public void include(List<String> earlier) {
    messages.addAll(earlier);
  }

  public List<String> messages() {
    return List.copyOf(messages);
  }

  @Override
  public void close() {
    CURRENT.set(outer);
  }
}
