<openpnp-job version="2.0">
  <root-panel version="2.0">
    <children>
      <object class="org.openpnp.model.PanelLocation" side="Bottom" id="Pnl1" file-name="demo.panel.xml" locally-enabled="true">
        <location units="Millimeters" x="200" y="100" z="0" rotation="0"/>
      </object>
      <object class="org.openpnp.model.BoardLocation" side="Top" id="Brd1" file-name="demo.board.xml" locally-enabled="true">
        <location units="Millimeters" x="50" y="50" z="0" rotation="0"/>
      </object>
      <object class="org.openpnp.model.BoardLocation" side="Top" id="Brd2" file-name="demo.board.xml" locally-enabled="false">
        <location units="Millimeters" x="100" y="50" z="0" rotation="0"/>
      </object>
    </children>
  </root-panel>
  <placed-status-map class="java.util.HashMap">
    <entry><string>Brd1⇒R1</string><boolean>true</boolean></entry>
  </placed-status-map>
  <enabled-state-map class="java.util.HashMap">
    <entry><string>Brd1⇒R2</string><boolean>true</boolean></entry>
  </enabled-state-map>
</openpnp-job>
