package dev.plimsoll.web.access;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SignInsTest {
  private static final String PASSWORD = "a long password";

  @TempDir Path folder;
  private Instant now = Instant.EPOCH;
  private UsersFile file;
  private SignIns signIns;

  @BeforeEach
  void addAUser() {
    file = new UsersFile(folder.resolve("users"));
    file.put("ana", Role.MANAGER, PASSWORD);
    signIns = new SignIns(file, () -> now);
  }

  @Test
  void aSessionEndsAfterTwelveHoursOrWithAChangeOfRole() {
    String first = signIns.signIn("ana", PASSWORD, "here").orElseThrow();
    now = now.plus(Duration.ofHours(11));
    String second = signIns.signIn("ana", PASSWORD, "here").orElseThrow();
    assertThat(signIns.bySession(first)).isPresent();
    now = now.plus(Duration.ofHours(1));
    assertThat(signIns.bySession(first)).isEmpty();
    assertThat(signIns.bySession(second)).isPresent();
    file.put("ana", Role.VIEWER, PASSWORD);
    assertThat(signIns.bySession(second)).isEmpty();
  }

  @Test
  void fiveWrongPasswordsShutOutThatAddressForAMinute() {
    for (String guess : List.of("", "a", "b", "c", PASSWORD.repeat(10))) {
      assertThat(signIns.byPassword("ana", guess, "there")).isEmpty();
    }
    assertThatThrownBy(() -> signIns.byPassword("ana", PASSWORD, "there"))
        .hasMessageContaining("Wait a minute");
    assertThat(signIns.byPassword("ana", PASSWORD, "here")).isPresent();
    now = now.plus(Duration.ofMinutes(1));
    assertThat(signIns.byPassword("ana", PASSWORD, "there")).isPresent();
  }
}
