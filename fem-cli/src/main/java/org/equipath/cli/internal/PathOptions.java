package org.equipath.cli.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.equipath.analysis.AnalysisOptions;
import org.equipath.analysis.Method;
import org.equipath.element.Field;
import org.equipath.path.TangentReuse;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** The options of {@code run} that are those of the analysis, each set as it is parsed. */
final class PathOptions {
  private record NodeDof(String node, Field field) {}

  private record Displacement(NodeDof dof, double value) {}

  private record Varied(String name, double[] values) {}

  /** Reads NAME=A,B and so on. */
  static final class VariedText implements ITypeConverter<Varied> {
    @Override
    public Varied convert(String text) {
      int sign = text.indexOf('=');
      try {
        return new Varied(
            text.substring(0, sign).strip(),
            Arrays.stream(text.substring(sign + 1).split(",", -1))
                .mapToDouble(value -> Double.parseDouble(value.replaceAll("[dD]", "e")))
                .toArray());
      } catch (NumberFormatException | IndexOutOfBoundsException e) {
        throw new TypeConversionException(
            "it takes a name and numbers, as in rise=1,2.5,4, not '" + text + "'");
      }
    }
  }

  /** Reads NODE:DOF. */
  static final class DofText implements ITypeConverter<NodeDof> {
    @Override
    public NodeDof convert(String text) {
      int colon = text.lastIndexOf(':');
      if (colon < 1 || !text.substring(colon + 1).matches("[1-9]")) {
        throw new TypeConversionException(
            "it takes NODE:DOF with a DOF from 1 to 9, not '" + text + "'");
      }
      List<Field> fields =
          Stream.concat(Field.STANDARD.stream(), Stream.of(Field.WARP, Field.PCAV, Field.EPOT))
              .toList();
      return new NodeDof(text.substring(0, colon), fields.get(text.charAt(colon + 1) - '1'));
    }
  }

  /** Reads NODE:DOF=VALUE. The value may be written as in a deck: 1.5e3, 1.5D3 or 1.5+3. */
  static final class DisplacementText implements ITypeConverter<Displacement> {
    private static final Pattern FORM =
        Pattern.compile(
            "(.*)=\\s*([-+]?(?:\\d+\\.?\\d*|\\.\\d+))(?:(?:[eEdD]|(?<=\\.\\d{0,99})(?=[-+]))([-+]?\\d+))?\\s*");

    @Override
    public Displacement convert(String text) {
      Matcher parts = FORM.matcher(text);
      if (!parts.matches()) {
        throw new TypeConversionException("it takes NODE:DOF=VALUE, not '" + text + "'");
      }
      return new Displacement(
          new DofText().convert(parts.group(1)),
          Double.parseDouble(
              parts.group(2) + "e" + Objects.requireNonNullElse(parts.group(3), "0")));
    }
  }

  private AnalysisOptions options = AnalysisOptions.defaults();

  AnalysisOptions options() {
    return options;
  }

  @Option(
      names = "--method",
      order = 1,
      paramLabel = "NAME",
      description = "One of ${COMPLETION-CANDIDATES}. Default: auto, and kadapa for .txt.")
  void method(Method method) {
    options = options.withMethod(method);
  }

  @Option(
      names = "--first-increment",
      order = 2,
      paramLabel = "X",
      description = "The first change of the load factor, or of the control DOF.")
  void firstIncrement(double increment) {
    options = options.withFirstIncrement(increment);
  }

  @Option(
      names = "--max-steps",
      order = 3,
      paramLabel = "N",
      description = "A cap on the attempted increments of each step.")
  void maxSteps(int increments) {
    options = options.withMaxSteps(increments);
  }

  @Option(
      names = "--psi",
      order = 4,
      paramLabel = "X",
      description = "The weight of the load in the paper's arc length.")
  void psi(double psi) {
    options = options.withPsi(psi);
  }

  @Option(
      names = "--reuse",
      order = 5,
      paramLabel = "KIND",
      description = "Reuse of factorizations: ${COMPLETION-CANDIDATES}.")
  void reuse(TangentReuse reuse) {
    options = options.withTangentReuse(reuse);
  }

  @Option(
      names = "--control",
      order = 6,
      paramLabel = "NODE:DOF",
      converter = DofText.class,
      description = "The DOF under displacement control.")
  void control(NodeDof dof) {
    options = options.withControl(dof.node(), dof.field());
  }

  @Option(
      names = "--monitor",
      order = 7,
      paramLabel = "NODE:DOF",
      converter = DofText.class,
      description =
          "A column of path.csv. A set gives its mean motion and total reaction. Repeatable.")
  void monitors(List<NodeDof> dofs) {
    dofs.forEach(dof -> options = options.withMonitor(dof.node(), dof.field()));
  }

  @Option(
      names = "--until-load",
      order = 8,
      paramLabel = "X",
      description = "End exactly at this load factor.")
  void untilLoad(double loadFactor) {
    options = options.untilLoad(loadFactor);
  }

  @Option(
      names = "--until-displacement",
      order = 9,
      paramLabel = "NODE:DOF=X",
      converter = DisplacementText.class,
      description = "End exactly at this displacement.")
  void untilDisplacement(Displacement end) {
    options = options.untilDisplacement(end.dof().node(), end.dof().field(), end.value());
  }

  @Option(
      names = "--until-critical",
      order = 10,
      paramLabel = "N",
      description = "End at the Nth limit point or bifurcation.")
  void untilCritical(int count) {
    options = options.untilCriticalPoint(count);
  }

  @Option(
      names = "--at-load",
      order = 11,
      paramLabel = "X",
      split = ",",
      description = "Put a point on each crossing of these loads.")
  void atLoads(List<Double> loadFactors) {
    options =
        options.withPointsAtLoads(loadFactors.stream().mapToDouble(Double::doubleValue).toArray());
  }

  @Option(
      names = "--branch",
      order = 12,
      paramLabel = "N",
      description = "Leave the path at the Nth bifurcation; -N takes the other side.")
  void branch(int bifurcation) {
    options = options.withBranch(bifurcation);
  }

  @Option(
      names = "--branches",
      order = 13,
      paramLabel = "DEPTH",
      description =
          "Also follow the branches that leave the path (1), those that leave them (2), and so on.")
  void branches(int depth) {
    options = options.withBranches(depth);
  }

  @Option(
      names = "--max-branches",
      order = 13,
      paramLabel = "N",
      description = "A cap on those. Default: 8 to 200, by the model's size.")
  void maxBranches(int count) {
    options = options.withMaxBranches(count);
  }

  @Option(
      names = "--vary",
      order = 14,
      paramLabel = "NAME=A,B,...",
      converter = VariedText.class,
      description = "Follow the first critical point as a *PARAMETER takes these values.")
  void vary(Varied varied) {
    options = options.withVaried(varied.name(), varied.values());
  }

  @Option(
      names = "--worst-imperfection",
      order = 15,
      paramLabel = "X",
      description = "Search the buckling modes for the worst imperfection of this amplitude.")
  void worstImperfection(double amplitude) {
    options = options.withWorstImperfection(amplitude);
  }

  @Option(
      names = "--shapes",
      order = 16,
      paramLabel = "N",
      description = "Write the shape of every Nth point; 0 for critical and last points only.")
  void shapes(int points) {
    options = options.withShapeInterval(points);
  }

  @Option(names = "--resume", order = 17, description = "Carry on from the checkpoint in DIR.")
  void resume(boolean resume) {
    options = resume ? options.withResume() : options;
  }
}
