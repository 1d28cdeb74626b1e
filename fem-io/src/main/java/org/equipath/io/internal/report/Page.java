package org.equipath.io.internal.report;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;

/** Writes a report as one file, with its script, its style and ECharts inside. */
public final class Page {
  private static final String ECHARTS =
      "/META-INF/resources/webjars/echarts/5.3.1/dist/echarts.min.js";

  private Page() {}

  /** Takes data of maps, lists, strings, numbers, booleans and arrays of doubles. */
  public static void write(Path file, Map<String, Object> data) throws IOException {
    StringWriter json = new StringWriter();
    try (JsonGenerator out = new JsonFactory().createGenerator(json)) {
      write(out, data);
    }
    try (Writer out = Files.newBufferedWriter(file)) {
      out.write(resource("report.html"));
      // Without "<", no text from a deck can end the element or open a comment.
      out.write(
          "<script id=\"data\" type=\"application/json\">"
              + json.toString().replace("<", "\\u003c")
              + "</script>\n");
      for (String script :
          List.of(
              ECHARTS,
              "page.js",
              "charts.js",
              "raster.js",
              "mesh.js",
              "view.js",
              "shape.js",
              "report.js")) {
        out.write("<script>\n" + resource(script) + "\n</script>\n");
      }
    }
  }

  private static String resource(String name) throws IOException {
    try (InputStream in = requireNonNull(Page.class.getResourceAsStream(name), name)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    }
  }

  private static void write(JsonGenerator out, Object value) throws IOException {
    if (value instanceof Map<?, ?> map) {
      out.writeStartObject();
      for (Map.Entry<?, ?> entry :
          map.entrySet().stream()
              .sorted(Comparator.comparing(field -> field.getKey().toString()))
              .toList()) {
        out.writeFieldName(entry.getKey().toString());
        write(out, entry.getValue());
      }
      out.writeEndObject();
    } else if (value instanceof List<?> list) {
      out.writeStartArray();
      for (Object item : list) {
        write(out, item);
      }
      out.writeEndArray();
    } else if (value instanceof double[] numbers) {
      out.writeArray(numbers, 0, numbers.length);
    } else {
      out.writeObject(value);
    }
  }
}
