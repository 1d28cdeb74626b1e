package org.equipath.io.internal.text;

import com.carrotsearch.hppc.IntArrayList;
import java.nio.file.Path;

/** The lines of a file, counted from 0. They stay in one string, which spares the collector. */
public final class Lines {
  private final Path file;
  private final String text;
  private final IntArrayList starts = IntArrayList.from(0);

  public Lines(Path file) {
    this.file = file;
    text = TextFile.read(file);
    for (int i = 0; i < text.length(); i++) {
      char character = text.charAt(i);
      if (character == '\n' || (character == '\r' && !text.startsWith("\n", i + 1))) {
        starts.add(i + 1);
      }
    }
    starts.add(text.length());
  }

  public int count() {
    return starts.size() - 1;
  }

  String whole() {
    return text;
  }

  public int characters() {
    return text.length();
  }

  /** Returns a line without the blanks around it. */
  public String text(int line) {
    return text.substring(starts.get(line), starts.get(line + 1)).strip();
  }

  public Place place(int line) {
    return new Place(file, line + 1);
  }

  public DataLine fields(int line) {
    return DataLine.of(place(line), text(line));
  }
}
