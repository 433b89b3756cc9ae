package org.placewright.planning.trips;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.placewright.board.Point;
import org.placewright.machine.Axis;
import org.placewright.machine.Body;
import org.placewright.machine.Gantry;
import org.placewright.machine.Head;
import org.placewright.machine.Machine;
import org.placewright.machine.Metric;

/**
 * Ticks from one spindle over one point to another spindle over another, by table look-up in the
 * machine's own timing model. Spindles count from 0 here; the one after the last stands for the
 * gantry itself.
 */
public final class Legs {

  private static final int STANDING = 0;
  private static final int FIELD_BITS = Character.SIZE;
  private static final int BIAS = Scale.MOST_STEPS;

  public final Scale scale;
  final boolean carriersMove;

  private final boolean manhattan;
  private final int stride;
  private final int[] x;
  private final int[] y;
  private final int[] meetingX;
  private final int[] meetingY;
  private final int[] offsetX;
  private final int[] offsetY;

  /** Each meeting point's x and y in one number, so that the commonest look-up needs few reads. */
  private final long[] meetings;

  /**
   * For each pair of spindles, likewise: the offset between them, and above that the ticks to
   * index.
   */
  private final long[] pairs;

  private final int[] gantryX;
  private final int[] gantryY;
  private final int[] carrierOf;
  private final Carrier[] carriers;

  /** Tables for a moving body alone, and for it and the gantry closing on each other. */
  private static final class Carrier {
    final int[] aloneX;
    final int[] aloneY;
    final int[] closingX;
    final int[] closingY;
    final double lateness;

    Carrier(Body body, Gantry gantry, Scale scale) {
      aloneX = scale.table(body.x()::time);
      aloneY = scale.table(body.y()::time);
      closingX = closing(gantry.body().x(), body.x(), gantry.startDelay(), scale);
      closingY = closing(gantry.body().y(), body.y(), gantry.startDelay(), scale);
      double speed = Math.max(body.x().speed(), body.y().speed());
      // The gantry can go to meet a late carrier, so only part of the lateness is lost.
      lateness = speed / (speed + gantry.body().x().speed());
    }

    private static int[] closing(Axis arm, Axis carrier, double delay, Scale scale) {
      Axis both =
          carrier.moves()
              ? new Axis(arm.speed() + carrier.speed(), arm.accel() + carrier.accel(), 0, 0)
              : arm;
      return scale.table(distance -> Math.min(arm.time(distance), both.time(distance)) + delay);
    }
  }

  Legs(Task task, Points points, double carrierShare) {
    Machine machine = task.machine();
    Head head = machine.head();
    Gantry gantry = machine.gantry();
    List<Point> positions = IntStream.range(0, points.count()).mapToObj(points::position).toList();
    List<Point> meetingPoints = Meetings.of(machine, points, carrierShare);
    scale = Scale.of(task, Stream.concat(positions.stream(), meetingPoints.stream()).toList());
    carriersMove = machine.hasMovingCarriers() && carrierShare > 0;
    manhattan = machine.metric() == Metric.MANHATTAN;
    stride = head.spindles() + 1;
    x = steps(positions, Point::x);
    y = steps(positions, Point::y);
    meetingX = steps(meetingPoints, Point::x);
    meetingY = steps(meetingPoints, Point::y);
    offsetX = Arrays.copyOf(steps(head.offsets(), Point::x), stride);
    offsetY = Arrays.copyOf(steps(head.offsets(), Point::y), stride);
    meetings =
        IntStream.range(0, points.count())
            .mapToLong(point -> pack(meetingX[point], meetingY[point]))
            .toArray();
    pairs =
        IntStream.range(0, stride * stride)
            .mapToLong(pair -> pair(head, pair / stride, pair % stride))
            .toArray();
    gantryX = scale.table(distance -> machine.gantryTime(distance, 0, 1));
    int[] alongY = scale.table(distance -> machine.gantryTime(0, distance, 1));
    // One table for both axes takes half the cache.
    gantryY = Arrays.equals(gantryX, alongY) ? gantryX : alongY;
    carrierOf = new int[points.count()];
    List<Carrier> moving = new ArrayList<>();
    Map<Integer, Integer> byBank = new HashMap<>();
    for (int point = 0; carriersMove && point < points.count(); point++) {
      Body body = points.carrier(point);
      if (body.moves()) {
        carrierOf[point] =
            byBank.computeIfAbsent(
                points.bankOf(point),
                bank -> {
                  moving.add(new Carrier(body, gantry, scale));
                  return moving.size();
                });
      }
    }
    carriers = moving.toArray(Carrier[]::new);
  }

