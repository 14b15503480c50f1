// Main reads the field that the event thread writes.
package frameworks.swingandmain;

import javax.swing.SwingUtilities;

public class SwingAndMain {
    private static int clicks; // expect: data-race

    public static void main(String[] args) throws Exception {
        SwingUtilities.invokeLater(() -> clicks++);
        System.out.println(clicks);
    }
}
