package org.equipath.io.internal.text;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.function.Supplier;

/**
 * The texts that a model was read from, in their order. They tell whether a checkpoint still fits.
 */
public final class InputTexts {
  private final List<Supplier<String>> texts = new ArrayList<>();

  public void add(Lines lines) {
    texts.add(lines::whole);
  }

  public void add(byte[] mesh) {
    texts.add(() -> TextFile.decode(mesh));
  }

  /** Adds something else that the model depends on. */
  public void add(Supplier<String> text) {
    texts.add(text);
  }

  public int count() {
    return texts.size();
  }

  /** Digests the lines, so that a change of encoding or line ends is no change of the model. */
  public String digest() {
    try {
      MessageDigest digest = MessageDigest.getInstance("SHA-256");
      texts.stream()
          .flatMap(text -> text.get().lines())
          .forEach(line -> digest.update((line.strip() + "\n").getBytes(StandardCharsets.UTF_8)));
      return HexFormat.of().formatHex(digest.digest());
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java has SHA-256", e);
    }
  }
}
