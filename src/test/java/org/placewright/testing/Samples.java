package org.placewright.testing;

import com.networknt.schema.InputFormat;
import com.networknt.schema.SchemaLocation;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.nio.file.Path;
import java.util.List;
import org.placewright.formats.text.TextFile;

/** The frozen sample of each stored format, and the published schemas. */
public final class Samples {
  private static final String SCHEMAS = "docs:/schemas/";
  private static final SchemaRegistry REGISTRY =
      SchemaRegistry.withDefaultDialect(
          SpecificationVersion.DRAFT_2020_12, builder -> builder.schemas(Samples::schemaText));

  private Samples() {}

  public static Path path(String name) {
    return Path.of("src/test/resources/org/placewright/formats/samples", name);
  }

  public static String text(String name) {
    return TextFile.read(path(name)).text();
  }

  /** What docs/schemas/KIND.schema.json finds wrong with a YAML text. */
  public static List<String> schemaErrors(String kind, String yaml) {
    return REGISTRY
        .getSchema(SchemaLocation.of(SCHEMAS + kind + ".schema.json"))
        .validate(yaml, InputFormat.YAML)
        .stream()
        .map(Object::toString)
        .toList();
  }

  private static String schemaText(String address) {
    return address.startsWith(SCHEMAS)
        ? TextFile.read(Path.of("docs/schemas", address.substring(SCHEMAS.length()))).text()
        : null;
  }
}
