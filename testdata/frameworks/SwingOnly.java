// Both threads hand their updates to the one event thread.
package frameworks.swingonly;

import javax.swing.SwingUtilities;

public class SwingOnly {
    private static int clicks;

    public static void main(String[] args) throws Exception {
        new Thread(() -> SwingUtilities.invokeLater(() -> clicks++)).start();
        SwingUtilities.invokeLater(() -> clicks++);
    }
}
