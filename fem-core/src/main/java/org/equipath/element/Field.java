package org.equipath.element;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.equipath.problem.Quantity;
import org.jspecify.annotations.Nullable;

/** A named kind of unknown that nodes carry. Elements that share a node share its equal fields. */
public final class Field {
  /** What the energy does in a field at a stable equilibrium. */
  public enum Extremum {
    /** As for a displacement. */
    MINIMUM,
    /** As for an electric potential or a pressure. Its negative stiffness is no instability. */
    MAXIMUM
  }

  /** Displacement along x. */
  public static final Field U1 = of("U1", Quantity.LENGTH);

  /** Displacement along y. */
  public static final Field U2 = of("U2", Quantity.LENGTH);

  /** Displacement along z. */
  public static final Field U3 = of("U3", Quantity.LENGTH);

  /** Rotation about x. */
  public static final Field UR1 = of("UR1", Quantity.ROTATION);

  /** Rotation about y. */
  public static final Field UR2 = of("UR2", Quantity.ROTATION);

  /** Rotation about z, counter-clockwise in the xy plane. */
  public static final Field UR3 = of("UR3", Quantity.ROTATION);

  /** The warping of a thin-walled beam, DOF 7 in decks: about its twist per length. */
  public static final Field WARP = of("WARP", Quantity.ROTATION);

  /** The pressure in a cavity, DOF 8 in decks. */
  public static final Field PCAV = of("PCAV", Quantity.MULTIPLIER).withExtremum(Extremum.MAXIMUM);

  /** The electric potential, DOF 9 in decks. A charge Q acts on it as the load −Q. */
  public static final Field EPOT = of("EPOT", Quantity.MULTIPLIER).withExtremum(Extremum.MAXIMUM);

  /** The fields that decks number 1 to 6. */
  public static final List<Field> STANDARD = List.of(U1, U2, U3, UR1, UR2, UR3);

  private final String name;
  private final Quantity quantity;
  private final @Nullable Object region;
  private final @Nullable Extremum extremum;
  private final int hash;

  private Field(
      String name, Quantity quantity, @Nullable Object region, @Nullable Extremum extremum) {
    this.extremum = extremum;
    this.name = name;
    this.quantity = quantity;
    this.region = region;
    this.hash = Objects.hash(name, quantity, region);
  }

  /** Returns a field of one's own. */
  public static Field of(String name, Quantity quantity) {
    return new Field(name, quantity, null, null);
  }

  /** Returns this field confined to a region, such as a material: it may jump between regions. */
  public Field within(Object region) {
    return new Field(name, quantity, region, extremum);
  }

  /** Returns an equal field that says what the energy does in it. */
  public Field withExtremum(Extremum kind) {
    return new Field(name, quantity, region, kind);
  }

  /**
   * Returns the kind that {@link #withExtremum} gave. Without one, the sign of the field's
   * stiffness at rest decides.
   */
  public Optional<Extremum> extremum() {
    return Optional.ofNullable(extremum);
  }

  /** Returns the name. */
  public String name() {
    return name;
  }

  /** Returns what the field measures. */
  public Quantity quantity() {
    return quantity;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Field field
        && hash == field.hash
        && name.equals(field.name)
        && quantity == field.quantity
        && Objects.equals(region, field.region);
  }

  @Override
  public int hashCode() {
    return hash;
  }

  @Override
  public String toString() {
    return name;
  }
}
