package org.cellulate.decode.blossom;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

class EventQueueTest {
  @Test
  void eachNodeComesUpOnceAtItsEarliestTime() {
    Random random = new Random(3);
    EventQueue queue = new EventQueue(50);
    for (int shot = 0; shot < 20; shot++) {
      queue.restart();
      Map<Integer, Long> due = new HashMap<>();
      long now = 0;
      int start = queue.now();
      for (int step = 0; step < 3000; step++) {
        for (int i = random.nextInt(3); i > 0; i--) {
          int node = random.nextInt(50);
          int longest = EventQueue.MAX_DELAY >> random.nextInt(1 + shot * 3 / 2);
          int delay = random.nextBoolean() ? longest : random.nextInt(longest + 1);
          queue.schedule(node, delay);
          due.merge(node, now + delay, Math::min);
        }
        int node = queue.next();
        if (due.isEmpty()) {
          assertThat(node).isEqualTo(EventQueue.NONE);
          now += queue.now() - start - (int) now;
          continue;
        }
        now = Collections.min(due.values());
        assertThat(due.remove(node)).isEqualTo(now);
        assertThat(queue.now() - start).isEqualTo((int) now);
      }
    }
  }
}
