package org.placewright.formats.rig;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.placewright.formats.yaml.Fields;
import org.placewright.formats.yaml.Node;
import org.placewright.support.BadInputException;

/** A part of the rig settings, laid over the same part of its bases: the topmost key counts. */
final class Section {
  private final List<Fields> layers;
  private final Fields blamed;
  private final String path;

  /** The profile's own fields come first. */
  Section(List<Fields> layers) {
    this(layers, layers.get(0), "");
  }

  private Section(List<Fields> layers, Fields blamed, String path) {
    this.layers = layers;
    this.blamed = blamed;
    this.path = path;
  }

  Section section(String key, String... known) {
    List<Fields> inner =
        layers.stream()
            .flatMap(layer -> layer.find(key).stream())
            .map(n -> n.fields(known))
            .toList();
    return new Section(inner, blamed, path + key + ".");
  }

  Optional<Node> find(String key) {
    return layers.stream().flatMap(layer -> layer.find(key).stream()).findFirst();
  }

  Node get(String key) {
    return find(key).orElseThrow(() -> error("the key '" + path + key + "' is missing. Add it."));
  }

  double number(String key, double otherwise) {
    return find(key).map(Node::number).orElse(otherwise);
  }

  Map<String, Node> entries(String key) {
    return find(key).map(Node::entries).orElse(Map.of());
  }

  BadInputException error(String message) {
    return blamed.error(message);
  }
}
