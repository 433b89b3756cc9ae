package org.placewright;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  static final JavaClasses SOURCE =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.placewright");

  /** A package may use those on earlier lines only. */
  private static final List<String> LAYERS =
      List.of(
          "support",
          "board routing",
          "machine",
          "motion",
          "planning",
          "line",
          "execution",
          "simulation bridge",
          "formats",
          "report",
          "telemetry",
          "cli");

  @Test
  void packagesUseOnlyLowerLayers() {
    List<String> notBelow = new ArrayList<>(List.of(String.join(" ", LAYERS).split(" ")));
    for (String layer : LAYERS) {
      List<String> names = List.of(layer.split(" "));
      for (String name : names) {
        forbid(name, notBelow.stream().filter(other -> !other.equals(name)).toList());
      }
      notBelow.removeAll(names);
    }
  }

  @Test
  void nothingUsesThePublicApi() {
    noClasses()
        .that()
        .resideOutsideOfPackage("org.placewright")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.placewright")
        .check(SOURCE);
  }

  @Test
  void everyPackageHasALayer() {
    String[] known =
        Stream.concat(
                Stream.of("org.placewright"),
                Stream.of(String.join(" ", LAYERS).split(" ")).map(ArchitectureTest::pattern))
            .toArray(String[]::new);
    classes().should().resideInAnyPackage(known).check(SOURCE);
  }

  @Test
  void everyOtherPackageSaysThatItIsInternal() {
    SOURCE.stream()
        .map(JavaClass::getPackageName)
        .distinct()
        .filter(name -> !name.equals("org.placewright"))
        .forEach(
            name ->
                assertThat(Path.of("src/main/java", name.replace('.', '/'), "package-info.java"))
                    .content()
                    .contains("Internal", "@NullMarked"));
  }

  @Test
  void packagesFormNoCycles() {
    slices().matching("org.placewright.(*)..").should().beFreeOfCycles().check(SOURCE);
  }

  private static void forbid(String name, List<String> others) {
    noClasses()
        .that()
        .resideInAPackage(pattern(name))
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(others.stream().map(ArchitectureTest::pattern).toArray(String[]::new))
        .allowEmptyShould(true)
        .check(SOURCE);
  }

  private static String pattern(String name) {
    return "org.placewright." + name + "..";
  }
}
