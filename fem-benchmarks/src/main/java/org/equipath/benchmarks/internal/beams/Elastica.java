package org.equipath.benchmarks.internal.beams;

import java.util.List;
import java.util.stream.IntStream;
import org.equipath.benchmarks.Check;
import org.equipath.benchmarks.internal.compare.Curves;
import org.equipath.benchmarks.internal.compare.Trial;
import org.equipath.element.Element;
import org.equipath.element.Field;
import org.equipath.element.Shape;
import org.equipath.elements.BeamSection;
import org.equipath.model.Dof;
import org.equipath.model.Model;
import org.equipath.path.PathResult;
import org.equipath.path.PathTracer;

/** A slender cantilever of unit length and bending stiffness, under a force across its tip. */
public record Elastica(Shape shape, int elements) implements Trial {
  private BeamLine line() {
    return new BeamLine(shape, elements);
  }

  @Override
  public String source() {
    return "Mattiasson";
  }

  @Override
  public Curves reference() {
    return Curves.read("published/mattiasson-cantilever.csv").scaled(1, -1, 1);
  }

  @Override
  public String name() {
    return "elastica" + line().suffix();
  }

  @Override
  public Model model() {
    Element beam = BeamSection.general(1e6, 1, 1, 2).beam(shape, 1, 0, 0, 0, 1);
    return line()
        .cantilever(s -> new double[] {s, 0, 0}, beam)
        .load(line().tip(), Field.U2, 1)
        .build();
  }

  @Override
  public List<Dof> monitors() {
    return List.of(new Dof(line().tip(), Field.U1), new Dof(line().tip(), Field.U2));
  }

  @Override
  public PathTracer withEnd(PathTracer method, Model model) {
    return method
        .withPointsAtLoads(reference().rows().stream().mapToDouble(row -> row[0]).toArray())
        .untilLoad(reference().last()[0]);
  }

  @Override
  public List<Check> checks(Curves computed, PathResult path) {
    return IntStream.of(1, 2)
        .mapToObj(
            column -> {
              double worst =
                  reference().rows().stream()
                      .mapToDouble(row -> Math.abs(computed.at(row[0], column) / row[column] - 1))
                      .max()
                      .orElseThrow();
              return new Check(
                  "worst relative error, U" + column, worst, 0, Check.Origin.PUBLISHED, 0.001);
            })
        .toList();
  }
}
