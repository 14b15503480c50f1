// Listeners and tasks given to invokeLater() all run on the event thread.
package frameworks.swinglisteners;

import javax.swing.JButton;
import javax.swing.SwingUtilities;

public class SwingListeners {
    private int count;

    public void install(JButton more, JButton less) {
        more.addActionListener(event -> count++);
        less.addActionListener(event -> count--);
        SwingUtilities.invokeLater(() -> count = 0);
    }
}
