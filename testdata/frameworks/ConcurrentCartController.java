// The controller's only state is a concurrent map, changed by single calls.
package frameworks.concurrentcartcontroller;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
public class ConcurrentCartController {
    private final Map<String, Integer> carts = new ConcurrentHashMap<>();

    @PostMapping("/cart")
    public void add(String user) {
        carts.merge(user, 1, Integer::sum);
    }

    @GetMapping("/cart")
    public Integer count(String user) {
        return carts.get(user);
    }
}
