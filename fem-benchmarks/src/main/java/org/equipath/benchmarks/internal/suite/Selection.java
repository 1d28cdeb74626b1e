package org.equipath.benchmarks.internal.suite;

import java.util.List;
import org.equipath.benchmarks.Benchmark;
import org.equipath.io.InputException;
import org.equipath.io.internal.text.Spelling;

/** Picks benchmarks by name. */
public final class Selection {
  private Selection() {}

  public static List<Benchmark> named(List<Benchmark> all, List<String> names) {
    List<String> known = all.stream().map(Benchmark::name).toList();
    for (String name : names) {
      if (all.stream().noneMatch(benchmark -> answersTo(benchmark, name))) {
        throw new InputException(
            "there is no benchmark "
                + Spelling.quoted(name)
                + Spelling.hint(name, known)
                + System.lineSeparator()
                + "The benchmarks are "
                + String.join(", ", known));
      }
    }
    return all.stream()
        .filter(benchmark -> names.stream().anyMatch(name -> answersTo(benchmark, name)))
        .toList();
  }

  private static boolean answersTo(Benchmark benchmark, String name) {
    return List.of("all", benchmark.name(), benchmark.group()).contains(name)
        || benchmark.name().startsWith(name + "-");
  }
}
