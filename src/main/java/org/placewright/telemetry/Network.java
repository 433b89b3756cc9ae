package org.placewright.telemetry;

import java.net.InetAddress;
import java.util.Optional;
import java.util.OptionalInt;
import org.placewright.telemetry.access.Credentials;
import org.placewright.telemetry.mqtt.BrokerAccount;

/**
 * Where to listen, and whom to let in. A port that is not given is the usual one, or any free one
 * if that is taken.
 *
 * @param plantBroker without one, a broker is started
 * @param page whether to serve the dashboard
 */
public record Network(
    InetAddress bind,
    Credentials credentials,
    Optional<BrokerAccount> plantBroker,
    OptionalInt mqttPort,
    boolean page,
    OptionalInt httpPort) {}
