package shop;

import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;

class TakeBackTest {
  @Test
  void takesBackAtOnce() throws Exception {
    Till till = new Till();
    Thread other = new Thread(till::takeBack);
    other.start();
    till.takeBack();
    other.join();
    assertTrue(till.returned > 0);
  }
}
