package io.ergon.solvers.potential;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Random;
import org.junit.jupiter.api.Test;

class BitsTest {
  /** Members lie near the ends of blocks, and most blocks have none. */
  @Test
  void skippingBlocksLosesNoMemberAndKeepsNone() {
    Random random = new Random(1);
    Bits bits = new Bits(20 << 12);
    for (int round = 0; round < 300; round++) {
      BitSet expected = new BitSet();
      int at = (random.nextInt(1, 20) << 12) + random.nextInt(-70, 2);
      switch (round % 4) {
        case 0 -> bits.add(at);
        case 1 -> bits.set(at, 1);
        case 2 -> bits.setRun(at, 64, -1);
        default -> bits.addRange(at, at + 64);
      }
      expected.set(at, at + (round % 4 < 2 ? 1 : 64));
      BitSet found = new BitSet();
      bits.forEachBatch((batch, count) -> Arrays.stream(batch, 0, count).forEach(found::set));
      assertThat(found).isEqualTo(expected);
      bits.clear();
      assertThat(expected.stream().map(bits::get).sum()).isZero();
    }
  }
}
