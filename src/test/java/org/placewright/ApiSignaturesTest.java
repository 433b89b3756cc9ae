package org.placewright;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import java.io.IOException;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The list in api.txt is a promise: lines may be added to it, and never changed or removed. */
class ApiSignaturesTest {
  private static final List<String> SIGNATURES =
      ArchitectureTest.SOURCE.stream()
          .filter(type -> type.getPackageName().equals("org.placewright"))
          .map(JavaClass::reflect)
          .filter(type -> Modifier.isPublic(type.getModifiers()))
          .flatMap(type -> signatures(type).stream())
          .toList();

  @Test
  void thePublicSignaturesAreThosePromised() throws IOException {
    List<String> promised =
        Files.readAllLines(Path.of("src/test/resources/org/placewright/api.txt"));
    assertThat(SIGNATURES.stream().map(line -> line.replaceAll("\\b(?:[a-z]+\\.)+(?=[A-Z])", "")))
        .containsExactlyInAnyOrderElementsOf(promised);
  }

  @Test
  void noSignatureNamesAnInternalOrForeignType() {
    assertThat(SIGNATURES)
        .isNotEmpty()
        .allSatisfy(
            line ->
                assertThat(line.replaceAll("\\b(org\\.placewright|java(\\.[a-z]+)+)\\.[A-Z]", "X"))
                    .doesNotContainPattern("\\b[a-z0-9]+\\.[A-Z]"));
  }

  private static List<String> signatures(Class<?> type) {
    List<String> lines = new ArrayList<>();
    Class<?> parent = type.getSuperclass();
    boolean plain = parent == null || parent == Object.class;
    lines.add(type.toGenericString() + (plain ? "" : " extends " + parent.getName()));
    Stream.of(type.getInterfaces()).forEach(one -> lines.add(type.getName() + " is " + one));
    Stream.<Executable>concat(
            Stream.of(type.getDeclaredConstructors()), Stream.of(type.getDeclaredMethods()))
        .filter(member -> Modifier.isPublic(member.getModifiers()))
        .forEach(member -> lines.add(member.toGenericString()));
    Stream.of(type.getFields()).map(Field::toGenericString).forEach(lines::add);
    return lines.stream().map(line -> line.replace("final enum", "enum")).toList();
  }
}
