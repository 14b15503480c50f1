package shop;

import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;

class SellTest {
  @Test
  void sellsAtOnce() throws Exception {
    Till till = new Till();
    Thread other = new Thread(till::sell);
    other.start();
    till.sell();
    other.join();
    assertTrue(Boolean.getBoolean("kept"));
  }
}
