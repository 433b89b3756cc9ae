package org.placewright.bridge.link;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import jssc.SerialPortList;

/** Finds serial ports without opening them, since opening one restarts many controllers. */
public final class Ports {
  /** The port name that stands for the virtual rig. */
  public static final String VIRTUAL = "virtual";

  private static final Path LINUX_TERMINALS = Path.of("/sys/class/tty");

  /** A port, with what its USB device says of itself where that is known. */
  public record Port(String name, String description) {}

  private Ports() {}

  /** The serial ports of this computer, then the virtual rig. */
  public static List<Port> list() {
    List<Port> ports = new ArrayList<>();
    if (Files.isDirectory(LINUX_TERMINALS)) {
      ports.addAll(listLinux(LINUX_TERMINALS));
    } else {
      Arrays.stream(SerialPortList.getPortNames()).forEach(name -> ports.add(new Port(name, "")));
    }
    ports.add(new Port(VIRTUAL, "a machine in software, for trying without hardware"));
    return ports;
  }

  static List<Port> listLinux(Path terminals) {
    try (Stream<Path> entries = Files.list(terminals)) {
      return entries
          .filter(entry -> Files.exists(entry.resolve("device")))
          // Type 0 marks the places that the kernel keeps for absent on-board ports.
          .filter(entry -> !attribute(entry.resolve("type")).equals("0"))
          .sorted()
          .map(entry -> new Port("/dev/" + entry.getFileName(), describe(entry)))
          .toList();
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  private static String describe(Path terminal) {
    for (String usb : List.of("device/..", "device/../..")) {
      String product = attribute(terminal.resolve(usb + "/product"));
      if (!product.isEmpty()) {
        return (attribute(terminal.resolve(usb + "/manufacturer")) + " " + product).strip();
      }
    }
    return "";
  }

  private static String attribute(Path file) {
    try {
      return Files.readString(file).replaceAll("\\p{Cc}", "").strip();
    } catch (IOException absent) {
      return "";
    }
  }
}
