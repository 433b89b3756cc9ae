package org.placewright.simulation;

import java.util.random.RandomGenerator;
import org.placewright.execution.Stock;

/**
 * How one part behaves in a scenario. The chances are per attempt, and below 1.
 *
 * @param reel the parts on a new reel, or {@link #ENDLESS}
 * @param stock the parts on the first reel, {@link #FULL} or {@link #PARTLY_USED}
 */
public record PartTraits(double mispick, double reject, double jam, int reel, int stock) {
  public static final int ENDLESS = Integer.MAX_VALUE;
  public static final int FULL = -1;

  /** Drawn evenly from one part to a full reel, for each feeder and each run. */
  public static final int PARTLY_USED = -2;

  public static final PartTraits FAULTLESS = new PartTraits(0, 0, 0, ENDLESS, FULL);

  public PartTraits {
    if (Math.max(mispick, Math.max(reject, jam)) >= 1 || reel < 1) {
      throw new IllegalArgumentException("a batch with such parts would never end");
    }
  }

  Stock stock(RandomGenerator random) {
    if (stock >= 0) {
      return new Stock(stock, reel);
    }
    return new Stock(stock == FULL || reel == ENDLESS ? reel : 1 + random.nextInt(reel), reel);
  }
}
