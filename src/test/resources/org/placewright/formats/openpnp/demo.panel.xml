<openpnp-panel version="2.0" name="demo">
  <dimensions units="Millimeters" x="100" y="60" z="0" rotation="0"/>
  <children>
    <object class="org.openpnp.model.BoardLocation" side="Top" id="Brd1" file-name="demo.board.xml" locally-enabled="true">
      <location units="Millimeters" x="5" y="5" z="0" rotation="0"/>
    </object>
    <object class="org.openpnp.model.BoardLocation" side="Bottom" id="Brd2" file-name="C:\Jobs\demo.board.xml" locally-enabled="true">
      <location units="Millimeters" x="90" y="5" z="0" rotation="90"/>
    </object>
  </children>
</openpnp-panel>
