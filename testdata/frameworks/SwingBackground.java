// doInBackground() runs on a worker thread while the button's listener reads on the event thread.
package frameworks.swingbackground;

import javax.swing.JButton;
import javax.swing.SwingWorker;

public class SwingBackground {
    private int loaded; // expect: data-race

    public void install(JButton status) {
        status.addActionListener(event -> status.setText(loaded + " rows"));
        new SwingWorker<Void, Void>() {
            @Override
            protected Void doInBackground() {
                loaded = 500;
                return null;
            }
        }.execute();
    }
}
