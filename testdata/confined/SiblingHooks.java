// The hook runs only under start()'s monitor; a sibling's super call is no other way into it.
package confined.siblinghooks;

public class SiblingHooks extends Component {
    private int generation;

    @Override
    protected void refresh() {
        generation++;
    }

    public synchronized int generation() {
        return generation;
    }
}

class Component {
    public final synchronized void update() {
        refresh();
    }

    protected void refresh() {}
}

class Logging extends Component {
    @Override
    protected void refresh() {
        super.refresh();
    }
}
