package org.placewright.formats.centroid;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/**
 * One board as each tool writes it. R1 is on top at 25.4, 12.7, turned by 90. Q1 is on the bottom
 * at 50.8, 38.1 seen from the top, and turned by 30 as seen from below; so tools that look through
 * the board from the top write 150.
 */
enum Sample {
  KICAD_POS(
      """
      ### Footprint positions - created on 1 March ###
      ## Unit = mm, Angle = deg.
      ## Side : All
      # Ref     Val       Package        PosX       PosY       Rot  Side
      R1        10k       R_0603      25.4000    12.7000   90.0000  top
      Q1        BC847     SOT-23      50.8000    38.1000  150.0000  bottom
      ## End
      """),
  KICAD_2013(
      """
      ## Unit = inches, Angle = deg.
      # Ref    Val                  Package         PosX       PosY        Rot     Side
      R1       10k              R_0603              1.0000     0.5000      90.0    F.Cu
      Q1       BC847            SOT-23              2.0000     1.5000     150.0    B.Signal
      """),
  KICAD_CSV(
      """
      Ref,Val,Package,PosX,PosY,Rot,Side
      "R1","10k","R_0603",25.400000,12.700000,90.000000,top
      "Q1","BC847","SOT-23",50.800000,38.100000,150.000000,bottom
      """),
  ALTIUM_CSV(
      """
      Altium Designer Pick and Place Locations
      C:\\Units in mm\\board.csv

      Units used: mil

      "Designator","Comment","Layer","Footprint","Center-X(mil)","Center-Y(mil)","Rotation","Description"
      "R1","10k","TopLayer","R_0603","1000","500","90","0.06" long, thick film"
      "Q1","BC847","BottomLayer","SOT-23","2000","1500","150",""
      """),
  ALTIUM_TEXT(
      """
      Altium Designer Pick and Place Locations
      Units used: mm

      Designator Comment Layer       Footprint Center-X(mm) Center-Y(mm) Rotation Description
      R1         10k     TopLayer    R_0603    25.4000      12.7000      90       "Resistor 1 %"
      Q1         BC847   BottomLayer SOT-23    50.8000      38.1000      150      ""
      """),
  PROTEL_TEXT(
      """
      Designator Footprint    Mid X    Mid Y    Ref X    Ref Y    Pad X    Pad Y TB  Rotation Comment

      R1         R_0603     1000mil   500mil     0mil     0mil  1000mil   470mil  T     90.00 10k
      Q1         SOT-23     2000mil  1500mil     0mil     0mil  2040mil  1540mil  B    150.00 BC847
      """),
  EASYEDA(
      """
      Designator\tFootprint\tMid X\tMid Y\tRef X\tRef Y\tPad X\tPad Y\tLayer\tRotation\tComment
      "R1"\t"R_0603"\t"25.4mm"\t"12.7mm"\t"1mm"\t"1mm"\t"2mm"\t"2mm"\t"T"\t"90"\t"10k"
      "Q1"\t"SOT-23"\t"50.8mm"\t"38.1mm"\t"1mm"\t"1mm"\t"2mm"\t"2mm"\t"B"\t"150"\t"BC847"
      """),
  JLC(
      """
      Designator,Val,Package,Mid X,Mid Y,Layer,Rotation
      R1,10k,R_0603,25.4,12.7,Top,90
      Q1,BC847,SOT-23,50.8,38.1,Bottom,30
      """),
  DIPTRACE(
      """
      "RefDes","Name","Pattern","X (in)","Y (in)","Side","Rotate","Value"
      "R1","RES","R_0603","1","0.5","Top","90.0","10k"
      "Q1","BC847","SOT-23","2","1.5","Bottom","30.0",""
      """),
  ALLEGRO_HTML(
      """
      <html><body><b>Units</b>&nbsp;mils<br>
      <table border=1><tr><td>REFDES<td>COMP_VALUE<td>SYM_NAME<td>SYM_X<td>SYM_Y<td>SYM_ROTATE<td>SYM_MIRROR
      <tr><td nowrap>R1</td><td>10&#107;</td><td>R_0603</td><td>1000</td><td>500</td><td>90</td><td>NO</td></tr>
      <TR><TD>Q1</TD><TD>BC847&nbsp</TD><TD>SOT-23</TD><TD>2000</TD><TD>1500</TD><TD>30</TD><TD>YES</TD></TR>
      </table></body></html>
      """),
  PADS(
      """
      Units: mils
      PartType  RefDes  PartDecal  Pins  Layer      Orient.  X     Y     SMD  Glued
      10k       R1      R_0603     2     L1-TOP     90       1000  500   Yes  No
      BC847     Q1      SOT-23     3     L6-BOTTOM  30       2000  1500  Yes  No
      """),
  GEDA(
      """
      # PcbXY Version 1.0
      # RefDes, Description, Value, X, Y, rotation, top/bottom
      # X,Y in mils.  rotation in degrees.
      # --------------------------------------------
      R1,"R_0603","10k",1000.00,500.00,90,top
      Q1,"SOT-23","BC847",2000.00,1500.00,30,bottom
      """),
  LIBREPCB(
      """
      # Unit:                mm

      Designator,Value,Device,Package,Position X,Position Y,Rotation,Side,Type
      R1,10k,Resistor,R_0603,25.4,12.7,90.0,Top,SMT
      Q1,BC847,NPN,SOT-23,50.8,38.1,30.0,Bottom,SMT
      """);

