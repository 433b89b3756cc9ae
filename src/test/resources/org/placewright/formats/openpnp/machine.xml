<openpnp-machine>
  <machine speed="1.0">
    <axes>
      <axis class="org.openpnp.machine.reference.axis.ReferenceControllerAxis" id="x" name="x" type="X" driver-id="D" letter="X" soft-limit-low-enabled="true" soft-limit-high-enabled="true">
        <feedrate-per-second value="400" units="Millimeters"/>
        <acceleration-per-second-2 value="2000" units="Millimeters"/>
        <soft-limit-low value="0" units="Millimeters"/>
        <soft-limit-high value="400" units="Millimeters"/>
      </axis>
      <axis class="org.openpnp.machine.reference.axis.ReferenceControllerAxis" id="y" name="y" type="Y" driver-id="D" letter="Y" soft-limit-low-enabled="true" soft-limit-high-enabled="true">
        <feedrate-per-second value="200" units="Millimeters"/>
        <acceleration-per-second-2 value="1000" units="Millimeters"/>
        <soft-limit-low value="0" units="Millimeters"/>
        <soft-limit-high value="300" units="Millimeters"/>
      </axis>
      <axis class="org.openpnp.machine.reference.axis.ReferenceControllerAxis" id="z" name="z" type="Z" driver-id="D" letter="Z" soft-limit-low-enabled="true" soft-limit-high-enabled="true" safe-zone-low-enabled="true" safe-zone-high-enabled="true">
        <feedrate-per-second value="100" units="Millimeters"/>
        <acceleration-per-second-2 value="1000" units="Millimeters"/>
        <soft-limit-low value="0" units="Millimeters"/>
        <soft-limit-high value="60" units="Millimeters"/>
        <safe-zone-low value="25" units="Millimeters"/>
        <safe-zone-high value="35" units="Millimeters"/>
      </axis>
      <axis class="org.openpnp.machine.reference.axis.ReferenceControllerAxis" id="a" name="a" type="Rotation" driver-id="D" letter="A">
        <feedrate-per-second value="720" units="Millimeters"/>
        <acceleration-per-second-2 value="7200" units="Millimeters"/>
      </axis>
      <axis class="org.openpnp.machine.reference.axis.ReferenceControllerAxis" id="b" name="b" type="Rotation" driver-id="D" letter="B">
        <feedrate-per-second value="720" units="Millimeters"/>
        <acceleration-per-second-2 value="7200" units="Millimeters"/>
      </axis>
      <axis class="org.openpnp.machine.reference.axis.ReferenceMappedAxis" id="z2" name="z2" type="Z" input-axis-id="z">
        <map-input-0 value="0" units="Millimeters"/>
        <map-output-0 value="60" units="Millimeters"/>
        <map-input-1 value="60" units="Millimeters"/>
        <map-output-1 value="0" units="Millimeters"/>
      </axis>
    </axes>
    <heads>
      <head id="H1">
        <nozzles>
          <nozzle id="N1" name="N1" axis-Z-id="z" axis-rotation-id="a" pick-dwell-milliseconds="100" place-dwell-milliseconds="50" changer-enabled="false">
            <head-offsets units="Millimeters" x="-20" y="0" z="0" rotation="0"/>
            <vacuum-actuator-name>Vacuum1</vacuum-actuator-name>
          </nozzle>
          <nozzle id="N2" name="N2" axis-Z-id="z2" axis-rotation-id="b" pick-dwell-milliseconds="100" place-dwell-milliseconds="50" changer-enabled="false">
            <head-offsets units="Millimeters" x="20" y="0" z="0" rotation="0"/>
            <vacuum-actuator-name>Vacuum2</vacuum-actuator-name>
          </nozzle>
        </nozzles>
        <actuators>
          <actuator id="V1" name="Vacuum1"/>
          <actuator id="V2" name="Vacuum2"/>
        </actuators>
        <park-location units="Millimeters" x="10" y="290" z="0" rotation="0"/>
      </head>
    </heads>
    <feeders>
      <feeder class="org.openpnp.machine.reference.feeder.ReferenceStripFeeder" name="Strip" part-id="R0603-10k" enabled="true" standard-eia-481="true" feed-count="1" max-feed-count="3">
        <location units="Millimeters" x="0" y="0" z="0" rotation="-90"/>
        <reference-hole-location units="Millimeters" x="100" y="100" z="0" rotation="0"/>
        <last-hole-location units="Millimeters" x="100" y="96" z="0" rotation="0"/>
        <part-pitch value="4" units="Millimeters"/>
        <tape-width value="8" units="Millimeters"/>
      </feeder>
      <feeder class="org.openpnp.machine.reference.feeder.ReferenceTrayFeeder" name="Tray" part-id="Regulator" enabled="true" tray-count-x="3" tray-count-y="2" feed-count="0">
        <location units="Millimeters" x="200" y="100" z="0" rotation="90"/>
        <offsets units="Millimeters" x="10" y="-12" z="0" rotation="0"/>
      </feeder>
      <feeder class="org.openpnp.machine.reference.feeder.ReferenceRotatedTrayFeeder" name="Turned" part-id="QFN-MCU" enabled="true" tray-count-cols="2" tray-count-rows="2" feed-count="0" component-rotation-in-tray="-90">
        <location units="Millimeters" x="250" y="100" z="0" rotation="90"/>
        <offsets units="Millimeters" x="10" y="12" z="0" rotation="0"/>
      </feeder>
      <feeder class="org.openpnp.machine.reference.feeder.ReferenceAutoFeeder" name="Reel1" part-id="C0402-1n" enabled="true">
        <location units="Millimeters" x="50" y="10" z="8" rotation="0"/>
      </feeder>
      <feeder class="org.openpnp.machine.reference.feeder.ReferenceAutoFeeder" name="Reel2" part-id="C0402-2n" enabled="true">
        <location units="Millimeters" x="65" y="10" z="8" rotation="0"/>
      </feeder>
      <feeder class="org.openpnp.machine.reference.feeder.ReferenceAutoFeeder" name="Reel3" part-id="C0402-3n" enabled="true">
        <location units="Millimeters" x="80" y="10" z="8" rotation="0"/>
      </feeder>
      <feeder class="org.openpnp.machine.reference.feeder.ReferenceAutoFeeder" name="Reel4" part-id="C0402-4n" enabled="true">
        <location units="Millimeters" x="96" y="10" z="8" rotation="0"/>
      </feeder>
      <feeder class="org.openpnp.machine.reference.feeder.ReferenceAutoFeeder" name="Far" part-id="C0402-9n" enabled="true">
        <location units="Millimeters" x="900" y="10" z="0" rotation="0"/>
      </feeder>
      <feeder class="org.openpnp.machine.reference.feeder.ReferenceAutoFeeder" name="Off" part-id="C0402-8n" enabled="false">
        <location units="Millimeters" x="20" y="10" z="0" rotation="0"/>
      </feeder>
      <feeder class="org.openpnp.machine.reference.feeder.ReferenceHeapFeeder" name="Heap" part-id="C0402-7n" enabled="true">
        <location units="Millimeters" x="20" y="50" z="0" rotation="0"/>
      </feeder>
      <feeder class="org.openpnp.machine.photon.PhotonFeeder" name="Photon" part-id="C0402-6n" enabled="true">
        <offset units="Millimeters" x="0" y="2" z="0" rotation="0"/>
      </feeder>
    </feeders>
    <cameras>
      <camera name="Bottom" looking="Up" settle-time-ms="200">
        <head-offsets units="Millimeters" x="150" y="50" z="0" rotation="0"/>
      </camera>
    </cameras>
    <part-alignments>
      <part-alignment enabled="true"/>
    </part-alignments>
    <drivers>
      <driver class="org.openpnp.machine.reference.driver.GcodeDriver" id="D" units="Millimeters" max-feed-rate="18000">
        <serial baud="250000"/>
        <detected-firmware>FIRMWARE_NAME:Marlin 2.1</detected-firmware>
        <command type="CONNECT_COMMAND"><text>G21 ; millimetres</text><text>G90</text></command>
        <command type="HOME_COMMAND"><text>G28 Z</text><text>G28 X Y</text></command>
        <command head-mountable-id="V1" type="ACTUATE_BOOLEAN_COMMAND"><text>M10{True:6 P1 S255}{False:7 P1}</text></command>
        <command head-mountable-id="V2" type="ACTUATE_BOOLEAN_COMMAND"><text>{True:M106 P2}</text><text>{False:M107 P2}</text></command>
      </driver>
    </drivers>
    <discard-location units="Millimeters" x="30" y="60" z="15" rotation="0"/>
    <properties>
      <entry>
        <string>PhotonFeeder.FeederSlots</string>
        <object>
          <slots>
            <slot address="26"><location units="Millimeters" x="300" y="290" z="8" rotation="180"/></slot>
            <slot address="27"><location units="Millimeters" x="285" y="290" z="8" rotation="180"/></slot>
            <slot address="28"><location units="Millimeters" x="270" y="290" z="8" rotation="180"/></slot>
            <slot address="29"/>
          </slots>
        </object>
      </entry>
    </properties>
    <nozzle-tips>
      <nozzle-tip id="TIP1" name="Fine" pick-dwell-milliseconds="200"/>
      <nozzle-tip id="TIP2" name="Wide"/>
    </nozzle-tips>
  </machine>
</openpnp-machine>
