<openpnp-packages>
  <package version="1.1" id="SOT-223" tape-specification="12mm">
    <footprint units="Millimeters" body-width="3.5" body-height="6.5"/>
    <compatible-nozzle-tip-ids class="java.util.ArrayList">
      <string>TIP-GONE</string>
      <string>TIP2</string>
    </compatible-nozzle-tip-ids>
  </package>
</openpnp-packages>
