<configuration>
  <appender name="stderr" class="ch.qos.logback.core.ConsoleAppender">
    <target>System.err</target>
    <encoder>
      <pattern>%level %logger{0}: %message%n</pattern>
    </encoder>
  </appender>
  <!-- The broker's audit log has several lines for every message. -->
  <logger name="org.apache.activemq.audit" level="OFF"/>
  <root level="${placewright.log:-OFF}">
    <appender-ref ref="stderr"/>
  </root>
</configuration>
