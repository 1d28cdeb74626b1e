package org.equipath.elements.internal.law;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.equipath.elements.internal.structure.properties.MaterialData;
import org.equipath.elements.internal.structure.properties.Moduli;
import org.equipath.elements.internal.structure.properties.Plasticity;
import org.equipath.elements.internal.structure.properties.TemperatureTable;
import org.equipath.material.SolidMaterial;
import org.equipath.material.SolidPoint;
import org.equipath.material.SplitMaterial;

/**
 * Hooke's law with thermal expansion and von Mises plasticity, on a strain that is additive. In
 * plane stress it leaves the strain of the thickness in the point.
 */
class Isotropic implements SolidMaterial {
  private static final ThreadLocal<ReturnMap> MAPS = ThreadLocal.withInitial(ReturnMap::new);

  private final MaterialData data;
  private final StressState state;
  private final boolean isLogarithmic;
  private final List<HistoryPart> parts = new ArrayList<>();
  private final int historySize;
  private final boolean isSymmetric;

  /** The law of a solid. Its change of volume is split off, so that a hybrid element can use it. */
  static final class Solid extends Isotropic implements SplitMaterial {
    Solid(MaterialData data, boolean isLogarithmic) {
      super(data, StressState.SOLID, isLogarithmic);
    }

    @Override
    public double compressibility() {
      return Moduli.compressibility(super.data.youngsModulus(), super.data.poissonsRatio());
    }

    @Override
    public double compressibilityAt(SolidPoint point) {
      TemperatureTable constants = super.data.elasticity().constants();
      double temperature = point.temperature();
      return Moduli.compressibility(constants.at(temperature, 0), constants.at(temperature, 1));
    }

    @Override
    public double volumeChange(double[] strain) {
      return strain[0] + strain[1] + strain[2];
    }

    @Override
    public double volumeChangeAt(SolidPoint point) {
      return volumeChange(point.strain())
          - 3 * super.data.expansion().strain(point, 0, super.isLogarithmic)
          + compressibilityAt(point) * volumeChange(super.data.initialStress(point.index())) / 3;
    }

    @Override
    public void respond(SolidPoint point) {
      SplitMaterial.super.respond(point);
    }

    @Override
    public void respond(SolidPoint point, double meanStress) {
      super.respond(point);
      for (int i = 0; i < 6; i++) {
        point.stress()[i] += i < 3 ? meanStress : 0;
        point.volumeGradient()[i] = i < 3 ? 1 : 0;
      }
    }
  }

  Isotropic(MaterialData data, StressState state, boolean isLogarithmic) {
    this.data = data;
    this.state = state;
    this.isLogarithmic = isLogarithmic;
    if (data.flow().isPresent()) {
      Plasticity.Flow rule = data.flow().get();
      parts.add(new HistoryPart("plastic_strain", state.components.length));
      parts.add(new HistoryPart(ACCUMULATED_PLASTIC_STRAIN, 1));
      if (rule.backStresses() > 0) {
        parts.add(new HistoryPart("back_stress_modes", rule.backStresses() * state.modes.length));
      }
    }
    isSymmetric = data.flow().filter(rule -> rule.recalledCount() > 0).isEmpty();
    historySize = parts.stream().mapToInt(HistoryPart::size).sum();
  }

  @Override
  public List<HistoryPart> historyParts() {
    return parts;
  }

  @Override
  public int historySize() {
    return historySize;
  }

  @Override
  public boolean isSymmetric() {
    return isSymmetric;
  }

  @Override
  public void respond(SolidPoint point) {
    double modulus = data.elasticity().constants().at(point.temperature(), 0);
    double ratio = data.elasticity().constants().at(point.temperature(), 1);
    double thermal = data.expansion().strain(point, 0, isLogarithmic);
    int[] components = state.components;
    // The stress holds the elastic strain for a moment.
    double[] stress = point.stress();
    for (int i = 0; i < components.length; i++) {
      stress[components[i]] =
          point.strain()[components[i]]
              - (components[i] < 3 ? thermal : 0)
              - (historySize > 0 ? point.history()[i] : 0);
    }
    ReturnMap map = MAPS.get();
    map.begin(state, modulus, point.temperature(), point.history());
    double[] initial = data.initialStress(point.index());
    for (int m = 0; m < state.modes.length; m++) {
      map.moduli[m] = state.modulus(m, modulus, ratio);
      map.trial[m] = map.moduli[m] * state.inMode(m, stress);
      map.trial[m] += data.initialStresses().isEmpty() ? 0 : state.inMode(m, initial);
    }
    System.arraycopy(point.history(), 0, point.trialHistory(), 0, historySize);
    Plasticity plasticity = data.plasticity();
    boolean yields = plasticity != null && map.solve(plasticity);
    if (yields && plasticity instanceof Plasticity.Flow rule) {
      map.advance(rule, point.trialHistory());
    }
    writeStress(map, yields, point);
    if (state == StressState.PLANE) {
      // The volume changes elastically.
      point.strain()[2] =
          3 * thermal
              - point.strain()[0]
              - point.strain()[1]
              + (1 - 2 * ratio) / modulus * (stress[0] + stress[1] - initial[0] - initial[1]);
    }
    if (point.wantsTangent()) {
      writeTangent(map, yields, point.tangent());
    }
  }

  private void writeStress(ReturnMap map, boolean yields, SolidPoint point) {
    Arrays.fill(point.stress(), 0);
    for (int m = 0; m < state.modes.length; m++) {
      double flow = yields ? map.flow * state.weights[m] * map.normal[m] : 0;
      double stress = map.trial[m] - map.moduli[m] * flow;
      double[] mode = state.modes[m];
      for (int i = state.first[m]; i < state.end[m]; i++) {
        point.stress()[state.components[i]] += mode[i] * stress;
        if (yields && historySize > 0) {
          point.trialHistory()[i] += mode[i] * flow;
        }
      }
    }
  }

  private void writeTangent(ReturnMap map, boolean yields, double[][] tangent) {
    if (yields) {
      map.differentiate();
    }
    double[][] modes = state.modes;
    for (int i = 0; i < state.components.length; i++) {
      for (int j = 0; j < state.components.length; j++) {
        double sum = 0;
        double left = 0;
        double right = 0;
        for (int m = 0; m < modes.length; m++) {
          sum += modes[m][i] * modes[m][j] * (yields ? map.diagonal[m] : map.moduli[m]);
          left += modes[m][i] * map.left[m];
          right += modes[m][j] * map.right[m];
        }
        tangent[state.components[i]][state.components[j]] = yields ? sum - left * right : sum;
      }
    }
  }
}
