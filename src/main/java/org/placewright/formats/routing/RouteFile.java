package org.placewright.formats.routing;

import java.nio.file.Path;
import java.util.List;
import org.placewright.formats.text.TextFile;
import org.placewright.routing.Routes;
import org.placewright.routing.problem.Problem;
import org.placewright.support.BadInputException;

/**
 * A routing instance as read from a file.
 *
 * @param ids the file's number for each site
 */
public record RouteFile(String name, Problem problem, List<Integer> ids) {

  /** Tells the formats apart by their content. */
  public static RouteFile read(Path path) {
    TextFile file = TextFile.read(path);
    List<Row> rows = Row.all(file);
    if (rows.isEmpty()) {
      throw new BadInputException(
          file.name() + ": the file is empty. Check that it is the right one and was saved.");
    }
    return MinMaxReader.recognises(rows)
        ? MinMaxReader.read(rows)
        : new TsplibReader(new Sections(file, rows)).read(String.valueOf(path.getFileName()));
  }

  /** The routes with the file's numbers for their stops. */
  public List<List<Integer>> asInFile(Routes routes) {
    return routes.routes().stream().map(route -> route.stream().map(ids::get).toList()).toList();
  }
}
