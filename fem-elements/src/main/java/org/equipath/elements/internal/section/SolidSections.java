package org.equipath.elements.internal.section;

import com.carrotsearch.hppc.DoubleArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.equipath.problem.InvalidModelException;
import org.equipath.problem.internal.Vectors;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.QRDecomposition;

/** The cross-sections that are not made of thin walls. */
final class SolidSections {
  /** The degree of the polynomial that stands for the warping of a trapezoid. */
  private static final int DEGREE = 8;

  private SolidSections() {}

  /**
   * Returns a section that is known only by its constants. Four fibres are placed so that they have
   * its area, second moments and warping constant, which is exact while it is elastic.
   */
  static CrossSection general(BeamProfile profile, double warpingConstant) {
    double area = profile.area();
    double high = Math.sqrt(profile.inertia1() / area);
    double lean = profile.product() / profile.inertia1();
    double wide = Math.sqrt((profile.inertia2() - lean * profile.product()) / area);
    double warping = Math.sqrt(warpingConstant / area);
    List<CrossSection.Point> points = new ArrayList<>();
    for (int second = -1; second <= 1; second += 2) {
      for (int first = -1; first <= 1; first += 2) {
        double x1 = profile.centroid()[0] + first * wide + lean * second * high;
        double x2 = profile.centroid()[1] + second * high;
        points.add(new CrossSection.Point(x1, x2, area / 4, first * second * warping, 1));
      }
    }
    return new CrossSection(profile, () -> points, warpingConstant > 0, List.of());
  }

  /**
   * Returns a circle, an ellipse or a pipe.
   *
   * @param hole the inner radius as a share of the outer one
   * @param radial the number of points along a radius
   * @param around the number of points around
   */
  static CrossSection round(
      BeamProfile profile, double radius1, double radius2, double hole, int radial, int around) {
    if (around < 3) {
      throw new InvalidModelException("a round section needs at least 3 points around it");
    }
    List<CrossSection.Point> outline = new ArrayList<>();
    for (int degrees = 0; degrees < 360; degrees++) {
      double x = radius1 * Math.cos(Math.toRadians(degrees));
      double y = radius2 * Math.sin(Math.toRadians(degrees));
      outline.add(inEllipse(radius1, radius2, x, y, 0));
    }
    Supplier<List<CrossSection.Point>> fibres =
        () -> {
          List<CrossSection.Point> points = new ArrayList<>();
          for (double[] ring : SectionRule.gauss(Math.max(2, radial))) {
            double r = hole + (1 - hole) * (ring[0] + 0.5);
            for (int k = 0; k < around; k++) {
              double x = radius1 * r * Math.cos(2 * Math.PI * (k + 0.5) / around);
              double y = radius2 * r * Math.sin(2 * Math.PI * (k + 0.5) / around);
              double area = 2 * Math.PI * radius1 * radius2 * r * (1 - hole) * ring[1] / around;
              points.add(inEllipse(radius1, radius2, x, y, area));
            }
          }
          return points;
        };
    return new CrossSection(profile, fibres, false, outline);
  }

  /** Saint-Venant's warping of an ellipse with the radii a and b is x y (b² − a²)/(b² + a²). */
  private static CrossSection.Point inEllipse(double a, double b, double x, double y, double area) {
    double ovality = (b * b - a * a) / (b * b + a * a);
    return new CrossSection.Point(
        x, y, area, ovality * x * y, Math.hypot((ovality - 1) * y, (ovality + 1) * x));
  }

  static CrossSection rectangle(double width, double height, int[] counts) {
    Trapezoid shape = new Trapezoid(width, height, width, height / 2);
    return shape.section(BeamProfile.rectangle(width, height), counts);
  }

  /**
   * Returns a trapezoid with the widths {@code bottom} and {@code top}.
   *
   * @param below how far the bottom is below the origin
   */
  static CrossSection trapezoid(
      double bottom, double height, double top, double below, int[] counts) {
    InvalidModelException.requirePositive(
        "the size of a trapezoid", Math.min(top, bottom) < 0 ? -1 : Math.min(height, top + bottom));
    Trapezoid shape = new Trapezoid(bottom, height, top, below);
    List<CrossSection.Point> exact =
        shape.points(SectionRule.gauss(DEGREE + 1), SectionRule.gauss(DEGREE + 2));
    double torsion = CrossSection.sum(exact, p -> p.shear() * p.shear());
    return shape.section(CrossSection.profileOf(exact, torsion, 0.822), counts);
  }

