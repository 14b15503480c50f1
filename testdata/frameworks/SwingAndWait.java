// invokeAndWait() returns only after the event thread has run the task.
package frameworks.swingandwait;

import javax.swing.SwingUtilities;

public class SwingAndWait {
    private static String title;

    public static void main(String[] args) throws Exception {
        SwingUtilities.invokeAndWait(() -> title = "Untitled");
        System.out.println(title);
    }
}
