package org.placewright.simulation;

import java.util.List;
import org.placewright.line.LineLayout;
import org.placewright.motion.Plan;

/** A batch simulated on a line, with the operators following the refill order. */
public record LineRun(Line line, LineResult result) {
  /** These plans on that layout's conveyors, tended by its operators. */
  public static Line line(LineLayout layout, List<Plan> plans) {
    Crew crew =
        new Crew(
            layout.operators(), layout.walkingSpeed(), new LeastLostTime(layout.walkingSpeed()));
    return layout.positions().isEmpty()
        ? Line.of(plans, layout.buffers()).withCrew(crew)
        : new Line(plans, layout.buffers(), layout.positions(), crew);
  }

  public static LineRun of(Line line, Scenario scenario, BatchOptions options) {
    return new LineRun(line, Simulator.run(line, scenario, options));
  }

  /** The same batch with the operators going to whichever feeder called first. */
  public static LineRun firstComeFirstServed(Line line, Scenario scenario, BatchOptions options) {
    Crew crew =
        new Crew(
            line.crew().operators(),
            line.crew().walkingSpeed(),
            RefillPolicy.FIRST_COME_FIRST_SERVED);
    return of(line.withCrew(crew), scenario, options);
  }
}