  public int between(int from, int fromSpindle, int to, int toSpindle) {
    long pair = pairs[fromSpindle * stride + toSpindle];
    return Math.max(travel(from, to, pair), (int) (pair >>> (2 * FIELD_BITS)));
  }

  int indexing(int fromSpindle, int toSpindle) {
    return (int) (pairs[fromSpindle * stride + toSpindle] >>> (2 * FIELD_BITS));
  }

  int travel(int from, int fromSpindle, int to, int toSpindle) {
    return travel(from, to, pairs[fromSpindle * stride + toSpindle]);
  }

  private int travel(int from, int to, long pair) {
    if (carriersMove && carrierOf[from] != STANDING && carrierOf[from] == carrierOf[to]) {
      Carrier carrier = carriers[carrierOf[from] - 1];
      return look(
          carrier.closingX,
          x[from] - x[to] + unpackX(pair),
          carrier.closingY,
          y[from] - y[to] + unpackY(pair));
    }
    long move = meetings[from] - meetings[to] + pair;
    return look(gantryX, unpackX(move), gantryY, unpackY(move));
  }

  /** The bias keeps both fields of any move above zero, so that neither borrows from the next. */
  private long pair(Head head, int from, int to) {
    long indexing =
        Math.max(from, to) == head.spindles() ? 0 : scale.ticks(head.indexTime(from + 1, to + 1));
    return pack(BIAS + offsetX[to] - offsetX[from], BIAS + offsetY[to] - offsetY[from])
        + (indexing << (2 * FIELD_BITS));
  }

  private static long pack(long x, long y) {
    return x + (y << FIELD_BITS);
  }

  private static int unpackX(long move) {
    return (char) move - BIAS;
  }

  private static int unpackY(long move) {
    return (char) (move >>> FIELD_BITS) - BIAS;
  }

  /**
   * Ticks lost when the carrier of {@code to} has only {@code window} ticks to bring it on after
   * {@code from}.
   */
  int carrierWait(int from, int to, int window) {
    if (carrierOf[to] == STANDING) {
      return 0;
    }
    Carrier carrier = carriers[carrierOf[to] - 1];
    boolean same = carrierOf[from] == carrierOf[to];
    int dx = meetingX[to] - x[to] - (same ? meetingX[from] - x[from] : 0);
    int dy = meetingY[to] - y[to] - (same ? meetingY[from] - y[from] : 0);
    int late = look(carrier.aloneX, dx, carrier.aloneY, dy) - window;
    return late <= 0 ? 0 : (int) (late * carrier.lateness);
  }

  /** Where the gantry stands, in steps, to have this spindle over this point at rest. */
  public int gantryX(int point, int spindle) {
    return x[point] - offsetX[spindle];
  }

  public int gantryY(int point, int spindle) {
    return y[point] - offsetY[spindle];
  }

  public int x(int point) {
    return x[point];
  }

  public int y(int point) {
    return y[point];
  }

  public int offsetX(int spindle) {
    return offsetX[spindle];
  }

  public int offsetY(int spindle) {
    return offsetY[spindle];
  }

  private int look(int[] tableX, int dx, int[] tableY, int dy) {
    // The masks change no index; they let the compiler drop its bounds checks.
    int alongX = tableX[Math.abs(dx) & (tableX.length - 1)];
    int alongY = tableY[Math.abs(dy) & (tableY.length - 1)];
    return manhattan ? alongX + alongY : Math.max(alongX, alongY);
  }

  private int[] steps(List<Point> points, ToDoubleFunction<Point> coordinate) {
    return points.stream().mapToDouble(coordinate).mapToInt(scale::steps).toArray();
  }
}
