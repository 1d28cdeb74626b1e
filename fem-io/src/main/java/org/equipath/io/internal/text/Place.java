package org.equipath.io.internal.text;

import java.nio.file.Path;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.equipath.io.InputException;
import org.equipath.problem.InvalidModelException;
import org.equipath.problem.internal.diagnostics.Warnings;

/** A line of a file, counted from 1; or with line 0, the file as a whole. */
public record Place(Path file, int line) {
  public InputException error(String cause) {
    return new InputException(this + ": " + cause);
  }

  /** Warns at this place, with the arguments in place of each {}. */
  public void warn(String pattern, Object... arguments) {
    Warnings.warn("{}: " + pattern, Stream.concat(Stream.of(this), Stream.of(arguments)).toArray());
  }

  /** As {@link #blame}, for an action that has no result. */
  public void run(Runnable action) {
    blame(
        () -> {
          action.run();
          return this;
        });
  }

  /** Runs an action, and turns its {@link InvalidModelException} into an error at this place. */
  public <T> T blame(Supplier<T> action) {
    try {
      return action.get();
    } catch (InvalidModelException e) {
      throw error(String.valueOf(e.getMessage()));
    }
  }

  @Override
  public String toString() {
    return line == 0 ? file.toString() : file + ":" + line;
  }
}
