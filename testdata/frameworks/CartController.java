// Spring calls the one controller from all request threads, and its HashMap has no lock.
package frameworks.cartcontroller;

import java.util.HashMap;
import java.util.Map;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
public class CartController {
    private final Map<String, Integer> carts = new HashMap<>(); // expect: unsafe-shared-object (medium)

    @PostMapping("/cart")
    public void add(String user) {
        carts.merge(user, 1, Integer::sum);
    }

    @GetMapping("/cart")
    public Integer count(String user) {
        return carts.get(user);
    }
}
