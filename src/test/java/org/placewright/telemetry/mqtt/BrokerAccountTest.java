package org.placewright.telemetry.mqtt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.placewright.support.BadInputException;
import org.placewright.telemetry.access.Credentials;

class BrokerAccountTest {
  private static final Credentials NONE = Credentials.of(Map.of());

  @ParameterizedTest
  @CsvSource({
    "localhost, tcp://localhost:1883",
    "MQTT://Localhost:1884/, tcp://localhost:1884",
    "mqtts://localhost, ssl://localhost:8883",
    "tcp://[::1]:1, tcp://[::1]:1"
  })
  void usualSpellingsNameTheSameBroker(String written, String meant) {
    assertThat(BrokerAccount.of(written, Optional.empty(), NONE).url()).isEqualTo(meant);
  }

  @ParameterizedTest
  @CsvSource({
    "tcp://me:hidden@localhost, PLACEWRIGHT_BROKER_PASSWORD",
    "ws://localhost:9001/hidden, tcp://HOST:1883",
    "tcp://localhost:99999, 65535"
  })
  void anUnusableUrlIsRefusedWithoutBeingQuoted(String written, String advice) {
    assertThatThrownBy(() -> BrokerAccount.of(written, Optional.empty(), NONE))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(advice)
        .hasMessageNotContaining("hidden");
  }

  @Test
  void anAuthorityMustBeACertificateAndNeedsTls(@TempDir Path folder) throws IOException {
    Optional<Path> empty = Optional.of(Files.createFile(folder.resolve("ca.pem")));
    assertThatThrownBy(() -> BrokerAccount.of("ssl://localhost", empty, NONE))
        .hasMessageContaining("holds no certificate");
    assertThatThrownBy(() -> BrokerAccount.of("tcp://localhost", empty, NONE))
        .hasMessageContaining("is for TLS");
  }
}
