package org.placewright.telemetry.command;

import java.time.Instant;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.placewright.board.Side;
import org.placewright.formats.centroid.Unit;
import org.placewright.formats.text.InputFile;

/** A well-formed command. */
public record Request(String id, Verb verb, Optional<Instant> expires, Details details) {
  /** What a verb takes beyond its name. */
  public sealed interface Details {}

  public record None() implements Details {}

  public record Load(
      InputFile file,
      Optional<InputFile> bom,
      Optional<Side> side,
      Optional<Unit> unit,
      OptionalDouble timeLimit,
      boolean fresh)
      implements Details {}

  /** {@code fresh} says that a new board is on the table in place of an unfinished one. */
  public record Start(OptionalInt boards, boolean fresh) implements Details {}

  public record Refilled(String feeder, OptionalInt count) implements Details {}

  public record SkipPart(String ref) implements Details {}

  public record SkipFeeder(String feeder) implements Details {}

  public record Speed(double share) implements Details {}

  public record Answer(String ref, boolean placed) implements Details {}
}
