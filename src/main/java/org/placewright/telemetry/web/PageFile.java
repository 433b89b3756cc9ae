package org.placewright.telemetry.web;

import java.io.IOException;
import java.io.InputStream;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** One of the page's bundled files. */
final class PageFile {
  private static final String FOLDER = "/org/placewright/web";
  private static final Map<String, String> ELSEWHERE =
      Map.of(
          "/",
          FOLDER + "/dashboard/index.html",
          "/paho-mqtt.js",
          "/META-INF/resources/webjars/paho-mqtt/1.1.0/paho-mqtt.js");
  private static final Map<String, String> TYPES =
      Map.of(
          "html", "text/html; charset=utf-8",
          "css", "text/css; charset=utf-8",
          "js", "text/javascript; charset=utf-8",
          "svg", "image/svg+xml");

  /** A dot only before the ending, so that no path leaves the folder. */
  private static final Pattern PATH = Pattern.compile("/[\\w/-]+\\.(html|css|js|svg)");

  final String type;
  final byte[] content;

  private PageFile(String type, byte[] content) {
    this.type = type;
    this.content = content;
  }

  static Optional<PageFile> at(String path) throws IOException {
    Matcher name = PATH.matcher(path.equals("/") ? "/index.html" : path);
    if (!name.matches()) {
      return Optional.empty();
    }
    try (InputStream in =
        PageFile.class.getResourceAsStream(ELSEWHERE.getOrDefault(path, FOLDER + path))) {
      return in == null
          ? Optional.empty()
          : Optional.of(new PageFile(TYPES.getOrDefault(name.group(1), ""), in.readAllBytes()));
    }
  }
}
