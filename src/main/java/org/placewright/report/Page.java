package org.placewright.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Puts a report's content, the style sheets and the script into one file. */
final class Page {
  private static final List<String> STYLES =
      List.of("common/base.css", "view/view.css", "report/report.css", "report/print.css");
  private static final Pattern PLACEHOLDER = Pattern.compile("\\{\\{(\\w+)}}");

  private Page() {}

  static String html(Report.Content content) {
    String script = ScriptBundle.of("report/main.js", Page::resource);
    Map<String, String> values =
        Map.of(
            "style", STYLES.stream().map(Page::resource).collect(Collectors.joining("\n")),
            "script", script,
            "hash", sha256(script),
            "content", json(content));
    // One pass, so that a placeholder inside a user's text is left alone.
    return PLACEHOLDER
        .matcher(resource("report/page.html"))
        .replaceAll(match -> Matcher.quoteReplacement(values.get(match.group(1))));
  }

  /** JSON that cannot end the script element that holds it. */
  private static String json(Report.Content content) {
    try {
      return new ObjectMapper().writeValueAsString(content).replace("<", "\\u003c");
    } catch (JsonProcessingException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Line ends are those that a browser hashes, whatever a checkout made of them. */
  private static String resource(String path) {
    try (InputStream in = Page.class.getResourceAsStream("/org/placewright/web/" + path)) {
      if (in == null) {
        throw new IllegalStateException("The build lacks the web resource " + path);
      }
      return new String(in.readAllBytes(), UTF_8).replace("\r\n", "\n");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String sha256(String text) {
    try {
      byte[] digest = MessageDigest.getInstance("SHA-256").digest(text.getBytes(UTF_8));
      return Base64.getEncoder().encodeToString(digest);
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException(e);
    }
  }
}
