package org.placewright.formats.scenario;

import java.nio.file.Path;
import java.util.List;
import org.placewright.formats.yaml.Documents;
import org.placewright.formats.yaml.Fields;
import org.placewright.formats.yaml.Node;
import org.placewright.simulation.Scenario;
import org.placewright.support.BadInputException;
import org.placewright.support.Bundled;
import org.placewright.support.FileNames;
import org.placewright.support.Spelling;

/** Finds and reads scenarios. Whatever a file leaves out is as in {@link Scenario#FAULTLESS}. */
public final class ScenarioFile {
  private static final String FOLDER = "simulation";
  private static final String ENDING = ".yaml";
  private static final double LONGEST_SECONDS = 86_400;
  private static final int MOST_RETRIES = 100;

  private ScenarioFile() {}

  /** The scenario in that file, or else the bundled one of that name. */
  public static Scenario load(String nameOrPath) {
    return FileNames.unlessBundled(nameOrPath, Path.of(""))
        .map(file -> read(Documents.read(file), String.valueOf(file.getFileName())))
        .orElseGet(() -> bundled(nameOrPath));
  }

  /** Errors call the text by the name {@code source}. */
  public static Scenario parse(String source, String text) {
    return read(Documents.parse(source, text), source);
  }

  public static List<String> bundledNames() {
    // The folder also holds examples of other kinds.
    return Bundled.names(FOLDER, ENDING).stream()
        .filter(name -> text(name).contains("\ntransfer-time:"))
        .toList();
  }

  private static Scenario bundled(String name) {
    String stem = name.replaceFirst("\\.yaml$", "");
    List<String> names = bundledNames();
    String found =
        Spelling.match(stem, names)
            .orElseThrow(
                () ->
                    new BadInputException(
                        "there is no file and no bundled scenario called '"
                            + name
                            + "'. "
                            + Spelling.advice(stem, names)));
    return parse(found, text(found));
  }

  private static String text(String name) {
    return Bundled.text(FOLDER + "/" + name + ENDING).orElseThrow();
  }

  private static Scenario read(Node root, String fileName) {
    Fields top =
        root.document(
            "name",
            "transfer-time",
            "fiducial-time",
            "dwell-variation",
            "retries",
            "operator",
            "parts",
            "rules");
    Scenario usual = Scenario.FAULTLESS;
    return new Scenario(
        top.find("name").map(Node::name).orElse(fileName.replaceFirst("\\.(ya?ml|json)$", "")),
        seconds(top, "transfer-time"),
        seconds(top, "fiducial-time"),
        variation(top, "dwell-variation"),
        top.integer("retries", 0, MOST_RETRIES, usual.retries()),
        top.find("operator").map(ScenarioFile::operator).orElse(usual.operator()),
        PartRules.read(top));
  }

  private static Scenario.Operator operator(Node node) {
    Fields fields = node.fields("present", "refill-time", "jam-time", "variation");
    double refillTime = seconds(fields, "refill-time");
    return new Scenario.Operator(
        fields.bool("present", true),
        refillTime,
        fields.has("jam-time") ? seconds(fields, "jam-time") : refillTime,
        variation(fields, "variation"));
  }

  private static double seconds(Fields fields, String key) {
    return fields.find(key).map(node -> node.number(0, LONGEST_SECONDS)).orElse(0.0);
  }

  private static double variation(Fields fields, String key) {
    return fields.find(key).map(node -> node.number(0, 0.5)).orElse(0.0);
  }
}
