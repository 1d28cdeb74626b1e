package org.equipath.cli.internal;

import java.io.PrintWriter;
import java.util.concurrent.Callable;
import org.equipath.io.Deck;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** {@code equipath check}. */
@Command(
    name = "check",
    sortOptions = false,
    description = "Reads a model without solving it, and says what it holds and needs.")
final class CheckCommand implements Callable<Integer> {
  @Spec private CommandSpec spec = CommandSpec.create();

  @Mixin private ModelOptions model = new ModelOptions();

  @Override
  public Integer call() {
    return new CommonOptions()
        .run(
            () -> {
              PrintWriter out = spec.commandLine().getOut();
              out.println(model.use(Deck::describe));
              out.flush();
              return 0;
            },
            spec.commandLine().getErr());
  }
}
