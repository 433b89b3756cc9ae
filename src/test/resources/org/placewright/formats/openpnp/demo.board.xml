<openpnp-board version="1.1" name="demo">
  <dimensions units="Millimeters" x="40" y="30" z="0" rotation="0"/>
  <placements>
    <placement version="1.4" side="Top" id="R1" part-id="R0603-10k" type="Placement" enabled="true">
      <location units="Millimeters" x="10" y="5" z="0" rotation="30"/>
    </placement>
    <placement version="1.4" side="Bottom" id="U1" part-id="Regulator" type="Placement" enabled="true">
      <location units="Inches" x="1" y="0.5" z="0" rotation="20"/>
    </placement>
    <placement version="1.1" side="Top" id="R2" part-id="R0603-10k" type="Ignore">
      <location units="Millimeters" x="14" y="5" z="0" rotation="0"/>
    </placement>
    <placement version="1.4" side="Top" id="F1" part-id="Mark" type="Fiducial" enabled="true">
      <location units="Millimeters" x="2" y="2" z="0" rotation="0"/>
    </placement>
  </placements>
</openpnp-board>
