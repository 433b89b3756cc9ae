package org.placewright.telemetry.access;

import java.net.InetAddress;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.placewright.formats.text.TextFile;
import org.placewright.support.BadInputException;

/**
 * The secrets that the user gave, from the environment or from a file of the same variables.
 *
 * @param operator lets the user {@code operator} watch and command
 * @param viewer lets the user {@code viewer} watch
 * @param brokerUser this program's account on a plant's broker
 */
public record Credentials(
    Optional<Secret> operator,
    Optional<Secret> viewer,
    Optional<String> brokerUser,
    Optional<Secret> brokerPassword) {
  public static final String OPERATOR = "PLACEWRIGHT_OPERATOR_PASSWORD";
  public static final String VIEWER = "PLACEWRIGHT_VIEWER_PASSWORD";
  public static final String BROKER_USER = "PLACEWRIGHT_BROKER_USER";
  public static final String BROKER_PASSWORD = "PLACEWRIGHT_BROKER_PASSWORD";

  private static final List<String> NAMES = List.of(OPERATOR, VIEWER, BROKER_USER, BROKER_PASSWORD);
  private static final Pattern ASSIGNMENT = Pattern.compile("(?:export\\s+)?(\\w+)\\s*=\\s*(.*)");
  private static final Pattern QUOTED = Pattern.compile("([\"'])(.*?)\\1(\\s+#.*)?");
  private static final Pattern REMARK = Pattern.compile("(^|\\s)#");
  private static final int SHORTEST_PASSWORD = 8;

  /** An empty variable counts as unset. */
  public static Credentials of(Map<String, String> variables) {
    Credentials credentials =
        new Credentials(
            ownPassword(variables, OPERATOR),
            ownPassword(variables, VIEWER),
            value(variables, BROKER_USER),
            value(variables, BROKER_PASSWORD).map(Secret::new));
    if (credentials.operator.filter(secret -> secret.matches(variables.get(VIEWER))).isPresent()) {
      throw new BadInputException(
          OPERATOR + " and " + VIEWER + " are the same, so a viewer could command. Change one.");
    }
    if (credentials.brokerPassword.isPresent() && credentials.brokerUser.isEmpty()) {
      throw new BadInputException(BROKER_PASSWORD + " needs " + BROKER_USER + ". Set it too.");
    }
    return credentials;
  }

  /** The file's variables win over the environment's. No error quotes the file's text. */
  public static Credentials read(Path file, Map<String, String> environment) {
    TextFile source = TextFile.read(file);
    Map<String, String> found = new HashMap<>();
    List<String> lines = source.text().lines().map(String::strip).toList();
    for (int index = 0; index < lines.size(); index++) {
      if (lines.get(index).isEmpty() || lines.get(index).startsWith("#")) {
        continue;
      }
      Matcher assignment = ASSIGNMENT.matcher(lines.get(index));
      if (!assignment.matches() || !NAMES.contains(assignment.group(1))) {
        throw source.errorAt(
            index + 1, "expected NAME=value, where NAME is one of " + String.join(", ", NAMES));
      }
      Matcher quoted = QUOTED.matcher(assignment.group(2));
      if (!quoted.matches() && REMARK.matcher(assignment.group(2)).find()) {
        throw source.errorAt(
            index + 1,
            "this # may begin a comment or belong to the value. Put the value in quotes.");
      }
      String value = quoted.matches() ? quoted.group(2) : assignment.group(2);
      if (found.put(assignment.group(1), value) != null) {
        throw source.errorAt(index + 1, assignment.group(1) + " is set twice. Keep one line.");
      }
    }
    if (found.values().stream().allMatch(String::isEmpty)) {
      throw new BadInputException(file + " sets nothing. Add a line such as " + OPERATOR + "=...");
    }
    environment.forEach(found::putIfAbsent);
    return of(found);
  }

  /** Whether people must sign in. If not, only this computer is served. */
  public boolean requiresSignIn() {
    return operator.isPresent() || viewer.isPresent();
  }

  public Optional<Rights> signIn(@Nullable String user, @Nullable String password) {
    if ("operator".equals(user)) {
      return operator.filter(secret -> secret.matches(password)).map(secret -> Rights.COMMAND);
    }
    if ("viewer".equals(user)) {
      return viewer.filter(secret -> secret.matches(password)).map(secret -> Rights.WATCH);
    }
    return Optional.empty();
  }

  /** Refuses to listen beyond this computer without a password. */
  public void checkMayListenOn(InetAddress address) {
    if (!address.isLoopbackAddress() && !requiresSignIn()) {
      throw new BadInputException(
          "Listening on %s lets other computers in, so it needs a password. Set %s or %s, in the"
                  .formatted(address.getHostAddress(), OPERATOR, VIEWER)
              + " environment or in a --credentials file.");
    }
  }

  private static Optional<Secret> ownPassword(Map<String, String> variables, String name) {
    Optional<String> password = value(variables, name);
    if (password.filter(text -> text.length() < SHORTEST_PASSWORD).isPresent()) {
      throw new BadInputException(
          name + " is too short. Use at least " + SHORTEST_PASSWORD + " characters.");
    }
    return password.map(Secret::new);
  }

  private static Optional<String> value(Map<String, String> variables, String name) {
    return Optional.ofNullable(variables.get(name)).filter(text -> !text.isEmpty());
  }
}
