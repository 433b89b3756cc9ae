package org.placewright.formats.loader;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.placewright.board.PartId;
import org.placewright.formats.centroid.Component;
import org.placewright.formats.centroid.Mounting;
import org.placewright.formats.table.Marks;

/** Tells from a row's own text that it is not a surface-mount part to place. */
final class RowKinds {
  private final Map<PartId, Optional<Skip>> byText = new HashMap<>();

  Optional<Skip> of(Component row, boolean packageKnown) {
    if (row.mounting() == Mounting.FIDUCIAL) {
      return Optional.of(Skip.FIDUCIAL);
    }
    if (row.isPrepared()) {
      boolean marked = row.mounting() == Mounting.DO_NOT_PLACE;
      return marked ? Optional.of(Skip.DO_NOT_PLACE) : Optional.empty();
    }
    Optional<Skip> byRef = KindWords.ofRef(row.ref(), packageKnown);
    if (byRef.equals(Optional.of(Skip.FIDUCIAL))) {
      return byRef;
    }
    PartId text = new PartId(row.part().value(), row.part().packageName());
    Optional<Skip> kind =
        byText
            .computeIfAbsent(text, id -> ofText(id, packageKnown))
            .filter(skip -> skip != Skip.THROUGH_HOLE || row.mounting() != Mounting.SURFACE)
            .or(() -> byRef);
    // So that --place through-hole does not bring back a part that is not to be fitted at all.
    boolean marked = row.mounting() == Mounting.DO_NOT_PLACE;
    return marked && !kind.equals(Optional.of(Skip.FIDUCIAL))
        ? Optional.of(Skip.DO_NOT_PLACE)
        : kind.or(() -> ofMounting(row));
  }

  private static Optional<Skip> ofMounting(Component row) {
    if (row.mounting() == Mounting.NOT_IN_BOM) {
      return Optional.of(Skip.NOT_IN_BOM);
    }
    // Tools call a surface-mount part through-hole for its locating pegs or thermal vias.
    boolean leaded =
        row.mounting() == Mounting.THROUGH_HOLE && !KindWords.saysSurface(row.part().packageName());
    return leaded ? Optional.of(Skip.THROUGH_HOLE) : Optional.empty();
  }

  private static Optional<Skip> ofText(PartId part, boolean packageKnown) {
    Optional<Skip> kind = KindWords.ofPackage(part.packageName(), packageKnown);
    if (kind.isEmpty() && !packageKnown) {
      kind = KindWords.ofValue(part.value());
    }
    boolean unwanted =
        Marks.saysDoNotPlace(part.value()) || Marks.saysDoNotPlace(part.packageName());
    return unwanted && !kind.equals(Optional.of(Skip.FIDUCIAL))
        ? Optional.of(Skip.DO_NOT_PLACE)
        : kind;
  }
}
