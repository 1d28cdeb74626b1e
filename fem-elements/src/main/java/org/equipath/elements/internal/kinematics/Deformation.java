package org.equipath.elements.internal.kinematics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.equipath.element.ElementInput;
import org.equipath.problem.internal.Vectors;

/** The deformed state of a structural element, from which its results follow. */
public record Deformation(double[] products, ElementInput in, boolean isSmall) {
  public double value(Form strain) {
    return Vectors.dot(strain.shares(), products);
  }

  /** Returns the response at each point, with the stresses of its fibres. */
  public List<SectionLaw.State> responses(List<SectionPoint> points) {
    List<SectionLaw.State> states = new ArrayList<>();
    double[] unused = new double[in.history().length];
    for (SectionPoint point : points) {
      SectionLaw.State state =
          new SectionLaw.State(point.law().material(), isSmall, new ArrayList<>());
      state.point.setWantsTangent(false);
      point.respond(state, products, in, states.size() * point.law().historySize(), unused);
      states.add(state);
    }
    return states;
  }

  /** Returns the mean resultants of the points. */
  public static double[] mean(List<SectionPoint> points, List<SectionLaw.State> states) {
    double sum = points.stream().mapToDouble(SectionPoint::weight).sum();
    double[] mean = new double[6];
    for (int g = 0; g < points.size(); g++) {
      Vectors.addTo(mean, points.get(g).weight() / sum, states.get(g).resultants);
    }
    return mean;
  }

  public double[] values(Form[] strains) {
    double[] values = new double[strains.length];
    Arrays.setAll(values, i -> value(strains[i]));
    return values;
  }
}
