package org.equipath.cli.internal;

import java.io.Closeable;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import org.equipath.element.ElementProvider;
import org.equipath.io.InputException;
import org.equipath.material.MaterialProvider;

/**
 * The jars of {@code --plugin}. While this is open, decks can name their elements and materials.
 */
final class Plugins implements Closeable {
  private static final List<String> SERVICES =
      Stream.of(ElementProvider.class, MaterialProvider.class)
          .map(type -> "META-INF/services/" + type.getName())
          .toList();

  private final ClassLoader before = Thread.currentThread().getContextClassLoader();
  private final URLClassLoader loader;

  Plugins(List<Path> jars) {
    loader =
        new URLClassLoader(
            jars.stream().map(Plugins::location).toArray(URL[]::new),
            Plugins.class.getClassLoader());
    Thread.currentThread().setContextClassLoader(loader);
  }

  private static URL location(Path plugin) {
    try (JarFile jar = new JarFile(plugin.toFile())) {
      if (SERVICES.stream().allMatch(service -> jar.getEntry(service) == null)) {
        throw new InputException(
            "--plugin "
                + plugin
                + ": the jar adds no element types or materials, since it has no "
                + String.join(" or ", SERVICES));
      }
      return plugin.toUri().toURL();
    } catch (IOException e) {
      throw new InputException("--plugin " + plugin + ": this is not a jar that can be read");
    }
  }

  @Override
  public void close() throws IOException {
    Thread.currentThread().setContextClassLoader(before);
    loader.close();
  }
}
