package org.equipath.io.internal.deck.syntax;

import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * A table from keywords to their readers. A reader is registered by one call of {@link #with}.
 *
 * @param <C> what a reader may use and add to
 */
public record Readers<C>(Keywords keywords, BiConsumer<C, Block> dispatch) {
  public static <C> Readers<C> none() {
    return new Readers<>(Keywords.all(), (context, block) -> {});
  }

  /** Returns this table with one more reader, which is made anew for each block. */
  public Readers<C> with(Keywords own, Function<C, Consumer<Block>> reader) {
    BiConsumer<C, Block> added = (context, block) -> reader.apply(context).accept(block);
    return new Readers<>(
        Keywords.all(keywords, own),
        (context, block) -> (own.has(block) ? added : dispatch).accept(context, block));
  }

  /** Hands a block to its reader, if it has one here. */
  public void read(C context, Block block) {
    dispatch.accept(context, block);
  }
}
