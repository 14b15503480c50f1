// The field is read once, and a String is safe to publish through a race.
package patterns.cachedlabel;

public class CachedLabel {
    private final int id = 7;
    private String label; // allow

    private String label() {
        String known = label;
        if (known == null) {
            known = "node-" + id;
            label = known;
        }
        return known;
    }

    public static void main(String[] args) throws Exception {
        CachedLabel node = new CachedLabel();
        new Thread(node::label).start();
        System.out.println(node.label());
    }
}
