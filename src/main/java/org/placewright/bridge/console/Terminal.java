package org.placewright.bridge.console;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.util.Optional;

/** The person at the machine: lines in and out. */
public record Terminal(BufferedReader in, PrintWriter out) {
  public void say(String text) {
    out.println(text);
    out.flush();
  }

  /** The answer, trimmed; nothing once the input has ended. */
  public Optional<String> ask(String prompt) {
    out.print(prompt);
    out.flush();
    try {
      return Optional.ofNullable(in.readLine()).map(String::strip);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  /** Asks until it gets one of these words or its first letter, and returns the word. */
  public Optional<String> choose(String question, String... words) {
    while (true) {
      Optional<String> answer = ask(question + " [" + String.join("/", words) + "] ");
      for (String word : words) {
        if (answer.isEmpty()
            || answer.get().equalsIgnoreCase(word)
            || answer.get().equalsIgnoreCase(word.substring(0, 1))) {
          return answer.map(given -> word);
        }
      }
    }
  }
}
