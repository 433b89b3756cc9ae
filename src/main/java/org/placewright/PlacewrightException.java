package org.placewright;

import java.io.UncheckedIOException;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.placewright.execution.rig.RigException;
import org.placewright.motion.InvalidPlanException;
import org.placewright.support.BadInputException;

/** A failure. The message is for people: it names the cause and the remedy, and may be reworded. */
public final class PlacewrightException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final boolean badInput;

  PlacewrightException(@Nullable String message, boolean badInput, @Nullable Throwable cause) {
    super(message, cause);
    this.badInput = badInput;
  }

  /** True if a file or an argument must be corrected; false for a fault of a rig or a disk. */
  public boolean isBadInput() {
    return badInput;
  }

  static <T> T translating(Supplier<T> work) {
    try {
      return work.get();
    } catch (BadInputException refusal) {
      throw new PlacewrightException(refusal.getMessage(), true, refusal);
    } catch (RigException fault) {
      throw new PlacewrightException(fault.withRemedy(), false, fault);
    } catch (UncheckedIOException | IllegalStateException | InvalidPlanException failure) {
      throw new PlacewrightException(failure.getMessage(), false, failure);
    }
  }
}
