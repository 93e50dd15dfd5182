package dev.plimsoll.web.service;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import org.junit.jupiter.api.Test;

class JobQueueTest {
  @Test
  void workBeyondTheQueueIsRefusedAtOnceAndThereIsRoomAgainAfterwards() {
    JobQueue jobs = new JobQueue(1, 0, Duration.ofHours(1));
    assertThatThrownBy(() -> jobs.run(() -> jobs.run(() -> "second")))
        .isInstanceOfSatisfying(
            RefusedException.class, refusal -> assertThat(refusal.kind().status).isEqualTo(429));
    assertThat(jobs.run(() -> "third")).isEqualTo("third");
  }

  @Test
  void workThatWaitsTooLongIsRefused() {
    JobQueue jobs = new JobQueue(1, 1, Duration.ofMillis(1));
    assertThatThrownBy(() -> jobs.run(() -> jobs.run(() -> "second"))).hasMessageContaining("busy");
  }
}