  static final String EAGLE_BOTTOM = "Q1 50.80 38.10  30 BC847 SOT-23\n";

  static final String ALLEGRO =
      """
      UUNITS = MILS
      R1    1000.000    500.000   90    R_0603
      Q1    2000.000   1500.000   30  m SOT-23
      """;

  static final String GERBER_BOTTOM =
      """
      %TF.FileFunction,Component,L2,Bot*%
      %FSLAX46Y46*%
      %MOMM*%
      %TA.AperFunction,ComponentMain*%
      %ADD10C,0.3*%
      %TD*%
      %TA.AperFunction,ComponentPin*%
      %ADD11C,0*%
      %TD*%
      D10*
      %TO.C,"Q1"*%
      %TO.CFtp,SOT\\u002D23*%
      %TO.CVal,"BC847"*%
      %TO.CRot,150*%
      X50800000Y38100000D03*
      D11*
      %TO.P,Q1,1*%
      X51800000D03*
      %TD*%
      M02*
      """;

  final String text;

  Sample(String text) {
    this.text = text;
  }

  /** A workbook with one sheet for each text, whose cells are separated by commas. */
  static byte[] workbook(String... sheets) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    String office = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    String type = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet.main+xml";
    StringBuilder list = new StringBuilder();
    StringBuilder links = new StringBuilder();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (int n = 1; n <= sheets.length; n++) {
        list.append("<sheet name='S#' sheetId='#' r:id='r#'/>".replace("#", "" + n));
        links.append("<Relationship Id='r#' Target='worksheets/sheet#.xml'/>".replace("#", "" + n));
        put(zip, "xl/worksheets/sheet" + n + ".xml", sheet(sheets[n - 1]));
      }
      put(
          zip,
          "[Content_Types].xml",
          "<Types><Override PartName='/xl/workbook.xml' ContentType='" + type + "'/></Types>");
      put(
          zip,
          "xl/workbook.xml",
          "<workbook xmlns:r='" + office + "'><sheets>" + list + "</sheets></workbook>");
      put(zip, "xl/_rels/workbook.xml.rels", "<Relationships>" + links + "</Relationships>");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  private static String sheet(String csv) {
    if (csv.startsWith("<")) {
      return csv;
    }
    StringBuilder xml = new StringBuilder("<worksheet><sheetData>");
    int number = 0;
    for (String line : csv.lines().toList()) {
      xml.append("<row r='").append(++number).append("'>");
      char column = 'A';
      for (String cell : line.split(",", -1)) {
        xml.append("<c r='").append(column++).append(number);
        xml.append(
            cell.matches("-?[\\d.]+")
                ? "'><v>" + cell + "</v></c>"
                : "' t='inlineStr'><is><t>" + cell + "</t></is></c>");
      }
      xml.append("</row>");
    }
    return xml + "</sheetData></worksheet>";
  }

  private static void put(ZipOutputStream zip, String name, String text) throws IOException {
    ZipEntry entry = new ZipEntry(name);
    entry.setTime(0);
    zip.putNextEntry(entry);
    zip.write(text.getBytes(StandardCharsets.UTF_8));
  }
}
