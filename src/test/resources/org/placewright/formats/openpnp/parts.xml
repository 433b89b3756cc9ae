<openpnp-parts>
  <part id="R0603-10k" height-units="Millimeters" height="0.45" package-id="R0603" speed="1.0"/>
  <part id="Regulator" height-units="Inches" height="0.1" package-id="SOT-223" speed="0.5"/>
  <part id="Mark" height-units="Millimeters" height="0.0" package-id="Dot" speed="1.0"/>
</openpnp-parts>
