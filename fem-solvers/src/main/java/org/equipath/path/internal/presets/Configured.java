package org.equipath.path.internal.presets;

import java.util.function.Function;

/**
 * The internal side of the public tracer. Equipath reaches the settings through {@link
 * Settings#of}, and the tracer needs no getters that would be public for good.
 */
public abstract class Configured<T> {
  final Settings settings;
  final Function<Settings, T> factory;

  protected Configured(Settings settings, Function<Settings, T> factory) {
    this.settings = settings;
    this.factory = factory;
  }
}
