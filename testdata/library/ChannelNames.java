// Each instance locks itself while updating a static counter.
package library.channelnames;

public class ChannelNames {
    private static int created; // expect: data-race
    private String name;
    public synchronized String name() {
        if (name == null) {
            name = "channel-" + created++;
        }
        return name;
    }
}
