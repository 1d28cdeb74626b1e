package org.equipath.io.internal.calculix;

import com.carrotsearch.hppc.IntHashSet;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Stream;
import org.equipath.analysis.internal.output.Output;
import org.equipath.analysis.internal.output.Request;
import org.equipath.analysis.internal.output.Request.Variable;
import org.equipath.analysis.internal.results.RecordedPoint;
import org.equipath.element.Field;
import org.equipath.element.internal.ResultNames;
import org.equipath.element.internal.Rotation;
import org.equipath.material.Material;
import org.equipath.model.Solution;
import org.equipath.model.internal.results.Results;
import org.equipath.problem.internal.Vectors;

/** Makes the blocks that the print requests add to MODEL.dat. */
public final class DatFile {
  /** Our tensors end in xy, yz, xz, and those here in xy, xz, yz. */
  private static final int[] TENSOR = {0, 1, 2, 3, 5, 4};

  private final Columns out = new Columns();
  private final RecordedPoint point;
  private final Solution solution;
  private final Output output;

  private DatFile(RecordedPoint point) {
    this.point = point;
    solution = point.solution();
    output = point.output();
  }

  public static String blocks(RecordedPoint point, List<Request> requests) {
    DatFile file = new DatFile(point);
    if (!point.bucklingModes().isEmpty()) {
      file.buckling(requests);
      return file.out.toString();
    }
    for (Request request : requests) {
      switch (request.kind()) {
        case NODE_TABLE -> request.variables().forEach(variable -> file.nodes(request, variable));
        case ELEMENT_TABLE -> file.elements(request);
        default -> file.section(request);
      }
    }
    return file.out.toString();
  }

  private void heading(String what, Request request) {
    out.text("\n " + what + "set " + request.name() + " and time ")
        .fraction(output.timeAt(point.loadFactor()), 14)
        .text("\n\n");
  }

  private void row(double... values) {
    for (double value : values) {
      out.number(value, 14, 6);
    }
  }

  private void buckling(List<Request> requests) {
    List<Double> factors = point.bucklingFactors();
    out.text(
"""

     B U C K L I N G   F A C T O R   O U T P U T

 MODE NO       BUCKLING
                FACTOR

""");
    for (int k = 0; k < factors.size(); k++) {
      out.integer(k + 1, 7).fraction(factors.get(k), 16).text("\n");
    }
    List<Request> moving =
        requests.stream()
            .filter(
                request ->
                    request.kind() == Request.Kind.NODE_TABLE
                        && request.variables().contains(Variable.DISPLACEMENT))
            .toList();
    for (int k = 0; !moving.isEmpty() && k < factors.size(); k++) {
      out.text("\n                    E I G E N V A L U E    N U M B E R ")
          .integer(k + 1, 5)
          .text("\n\n");
      for (Request request : moving) {
        vectors("displacements (vx,vy,vz)", request, 0, point.bucklingModes().get(k)::value);
      }
    }
  }

  private void nodes(Request request, Variable variable) {
    switch (variable) {
      case DISPLACEMENT -> vectors("displacements (vx,vy,vz)", request, 0, solution::value);
      case ROTATION -> vectors("rotations (rx,ry,rz)", request, 3, solution::value);
      case MOMENT -> vectors("moments (mx,my,mz)", request, 3, solution::reaction);
      default -> forces(request);
    }
  }

  private void forces(Request request) {
    double[] forces = NodalVectors.forces(point);
    Results results = Results.of(solution);
    ToDoubleBiFunction<Integer, Field> force =
        (node, field) -> forces[3 * results.position(node) + Field.STANDARD.indexOf(field)];
    if (request.totals() != Request.Totals.ONLY) {
      vectors("forces (fx,fy,fz)", request, 0, force);
    }
    if (request.totals() != Request.Totals.NO) {
      heading("total force (fx,fy,fz) for ", request);
      out.text("      ");
      row(
          Field.STANDARD.stream()
              .limit(3)
              .mapToDouble(
                  field ->
                      Arrays.stream(request.members())
                          .mapToDouble(node -> force.applyAsDouble(node, field))
                          .sum())
              .toArray());
      out.text("\n");
    }
  }

