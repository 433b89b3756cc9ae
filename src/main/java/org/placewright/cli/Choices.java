package org.placewright.cli;

import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import org.placewright.support.Spelling;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** An enum's constants in lower case with hyphens: an option's converter and its completions. */
abstract class Choices<E extends Enum<E>> implements ITypeConverter<E>, Iterable<String> {
  private final List<E> constants;
  private final List<String> names;

  Choices(Class<E> type) {
    constants = Arrays.asList(type.getEnumConstants());
    names = constants.stream().map(Spelling::of).toList();
  }

  @Override
  public E convert(String word) {
    return Spelling.match(word, names)
        .map(name -> constants.get(names.indexOf(name)))
        .orElseThrow(
            () ->
                new TypeConversionException(
                    "'" + word + "' is not known. " + Spelling.advice(word, names)));
  }

  @Override
  public Iterator<String> iterator() {
    return names.iterator();
  }
}
