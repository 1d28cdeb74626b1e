package org.equipath.benchmarks.internal.beams;

import java.util.Arrays;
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
import org.equipath.problem.internal.NumberText;

/** Bathe and Bolourchi's cantilever, an eighth of a circle, loaded out of its plane. */
public record CurvedBeam(Shape shape, int elements) implements Trial {
  /** The load, then the displacement of the tip by Abaqus's B32 (NAFEMS test 3DNLG-5). */
  private static final double[][] PUBLISHED = {
    {300, -7.173, -12.17, 40.47}, {600, -13.73, -23.81, 53.60}
  };

  private BeamLine line() {
    return new BeamLine(shape, elements);
  }

  @Override
  public String name() {
    return "bend-45" + line().suffix();
  }

  @Override
  public Model model() {
    Element beam = BeamSection.rectangle(1, 1).beam(shape, 1e7, 0, 0, 0, 1);
    return line()
        .cantilever(
            s ->
                new double[] {
                  100 * (1 - Math.cos(s * Math.PI / 4)), 100 * Math.sin(s * Math.PI / 4), 0
                },
            beam)
        .load(line().tip(), Field.U3, 1)
        .build();
  }

  @Override
  public List<Dof> monitors() {
    return Field.STANDARD.subList(0, 3).stream()
        .map(field -> new Dof(line().tip(), field))
        .toList();
  }

  @Override
  public PathTracer withEnd(PathTracer method, Model model) {
    return method.withPointsAtLoads(300).untilLoad(600);
  }

  @Override
  public List<Check> checks(Curves computed, PathResult path) {
    return Arrays.stream(PUBLISHED)
        .flatMap(
            row ->
                IntStream.of(1, 2, 3)
                    .mapToObj(
                        i ->
                            new Check(
                                "U" + i + " at " + NumberText.brief(row[0]),
                                computed.at(row[0], i),
                                row[i],
                                Check.Origin.PUBLISHED,
                                0.005 * Math.abs(row[i]))))
        .toList();
  }

  @Override
  public Curves reference() {
    return new Curves(List.of(PUBLISHED));
  }

  @Override
  public String source() {
    return "NAFEMS 3DNLG-5";
  }
}
