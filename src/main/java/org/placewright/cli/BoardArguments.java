package org.placewright.cli;

import java.util.List;
import org.placewright.formats.loader.BoardSettings;
import org.placewright.support.BadInputException;
import org.placewright.support.Spelling;
import picocli.CommandLine;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Reads board options outside a command, so that the Java API has the same ones. */
public final class BoardArguments {
  private BoardArguments() {}

  public static BoardSettings parse(String... words) {
    BoardOptions options = new BoardOptions();
    CommandLine line = new CommandLine(options);
    try {
      line.setCaseInsensitiveEnumValuesAllowed(true).setExpandAtFiles(false).parseArgs(words);
    } catch (UnmatchedArgumentException unmatched) {
      String word = unmatched.getUnmatched().get(0);
      List<String> known =
          line.getCommandSpec().options().stream().map(OptionSpec::longestName).toList();
      throw new BadInputException(
          "there is no board option '" + word + "'. " + Spelling.advice(word, known), unmatched);
    } catch (ParameterException misuse) {
      throw new BadInputException(String.valueOf(misuse.getMessage()), misuse);
    }
    return options.settings();
  }
}