  private void vectors(
      String title, Request request, int firstField, ToDoubleBiFunction<Integer, Field> value) {
    heading(title + " for ", request);
    for (int node : request.members()) {
      double[] global = new double[3];
      Arrays.setAll(global, i -> value.applyAsDouble(node, Field.STANDARD.get(firstField + i)));
      double[][] axes = request.axes().apply(node);
      out.integer(node, 10);
      row(
          axes.length == 0
              ? global
              : Arrays.stream(axes).mapToDouble(axis -> Vectors.dot(axis, global)).toArray());
      out.text(axes.length == 0 ? "\n" : " L\n");
    }
  }

  private void elements(Request request) {
    Map<Integer, Map<String, double[][]>> results =
        Results.of(solution).ofElements(IntHashSet.from(request.members())::contains);
    for (Variable variable : request.variables()) {
      heading(
          switch (variable) {
            case STRESS -> "stresses (elem, integ.pnt.,sxx,syy,szz,sxy,sxz,syz) for ";
            case STRAIN -> "strains (elem, integ.pnt.,exx,eyy,ezz,exy,exz,eyz) for ";
            default -> "equivalent plastic strain (elem, integ.pnt.,pe)for ";
          },
          request);
      for (int id : request.members()) {
        double[][] rows = atPoints(variable, results.getOrDefault(id, Map.of()));
        rows = output.isAveraged().test(id) && rows.length > 1 ? new double[][] {mean(rows)} : rows;
        for (int g = 0; g < rows.length; g++) {
          double[] values = rows[g];
          out.integer(id, 10).integer(g + 1, 4);
          row(
              values.length == 1
                  ? values
                  : Arrays.stream(TENSOR).mapToDouble(k -> values[k]).toArray());
          out.text("\n");
        }
      }
    }
  }

  private static double[] mean(double[][] rows) {
    double[] mean = new double[rows[0].length];
    Arrays.stream(rows).forEach(row -> Vectors.addTo(mean, 1.0 / rows.length, row));
    return mean;
  }

  /** The points of a shell are its bottom and its top, in its own axes. A bar has one. */
  private static double[][] atPoints(Variable variable, Map<String, double[][]> results) {
    double[][] none = {};
    double[][] solid = results.getOrDefault(ResultNames.POINT_STRESS, none);
    if (variable == Variable.PLASTIC_STRAIN) {
      double[][] strains = results.getOrDefault(ResultNames.POINT_PLASTIC_STRAIN, none);
      return solid.length == 0
          ? results.getOrDefault(Material.ACCUMULATED_PLASTIC_STRAIN, none)
          : strains.length > 0 ? strains : new double[solid.length][1];
    }
    if (variable == Variable.STRAIN) {
      return results.getOrDefault(ResultNames.POINT_STRAIN, none);
    }
    return solid.length > 0
        ? solid
        : Stream.of("stress_bottom", "stress_top", "axial_stress")
            .flatMap(name -> Arrays.stream(results.getOrDefault(name, none)))
            .map(s -> Arrays.copyOf(s, 3))
            .map(s -> new double[] {s[0], s[1], 0, s[2], 0, 0})
            .toArray(double[][]::new);
  }

  private void section(Request request) {
    SectionForces cut = new SectionForces(solution, request.faces());
    out.text("\n");
    heading("statistics for surface ", request);
    statistic(
        "total surface force (fx,fy,fz) and moment about the origin(mx,my,mz)",
        cut.force,
        cut.moment);
    statistic("center of gravity and mean normal", cut.centre, cut.normal);
    double[] moment = Vectors.minus(cut.moment, Rotation.cross(cut.centre, cut.force));
    statistic("moment about the center of gravity(mx,my,mz)", moment);
    statistic(
        "area, normal force (+ = tension), shear force (size), torque and bending moment (size)",
        new double[] {cut.area},
        split(cut.force, cut.normal),
        split(moment, cut.normal));
  }

  private static double[] split(double[] vector, double[] normal) {
    double along = Vectors.dot(vector, normal);
    return new double[] {along, Vectors.norm(Vectors.plus(vector, -along, normal))};
  }

  private void statistic(String title, double[]... parts) {
    out.text("   " + title + "\n\n  ");
    Arrays.stream(parts).forEach(this::row);
    out.text("\n\n");
  }
}
