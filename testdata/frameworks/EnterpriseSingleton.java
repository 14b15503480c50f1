// By default the container holds a write lock around each call of an EJB singleton.
package frameworks.enterprisesingleton;

import jakarta.ejb.Singleton;

@Singleton
public class EnterpriseSingleton {
    private int visits;

    public int visit() {
        return ++visits;
    }
}