  /**
   * Its warping ω makes ∫ (ω,₁ − x₂)² + (ω,₂ + x₁)² least, among the polynomials that are odd in
   * x₁.
   */
  private record Trapezoid(double bottom, double height, double top, double below) {
    private static final List<int[]> POWERS =
        IntStream.range(0, DEGREE * DEGREE)
            .mapToObj(k -> new int[] {k / DEGREE, k % DEGREE})
            .filter(power -> power[0] % 2 == 1 && power[0] + power[1] <= DEGREE)
            .toList();

    /** Returns the section whose fibres are a grid with these numbers of points. */
    CrossSection section(BeamProfile profile, int[] counts) {
      List<CrossSection.Point> corners = new ArrayList<>();
      for (int k = 0; k < 4; k++) {
        double x1 = (k % 2 - 0.5) * (k < 2 ? bottom : top);
        corners.add(new CrossSection.Point(x1, (k < 2 ? 0 : height) - below, 0, 0, 0));
      }
      Supplier<List<CrossSection.Point>> grid =
          () -> points(SectionRule.along(counts[0]), SectionRule.along(counts[1]));
      return new CrossSection(profile, grid, false, corners);
    }

    /** Returns x₁, x₂ and the area of each point. */
    private List<double[]> places(double[][] across, double[][] up) {
      List<double[]> places = new ArrayList<>();
      for (double[] row : up) {
        double width = bottom + (top - bottom) * (row[0] + 0.5);
        double x2 = (row[0] + 0.5) * height - below;
        for (double[] column : across) {
          places.add(new double[] {column[0] * width, x2, width * height * column[1] * row[1]});
        }
      }
      return places;
    }

    /** Returns the terms of the polynomial, or their derivatives along the axis 0 or 1. */
    private double[] terms(double[] x, int axis) {
      double[] half = {Math.max(bottom, top) / 2, height / 2};
      double[] at = {x[0] / half[0], (x[1] + below) / half[1] - 1};
      double[] terms = new double[POWERS.size()];
      Arrays.fill(terms, 1);
      for (int k = 0; k < terms.length; k++) {
        for (int i = 0; i < 2; i++) {
          int n = POWERS.get(k)[i];
          terms[k] *=
              i == axis ? n * Math.pow(at[i], Math.max(0, n - 1)) / half[i] : Math.pow(at[i], n);
        }
      }
      return terms;
    }

    List<CrossSection.Point> points(double[][] across, double[][] up) {
      List<double[]> rows = new ArrayList<>();
      DoubleArrayList wanted = new DoubleArrayList();
      for (double[] x : places(SectionRule.gauss(DEGREE + 1), SectionRule.gauss(DEGREE + 2))) {
        rows.add(Vectors.scaled(Math.sqrt(x[2]), terms(x, 0)));
        rows.add(Vectors.scaled(Math.sqrt(x[2]), terms(x, 1)));
        wanted.add(Math.sqrt(x[2]) * x[1], -Math.sqrt(x[2]) * x[0]);
      }
      double[] factors =
          new QRDecomposition(MatrixUtils.createRealMatrix(rows.toArray(double[][]::new)))
              .getSolver()
              .solve(MatrixUtils.createRealVector(wanted.toArray()))
              .toArray();
      List<CrossSection.Point> points = new ArrayList<>();
      for (double[] x : places(across, up)) {
        double warping = Vectors.dot(factors, terms(x, -1));
        double shear1 = Vectors.dot(factors, terms(x, 0)) - x[1];
        double shear2 = Vectors.dot(factors, terms(x, 1)) + x[0];
        points.add(
            new CrossSection.Point(
                x[0], x[1], x[2], warping, Math.hypot(shear1, shear2), points.size() + 1, 0));
      }
      return points;
    }
  }
}
