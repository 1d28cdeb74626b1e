package org.equipath.path.internal.events;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BracketSearchTest {
  /** A point of the unit interval, with the number of events up to it. */
  private record Place(double x, long passed) {}

  /** Finds the steps of a staircase, as the tracer finds those of the count of unstable modes. */
  private static class Staircase extends BracketSearch<Place> {
    final double[] events;
    final double width;
    final List<Bracket<Place>> narrow = new ArrayList<>();
    final List<Bracket<Place>> wide = new ArrayList<>();
    final List<Double> samples = new ArrayList<>();

    Staircase(double width, double... events) {
      this.width = width;
      this.events = events;
    }

    Place at(double x) {
      return new Place(x, Arrays.stream(events).filter(event -> event <= x).count());
    }

    boolean run() {
      return search(at(0), at(1));
    }

    @Override
    protected double length(Bracket<Place> bracket) {
      return bracket.end().x - bracket.start().x;
    }

    @Override
    protected boolean holdsEvent(Bracket<Place> bracket) {
      return bracket.end().passed > bracket.start().passed;
    }

    @Override
    protected boolean isNarrow(Bracket<Place> bracket) {
      return length(bracket) < width;
    }

    @Override
    protected Optional<Place> sample(Bracket<Place> bracket, double fraction) {
      samples.add(bracket.start().x + fraction * length(bracket));
      return Optional.of(at(samples.get(samples.size() - 1)));
    }

    @Override
    protected boolean settle(Bracket<Place> bracket, boolean isNarrow) {
      return (isNarrow ? narrow : wide).add(bracket);
    }
  }

  private static void assertEncloses(BracketSearch.Bracket<Place> bracket, double event) {
    assertThat(event).isGreaterThan(bracket.start().x).isLessThanOrEqualTo(bracket.end().x);
  }

  @Property(seed = "21", tries = 200)
  void partsEventsThatLieCloseTogetherAndKeepsTheirOrder(
      @ForAll @DoubleRange(min = 0.01, max = 0.6) double first,
      @ForAll @IntRange(min = 1, max = 9) int digits) {
    double gap = Math.pow(10, -digits);
    Staircase search = new Staircase(gap / 2, first, first + gap, first + 3 * gap);

    assertThat(search.run()).isTrue();

    assertThat(search.narrow).hasSize(3);
    for (int k = 0; k < 3; k++) {
      assertEncloses(search.narrow.get(k), search.events[k]);
    }
  }

  @Test
  void givesEventsCloserThanTheWidthOneBracket() {
    Staircase search = new Staircase(1e-3, 0.3, 0.3 + 1e-9);

    search.run();

    assertThat(search.narrow)
        .singleElement()
        .satisfies(
            both -> {
              assertEncloses(both, 0.3);
              assertEncloses(both, 0.3 + 1e-9);
            });
  }

  @Test
  void takesNoSampleWhereNothingHappens() {
    Staircase search = new Staircase(1e-6, 2);

    assertThat(search.run()).isTrue();
    assertThat(search.samples).isEmpty();
    assertThat(search.narrow).isEmpty();
  }

  @Test
  void enclosesAWellEstimatedEventInTwoSamplesThatKeepTheirMargin() {
    Staircase search =
        new Staircase(3e-4, 0.3) {
          @Override
          protected double estimate(Bracket<Place> bracket) {
            return (0.3 - bracket.start().x) / length(bracket);
          }

          @Override
          protected double margin(Bracket<Place> bracket) {
            return 1e-4 / length(bracket);
          }
        };

    search.run();

    assertThat(search.samples).hasSize(2);
    assertThat(search.samples.get(0)).isCloseTo(0.3001, within(1e-12));
    assertThat(search.samples.get(1)).isCloseTo(0.2999, within(1e-12));
  }

  /** Each split shrinks the bracket to 0.7 on average, so 1e-6 takes 39 and the three free ones. */
  @ParameterizedTest
  @ValueSource(doubles = {1e-9, 0.999, -4, Double.NaN})
  void fallsBackOnBisectionIfTheEstimatesAreUseless(double estimate) {
    Staircase search =
        new Staircase(1e-6, 0.61) {
          @Override
          protected double estimate(Bracket<Place> bracket) {
            return estimate;
          }
        };

    search.run();

    assertEncloses(search.narrow.get(0), 0.61);
    assertThat(search.samples.size()).isLessThanOrEqualTo(44);
  }

  @Test
  void saysThatABracketIsWideIfItsSampleFailsAndGoesOnToTheNext() {
    Staircase search =
        new Staircase(1e-6, 0.2, 0.7) {
          @Override
          protected Optional<Place> sample(Bracket<Place> bracket, double fraction) {
            return super.sample(bracket, fraction).filter(place -> Math.abs(place.x - 0.2) > 0.01);
          }
        };

    assertThat(search.run()).isTrue();

    assertThat(search.wide).singleElement().satisfies(bracket -> assertEncloses(bracket, 0.2));
    assertThat(search.narrow).singleElement().satisfies(bracket -> assertEncloses(bracket, 0.7));
  }

  @Test
  void endsWhereTheDigitsRunOut() {
    Staircase search = new Staircase(0, 0.3);

    search.run();

    assertThat(search.wide).singleElement().satisfies(bracket -> assertEncloses(bracket, 0.3));
  }

  @Test
  void stopsWhenABracketIsRefused() {
    Staircase search =
        new Staircase(1e-3, 0.2, 0.7) {
          @Override
          protected boolean settle(Bracket<Place> bracket, boolean isNarrow) {
            return !super.settle(bracket, isNarrow);
          }
        };

    assertThat(search.run()).isFalse();
    assertThat(search.narrow).hasSize(1);
  }
}
