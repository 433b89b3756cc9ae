package org.placewright.formats.table;

import java.util.List;
import org.placewright.support.Spelling;

/** What a column of a placement table or a bill of materials holds, and its usual headings. */
public enum Column {
  REF(
      "designator designators refdes ref refs reference references referencedesignator"
          + " referencedesignators partreference partreferences refdesignator componentname"
          + " location locations parts partid part component symbol name id 位号 bezeichner"),
  X(
      "midx centerx centrex centroidx xcenter xcentre posx positionx xpos xposition symx symbolx"
          + " symcenterx locationx xlocation locx xloc xcoordinate coordinatex xcoord coordx x"
          + " x坐标 坐标x 中心x"),
  Y(
      "midy centery centrey centroidy ycenter ycentre posy positiony ypos yposition symy symboly"
          + " symcentery locationy ylocation locy yloc ycoordinate coordinatey ycoord coordy y"
          + " y坐标 坐标y 中心y"),
  ROTATION(
      "rotation rot rotate angle orientation orient symrotate rotationangle theta drehung winkel"
          + " 角度 旋转角度 r a"),
  SIDE("side layer tb topbottom boardside pcbside layername surface seite lage 层 板层 面"),
  MIRROR("symmirror mirror mirrored flipped"),
  VALUE("value val compvalue partvalue componentvalue comment designation wert 值 注释"),
  PACKAGE(
      "package footprint pattern partdecal decal symname symbolname packagename footprintname"
          + " pcbfootprint comppackage packagereference pkg case casepackage gehäuse 封装"),
  PART_NUMBER(
      "mpn manufacturerpartnumber manufacturerpart manufacturerpn manufacturepn mfgpartnumber"
          + " mfrpartnumber mfgpn mfrpn mfrpart manf partnumber partno pn lcscpart lcscpartnumber"
          + " jlcpcbpart lcsc"),
  /**
   * A library's name for the part. Equal parts can have different ones, so it only fills in for a
   * value.
   */
  DEVICE("compdevicetype device name parttype partname part libref"),
  DESCRIPTION("description desc partdescription"),
  MOUNTING("smd smt mounting mount mounttype mountingtype technology assemblytype type"),
  DNP("dnp donotplace donotpopulate dni dnf dnm nopop notfitted nostuff excludefrombom"),
  FITTED("fitted populate populated place mounted install installed fit assemble assembly stuff"),
  QUANTITY("qty quantity qnty 数量"),
  NOTES("notes note remarks remark comments config variant status"),
  UNIT("unit units"),
  NOZZLE("nozzle"),
  TAPE_WIDTH("tapewidth"),
  HEIGHT("height partheight");

  private final String headings;

  Column(String headings) {
    this.headings = headings;
  }

  /** The best first; in lower case, without spaces, punctuation or unit. */
  List<String> headings() {
    return List.of(headings.split(" ", -1));
  }

  /** Its name in {@code --columns}. */
  public String label() {
    return Spelling.of(this);
  }
}
