package org.gruntlab.methods.soil.common;

import static org.gruntlab.method.unit.Units.MINUTE;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Optional;
import java.util.stream.DoubleStream;
import org.gruntlab.method.unit.Quantity;
import org.junit.jupiter.api.Test;

class ReadingScheduleTest {
  private static Optional<Quantity> missed(double... minutes) {
    return ReadingSchedule.firstMissed(
        DoubleStream.of(minutes).mapToObj(time -> new TimedStrain(time, 0)).toList());
  }

  @Test
  void shiftedReadingsStillCount() {
    assertEquals(Optional.empty(), missed(0, 0.3, 0.6, 1, 2.5, 4, 12, 21));
  }

  @Test
  void oneReadingDoesNotStandForTwoTimes() {
    assertEquals(Optional.of(MINUTE.of(10)), missed(0.25, 0.5, 1, 2, 5, 20));
  }
}
