package org.equipath.io.internal.report;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Writes a report as one file, with its script, its style and ECharts inside. */
public final class Page {
  private static final String ECHARTS =
      "/META-INF/resources/webjars/echarts/5.3.1/dist/echarts.min.js";

  /** The parts of the page's script. They become one module, so none of their names is global. */
  private static final List<String> SCRIPTS =
      List.of("page", "charts", "raster", "mesh", "view", "shape", "report");

  private Page() {}

  public static void write(Path file, Json data) throws IOException {
    try (Writer out = Files.newBufferedWriter(file)) {
      out.write(resource("report.html"));
      // Without "<", no text from a deck can end the element or open a comment.
      String json = data.text(false).replace("<", "\\u003c");
      out.write("<script id=\"data\" type=\"application/json\">" + json + "</script>\n");
      out.write("<script>\n" + resource(ECHARTS) + "\n</script>\n<script type=\"module\">\n");
      for (String script : SCRIPTS) {
        out.write(resource(script + ".js"));
      }
      out.write("</script>\n");
    }
  }

  private static String resource(String name) throws IOException {
    try (InputStream in = requireNonNull(Page.class.getResourceAsStream(name), name)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    }
  }
}
