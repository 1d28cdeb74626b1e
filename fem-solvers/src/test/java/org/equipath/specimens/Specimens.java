package org.equipath.specimens;

import static org.equipath.element.Field.U1;
import static org.equipath.element.Field.U2;

import java.util.stream.IntStream;
import org.equipath.element.Element;
import org.equipath.elements.Bar;
import org.equipath.elements.PlaneBeam;
import org.equipath.materials.Elastic;
import org.equipath.model.Model;
import org.equipath.model.ModelBuilder;

/** Small structures with closed forms or published values, which several tests share. */
public final class Specimens {

  /** The two bars of {@link #truss} carry P = 8 y (9 − y²) at the height y. This is its peak. */
  public static final double TRUSS_PEAK = 48 * Math.sqrt(3);

  private Specimens() {}

  /** Two bars of rise 3, length 5 and EA = 1000, without a load. Their apex is node 2. */
  public static ModelBuilder truss() {
    Element bar = Bar.plane(1, new Elastic(1000), Bar.Strain.GREEN_LAGRANGE);
    return Model.builder()
        .node(1, -4, 0)
        .node(2, 0, 3)
        .node(3, 4, 0)
        .element(1, bar, 1, 2)
        .element(2, bar, 2, 3)
        .fix(1, U1, U2)
        .fix(3, U1, U2);
  }

  /**
   * The plane truss of the paper's example 3.1. Its apex, node 2, is loaded at node 4 through a
   * third bar. If that is soft, node 4 snaps back.
   */
  public static Model trussUnderABar(double topModulus) {
    Element leg = Bar.plane(1, new Elastic(1), Bar.Strain.ENGINEERING);
    return Model.builder()
        .node(1, -0.5, 0)
        .node(2, 0, 0.86603)
        .node(3, 0.5, 0)
        .node(4, 0, 0.86603 + 1)
        .element(1, leg, 1, 2)
        .element(2, leg, 2, 3)
        .element(3, Bar.plane(1, new Elastic(topModulus), Bar.Strain.ENGINEERING), 2, 4)
        .fix(1, U1, U2)
        .fix(3, U1, U2)
        .fix(4, U1)
        .load(4, U2, -1)
        .build();
  }

  /** Lee's frame of two members of length 120, pinned at nodes 1 and 21 and loaded at node 13. */
  public static Model leeFrame() {
    ModelBuilder frame = Model.builder().node(1, 0, 0);
    Element beam = PlaneBeam.of(6, 2, 720, 0.3, 1);
    for (int i = 1; i <= 20; i++) {
      frame.node(i + 1, 12 * Math.max(0, i - 10), 12 * Math.min(i, 10)).element(i, beam, i, i + 1);
    }
    return frame.fix(1, U1, U2).fix(21, U1, U2).load(13, U2, -1).build();
  }

  /**
   * Adds a pinned column of unit length and bending stiffness, whose Euler load is π². Its nodes
   * are numbered from first to first + elements.
   */
  public static ModelBuilder column(ModelBuilder model, int first, int elements, double load) {
    Element beam = new PlaneBeam(1e6, 1e6, 1);
    model.node(first, 0, first).fix(first, U1, U2);
    for (int i = 1; i <= elements; i++) {
      model
          .node(first + i, (double) i / elements, first)
          .element(first + i, beam, first + i - 1, first + i);
    }
    return model.fix(first + elements, U2).load(first + elements, U1, -load);
  }

  /** Space beams from the origin to a tip, without supports. The nodes are numbered from 1. */
  public static ModelBuilder rod(Element beam, int elements, double... tip) {
    int perElement = beam.shape().nodeCount() - 1;
    int spans = perElement * elements;
    ModelBuilder rod = Model.builder();
    for (int i = 0; i <= spans; i++) {
      rod.node(i + 1, tip[0] * i / spans, tip[1] * i / spans, tip[2] * i / spans);
    }
    for (int i = 0; i < elements; i++) {
      int first = 1 + i * perElement;
      rod.element(i + 1, beam, IntStream.rangeClosed(first, first + perElement).toArray());
    }
    return rod;
  }
}
