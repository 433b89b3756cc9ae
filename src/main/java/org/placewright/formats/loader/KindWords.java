package org.placewright.formats.loader;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.placewright.formats.library.PackageLibrary;
import org.placewright.formats.text.Words;

/**
 * The words by which one kind of row is known.
 *
 * @param fragments count anywhere in a name, once its spaces and punctuation are gone
 * @param words count as whole words; two joined by a hyphen must follow each other
 * @param openers count only as a name's first word: SJ is a solder jumper, but CUI_SJ-43516 a jack
 * @param refs the letters of its references
 */
record KindWords(
    Skip kind, List<String> fragments, Set<String> words, Set<String> openers, Set<String> refs) {
  /** In the order in which they are tried. */
  private static final List<KindWords> ALL =
      List.of(
          of(
              Skip.FIDUCIAL,
              "fiducial fiducal feducial passermarke",
              "FID FIDU FIDUC",
              "MARK",
              "FID FIDUCIAL FD MARK"),
          of(
              Skip.TEST_POINT,
              "testpoint testpad testpin tstpt measurementpoint probepoint",
              "TPAD",
              "TP",
              "TP"),
          of(Skip.LOGO, "openhardware silkscreen", "OSHW OSHWA WEEE GRAPHIC", "SYMBOL", "LOGO"),
          of(
              Skip.BARE_COPPER,
              "nettie solderjumper solderbridge solderconnection tagconnect solderwire wirepad",
              "VIA EDGEFINGER",
              "SJ TL",
              "NT"),
          of(
              Skip.THROUGH_HOLE,
              "pinhead pinsocket socketstrip idcheader terminalblock termblock dualinline throughhole",
              "THT TH PTH THRU PDIP DIL SIP SIL AXIAL RADIAL HDR HDRV HDRRA CAPPRD RESAD DIOAD AMASS"
                  + " DSUB DSA XH KK TSW SSW RJHSE PH-K TB-HEADER DB-9 DB-15 DB-25 TO-18 TO-39 TO-92"
                  + " TO-126 TO-220 TO-247 DO-15 DO-35 DO-41 DO-201 49-U C-DISC C-RECT",
              "DIP IDC",
              ""),
          of(
              Skip.HOLE,
              "mountinghole mounthole mountingpad toolinghole mousebite bohrung",
              "HOLE MTG MH MTHOLE BOHR NPTH SCREW DRILL",
              "",
              "MH MTG HOLE"));

  /** References that real parts have too, so they tell only when the package is unknown. */
  private static final Set<String> WEAK_REFS = Set.of("FD", "MARK", "NT");

  private static final Set<String> SURFACE_WORDS = Set.of("SMD", "SMT", "SM", "SURFACE");

  static Optional<Skip> ofPackage(String name, boolean packageKnown) {
    String key = Words.key(name);
    List<String> words = Words.of(name);
    for (KindWords each : ALL) {
      if ((each.hasFragment(key, words) || each.hasWord(words, packageKnown))
          && !(each.kind == Skip.THROUGH_HOLE && saysSurface(name))) {
        return Optional.of(each.kind);
      }
    }
    // KiCad's round LEDs: LED_D5.0mm.
    boolean roundLed = key.startsWith("ledd") && key.contains("mm") && !saysSurface(name);
    return roundLed ? Optional.of(Skip.THROUGH_HOLE) : Optional.empty();
  }

  /** A value says little about how a part is mounted, so only the plainest signs count. */
  static Optional<Skip> ofValue(String value) {
    String key = Words.key(value);
    List<String> words = Words.of(value);
    for (KindWords each : ALL) {
      if (each.kind != Skip.THROUGH_HOLE && each.hasFragment(key, words)) {
        return Optional.of(each.kind);
      }
    }
    return Optional.empty();
  }

  static Optional<Skip> ofRef(String ref, boolean packageKnown) {
    if (ref.startsWith("G*")) {
      return Optional.of(Skip.LOGO);
    }
    List<String> words = Words.of(ref);
    for (KindWords each : ALL) {
      if (!words.isEmpty()
          && each.refs.contains(words.get(0))
          && !(packageKnown && WEAK_REFS.contains(words.get(0)))) {
        return Optional.of(each.kind);
      }
    }
    return Optional.empty();
  }

  static boolean saysSurface(String name) {
    return !Collections.disjoint(Words.of(name), SURFACE_WORDS)
        || PackageLibrary.isSurfaceOutline(name);
  }

  private boolean hasFragment(String key, List<String> nameWords) {
    // As a fragment, "logo" would be found in Analog_Out.
    return fragments.stream().anyMatch(key::contains)
        || (kind == Skip.LOGO && nameWords.stream().anyMatch(word -> word.contains("LOGO")));
  }

  private boolean hasWord(List<String> name, boolean packageKnown) {
    for (int i = 0; i < name.size(); i++) {
      String word = name.get(i);
      String next = i + 1 < name.size() ? name.get(i + 1) : "";
      // TP4056 is a part number, and TH0603 a thermistor.
      boolean partNumber = i == 0 && next.length() >= 4 && Character.isDigit(next.charAt(0));
      boolean opens = i == 0 && openers.contains(word) && !partNumber;
      // Inside the name of a known body, as in QFN-16_VIA, most words describe its pads.
      boolean tells =
          i == 0 ? !(packageKnown && partNumber) : !packageKnown || kind == Skip.THROUGH_HOLE;
      if (opens || (tells && words.contains(word)) || words.contains(word + "-" + next)) {
        return true;
      }
    }
    return false;
  }

  private static KindWords of(
      Skip kind, String fragments, String words, String openers, String refs) {
    return new KindWords(
        kind, List.of(fragments.split(" ", -1)), set(words), set(openers), set(refs));
  }

  private static Set<String> set(String words) {
    return words.isEmpty() ? Set.of() : Set.of(words.split(" ", -1));
  }
}
