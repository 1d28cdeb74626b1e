package org.equipath.io;

import java.nio.file.Path;
import org.equipath.analysis.AnalysisListener;
import org.equipath.io.internal.results.FolderWriter;
import org.equipath.io.internal.results.ResultFolder;

/**
 * A listener that writes the files of {@code equipath run} into a folder: path.csv, nodes.csv,
 * summary.json, report.html, the shapes for ParaView and, for a deck, a checkpoint.
 *
 * <p>It touches nothing before the first point, and replaces only files that Equipath wrote. It
 * serves one run at a time. A file that cannot be written ends the run with an {@link
 * java.io.UncheckedIOException}. Implemented by Equipath only.
 */
public interface ResultWriter extends AnalysisListener {
  /**
   * Returns the writer to a folder, which is made if need be.
   *
   * @throws InputException if the folder cannot be made or written to
   */
  static ResultWriter to(Path folder) {
    return new FolderWriter(ResultFolder.requireUsable(folder));
  }
}
