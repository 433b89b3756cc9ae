package org.placewright.line.balance;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.placewright.planning.start.FeederLayout;
import org.placewright.support.BadInputException;

/** Moves reels between machines until each has the slots and nozzles for its share. */
final class Fitting {
  private static final int MOVES_A_PART = 100;
  private static final int FEWEST_MOVES = 3000;
  private static final int MOST_ROUNDS = 40;

  /** What freeing one slot anywhere is worth, against one slot less overdrawn. */
  private static final double SPARE_SLOT = 0.2;

  private static final double TEMPERATURE = 0.3;

  private Fitting() {}

  /** Whether every machine now can load its share. */
  static boolean fit(Split split, SplittableRandom random) {
    for (int round = 0; round < MOST_ROUNDS && relieve(split, random); round++) {
      int[] refusing = IntStream.range(0, split.machines()).filter(m -> !loads(split, m)).toArray();
      if (refusing.length == 0) {
        return true;
      }
      Arrays.stream(refusing).forEach(split::overdraw);
    }
    return false;
  }

  private static boolean loads(Split split, int machine) {
    try {
      return FeederLayout.fits(split.board(machine), split.line.machines.get(machine));
    } catch (BadInputException refused) {
      return false;
    }
  }

  /** Anneals the overdraft away. Mostly an overdrawn machine gives; now and then any does. */
  private static boolean relieve(Split split, SplittableRandom random) {
    List<List<Integer>> parts = split.line.byPart;
    int movesLeft = split.machines() == 1 ? 0 : FEWEST_MOVES + MOVES_A_PART * parts.size();
    while (split.overdraft() > 0 && movesLeft > 0) {
      List<Integer> part = parts.get(random.nextInt(parts.size()));
      int placement = part.get(random.nextInt(part.size()));
      int from = split.owner(placement);
      if (split.overdraft(from) == 0 && random.nextInt(8) > 0) {
        continue;
      }
      movesLeft--;
      int to = (from + 1 + random.nextInt(split.machines() - 1)) % split.machines();
      boolean changesNozzles = split.line.machines.get(from).changer().isPresent();
      List<Integer> moving =
          switch (random.nextInt(10)) {
            case 0 -> List.of(placement);
            case 1, 2 -> changesNozzles ? split.samePart(placement) : split.sameNozzle(placement);
            default -> split.samePart(placement);
          };
      double limit = cost(split) - TEMPERATURE * Math.log(1 - random.nextDouble());
      if (split.move(moving, to) && cost(split) <= limit) {
        split.keep();
      } else {
        split.undo();
      }
    }
    return split.overdraft() == 0;
  }

  private static double cost(Split split) {
    return split.overdraft() - SPARE_SLOT * split.slotsLeft();
  }
}
